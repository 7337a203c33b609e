import type { ShapeResult } from '../../engine/results.js';
import { QueryError } from '../../engine/sparql/oxigraph.js';
import { faultsInQueries } from '../../engine/sparql/runner.js';
import { withinStack } from '../../engine/stack.js';
import type { Finding } from '../../model/finding.js';
import { canonicalIri } from '../../model/namespaces.js';
import { DEFAULT_LIMITS, inputsOf, type Options } from '../../model/options.js';
import type { GraphCheck } from '../../rules/context.js';
import { PROFILE_RULES } from '../../rules/profiles.js';
import { readSources } from '../../setup/rdf-files.js';
import { readPublishedShapes, unusable, type PublishedShapes } from '../../shapes/rdf/load.js';
import { skippedIn, type Skipped } from '../../shapes/rdf/skipped.js';
import { spellingOf } from '../../shapes/rdf/spelling.js';
import { typosIn } from '../../shapes/rdf/typos.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { findingOf } from './findings.js';
import { pointToPlainShacl } from './plain-hint.js';
import { ShapeSet } from './shape-set.js';

const NO_TARGET = 'none has a target such as sh:targetClass, so they would check nothing';

const warningOf = ({ clause }: Skipped): Finding => ({
  rule: PROFILE_RULES['own-shape-skipped'],
  message: `A part of your shapes was skipped: ${clause}.`,
});

function unfinished({ message, isTimeout }: QueryError, { store, queries }: ShapeSet): Finding {
  const shape = queries.running ? store.describe(queries.running) : 'your shapes';
  const advice = isTimeout ? '; simplify the query, or raise the limit "queryTime"' : '';
  return {
    rule: PROFILE_RULES['own-query-unfinished'],
    message: `A query of ${shape} ${message}, so the document was not checked in full${advice}.`,
  };
}

/** Sets up the user's own SHACL shapes. Throws an `OptionError` that names all in them that cannot be run. */
export async function loadUserShapes(options: Options, vocabulary: Vocabulary): Promise<GraphCheck> {
  const { plainShacl, limits: { queryTime = DEFAULT_LIMITS.queryTime } = {} } = options;
  const sources = await readSources(inputsOf(options.shapes), 'Shapes file');
  const spelling = spellingOf(sources.map(({ quads }) => quads));
  const asWritten = (): PublishedShapes => readPublishedShapes(sources, (iri) => iri);
  const published = plainShacl ? asWritten() : readPublishedShapes(sources, spelling ?? canonicalIri);
  const { store, queries, faults, lacks } = published;
  if (!plainShacl) faults.push(...lacks, ...typosIn(store.active, vocabulary));
  faults.push(...faultsInQueries(queries, store));
  if (faults.length > 0) throw unusable('The shapes', faults);

  // Other engines go on without what the shapes lack.
  const skipped = [...skippedIn(store), ...lacks.map((clause) => ({ clause, isTarget: true }))];
  const shapes = new ShapeSet(published, plainShacl ? undefined : { vocabulary, spelling });
  if (shapes.targets.isEmpty)
    throw unusable('The shapes', [[NO_TARGET, ...skipped.map(({ clause }) => clause)].join('; ')]);
  let plainShapes: ShapeSet | undefined;

  return (graph, context) => {
    const { findings, document } = context;
    // One query that runs away is enough for a document.
    if (findings.some(({ rule }) => rule === PROFILE_RULES['own-query-unfinished'])) return;
    let applies = skipped.some(({ isTarget }) => isTarget);
    const found: [ShapeResult, Finding][] = [];
    try {
      withinStack(findings, 'one of your shapes', () =>
        shapes.run(graph, document, queryTime, {
          focus(isInData) {
            applies = true;
            context.hasOwnFocus ||= isInData;
          },
          result(result, copy) {
            const inCopy = findingOf(result, store, shapes.engine);
            const finding = copy?.restored(inCopy) ?? inCopy;
            findings.push(finding);
            found.push([result, finding]);
          },
        }),
      );
      if (found.length > 0 && !plainShacl)
        pointToPlainShacl(found, (plainShapes ??= new ShapeSet(asWritten(), undefined)), graph, document, queryTime);
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      findings.push(unfinished(error, shapes));
    }
    if (applies && skipped.length > 0 && !findings.some(({ rule }) => rule.code === 'skipped-constraint'))
      findings.push(...skipped.map(warningOf));
  };
}
