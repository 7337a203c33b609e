import { withinStack } from '../../engine/stack.js';
import type { GraphCheck } from '../../model/check.js';
import type { Finding } from '../../model/finding.js';
import type { ProfileOption } from '../../model/options.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { adviseOnBlocks } from './advice/blocks.js';
import { adviseOnIdentifiers } from './advice/identifiers.js';
import { nativeValueAdviser } from './advice/native-values.js';
import { Causes } from './causes.js';
import { ProfileCheck } from './check.js';
import { warnOfDataVocabulary } from './data-vocabulary.js';
import { prepareListSites } from './named-checks/lists.js';
import { loadProfile } from './sources.js';

/** Sets up the check of these profiles. It must run after the vocabulary's own, whose findings it does not repeat. */
export async function loadProfiles(names: readonly ProfileOption[], vocabulary: Vocabulary): Promise<GraphCheck> {
  const profiles = await Promise.all([...new Set(names)].map((name) => loadProfile(name, vocabulary)));
  const checks = profiles.map((profile) => new ProfileCheck(profile, vocabulary));
  const adviseOnValues = names.includes('best-practice') ? nativeValueAdviser(vocabulary) : undefined;
  const isForGoogle = names.includes('google');
  // How many findings each document had after its last graph. An object as the value would make the collector keep
  // every document for longer, at several times the cost of the check.
  const counts = new WeakMap<Finding[], number>();

  return async (graph, run) => {
    await prepareListSites(graph, run);
    const before = counts.get(run.findings);
    const causes = new Causes(run.findings.slice(before));
    withinStack(run.findings, 'a shape of a profile', () => {
      for (const each of checks) each.check(graph, run, causes);
    });
    if (isForGoogle) warnOfDataVocabulary(graph, run.findings);
    counts.set(run.findings, run.findings.length);
    if (!adviseOnValues) return;
    // How a document is written does not show in its statements, so no shape can give this advice.
    if (before === undefined) adviseOnBlocks(run);
    adviseOnIdentifiers(graph, run);
    adviseOnValues(graph, run);
  };
}
