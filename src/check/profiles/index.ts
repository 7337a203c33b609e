import { isCommunityUsage } from '../schema/communities.js';
import { withinStack } from '../../engine/stack.js';
import type { GraphCheck } from '../../rules/context.js';
import type { Finding } from '../../model/finding.js';
import { merged } from '../../model/merged.js';
import type { ProfileOption } from '../../model/options.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { adviceOf } from './advice/index.js';
import { EarlierFindings } from './earlier-findings.js';
import { ProfileCheck } from './check.js';
import { prepareListSites } from './named-checks/lists.js';
import { loadProfile } from './sources.js';
import { sentence } from './wording.js';

/** Sets up the check of these profiles. It must run after the vocabulary's own, whose findings it does not repeat. */
export async function loadProfiles(names: readonly ProfileOption[], vocabulary: Vocabulary): Promise<GraphCheck> {
  const profiles = await Promise.all([...new Set(names)].map((name) => loadProfile(name, vocabulary)));
  const checks = profiles.map((profile) => new ProfileCheck(profile, vocabulary));
  const advice = [...new Set(names)].flatMap((name) =>
    adviceOf(name).map((rule) => ({ rule, profile: name as string })),
  );
  // How many findings each document had after its last graph. An object as the value would make the collector keep
  // every document for longer, at several times the cost of the check.
  const counts = new WeakMap<Finding[], number>();

  return async (graph, context) => {
    await prepareListSites(graph, context);
    const before = counts.get(context.findings);
    // What only follows from a fault elsewhere says nothing of its value, so it must not end eligibility.
    const isOwnFault = (finding: Finding): boolean =>
      !isCommunityUsage(finding, context) && context.causesOf(finding).length === 0;
    const earlier = new EarlierFindings(context.findings.slice(before).filter(isOwnFault));
    withinStack(context.findings, 'a shape of a profile', () => {
      for (const each of checks) each.check(graph, context, earlier);
    });
    for (const { rule, profile } of advice) {
      if (!context.runs(rule)) continue;
      for (const violation of rule.check(graph, context))
        context.findings.push(merged(violation, { rule, message: sentence(profile, [rule.topic], violation.message) }));
    }
    counts.set(context.findings, context.findings.length);
  };
}
