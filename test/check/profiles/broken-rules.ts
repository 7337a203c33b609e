import { groupSearch } from '../../../src/check/profiles/violations.js';
import type { ProfileViolation } from '../../../src/check/profiles/model.js';
import { EarlierFindings } from '../../../src/check/profiles/earlier-findings.js';
import { loadProfile } from '../../../src/check/profiles/sources.js';
import { Engine } from '../../../src/engine/engine.js';
import { Hierarchy } from '../../../src/engine/hierarchy.js';
import { validatorWith } from '../../../src/validator.js';
import { bundledVocabulary } from '../../../src/vocabulary/bundled.js';

/** Gives a document's report, and every rule that it breaks: also those whose fault has another's message. */
export async function ruleWatcher(name, options = {}) {
  const vocabulary = bundledVocabulary();
  const { features, store } = await loadProfile(name, vocabulary);
  const engine = new Engine(new Hierarchy(vocabulary, store.quads));
  const searches = features.map((feature) => ({ feature, search: groupSearch(feature.group, engine) }));
  const fits = (node, { classes, subjectsOf }) =>
    node.types.some((type) => classes.some((iri) => vocabulary.isA(type, iri))) ||
    subjectsOf.some((iri) => node.out(iri).length > 0);

  let broken;
  const watch = (graph, context) => {
    for (const node of graph.nodes) {
      for (const { feature, search } of searches.filter((each) => fits(node, each.feature))) {
        const violations: ProfileViolation[] = [];
        search(node, { context, earlier: new EarlierFindings([]), violations, shared: new Map() });
        broken.push(...violations.map(({ rule }) => ({ focus: node.term.value, feature: feature.name, rule })));
      }
    }
  };
  const validator = await validatorWith({ ...options, profiles: [name] }, (report, context) => {
    for (const graph of context.document.graphs) watch(graph, context);
    return report;
  });
  return async (input) => {
    broken = [];
    return { report: await validator.validate(input), broken };
  };
}
