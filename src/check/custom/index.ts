import { Engine } from '../../engine/engine.js';
import { Hierarchy } from '../../engine/hierarchy.js';
import { resultsOf, type Reported } from '../../engine/results.js';
import { withinStack } from '../../engine/stack.js';
import type { GraphCheck } from '../../rules/context.js';
import type { Finding } from '../../model/finding.js';
import { canonicalIri } from '../../model/namespaces.js';
import type { Input } from '../../model/options.js';
import { readSources } from '../../setup/rdf-files.js';
import { loadPublishedShapes, unusable } from '../../shapes/rdf/load.js';
import { ShapeParser } from '../../shapes/rdf/parse.js';
import { skippedIn, type Skipped } from '../../shapes/rdf/skipped.js';
import { spellingOf } from '../../shapes/rdf/spelling.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { findingOf } from './findings.js';
import { RespelledGraph } from './respelled.js';
import { Targets } from './targets.js';
import { PROFILE_RULES } from '../../rules/profiles.js';

const NO_TARGET = 'none has a target such as sh:targetClass, so they would check nothing';

const warningOf = ({ clause }: Skipped): Finding => ({
  rule: PROFILE_RULES['own-shape-skipped'],
  message: `A part of your shapes was skipped: ${clause}.`,
});

/** Sets up the user's own SHACL shapes. Throws an `OptionError` for SHACL in them that cannot be run. */
export async function loadUserShapes(inputs: Input[], vocabulary: Vocabulary): Promise<GraphCheck> {
  const sources = await readSources(inputs, 'Shapes file');
  const spelling = spellingOf(sources.map(({ quads }) => quads));
  const store = loadPublishedShapes(sources, vocabulary, 'The shapes', spelling ?? canonicalIri);
  const [targets, skipped] = [new Targets(store.quads), skippedIn(store)];
  if (targets.isEmpty) throw unusable('The shapes', [NO_TARGET, ...skipped.map(({ clause }) => clause)].join('; '));
  const parser = new ShapeParser(store);
  const engine = new Engine(new Hierarchy(vocabulary, store.quads, spelling));

  return (graph, { findings }) => {
    let applies = skipped.some(({ isTarget }) => isTarget);
    const respelled = spelling && new RespelledGraph(graph, spelling);
    withinStack(findings, 'one of your shapes', () => {
      const reported: Reported = new Map();
      for (const [shape, focus] of targets.in(respelled?.graph ?? graph, engine)) {
        applies = true;
        for (const result of resultsOf(engine, parser.shape(shape), focus, reported)) {
          const finding = findingOf(result, store, engine);
          findings.push(respelled?.restored(finding) ?? finding);
        }
      }
    });
    if (applies && skipped.length > 0 && !findings.some(({ rule }) => rule.code === 'skipped-constraint'))
      findings.push(...skipped.map(warningOf));
  };
}
