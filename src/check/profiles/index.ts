import { isCommunityUsage } from '../schema/communities.js';
import { withinStack } from '../../engine/stack.js';
import type { GraphCheck } from '../../rules/context.js';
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

  return async (graph, context) => {
    await prepareListSites(graph, context);
    const before = counts.get(context.findings);
    const causes = new Causes(
      context.findings.slice(before).filter((each) => !isCommunityUsage(each, context.document)),
    );
    withinStack(context.findings, 'a shape of a profile', () => {
      for (const each of checks) each.check(graph, context, causes);
    });
    if (isForGoogle) warnOfDataVocabulary(graph, context.findings);
    counts.set(context.findings, context.findings.length);
    if (!adviseOnValues) return;
    // How a document is written does not show in its statements, so no shape can give this advice.
    if (before === undefined) adviseOnBlocks(context);
    adviseOnIdentifiers(graph, context);
    adviseOnValues(graph, context);
  };
}
