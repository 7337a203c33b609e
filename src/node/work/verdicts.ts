import type { Message, Report } from '../../model/report.js';
import type { SourceResult } from '../../report/result.js';
import type { Fact, Verdict } from '../../rules/run/rule.js';

/** A report on its way to be judged. No caller of a run sees the facts. */
export type WithFacts<Base extends Report = Report> = Base & { facts?: Omit<Fact, 'from'>[] };

const byPlace = ({ location: a }: Message, { location: b }: Message): number =>
  (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);

/** A result with the messages of some verdicts among its own. */
export function withVerdicts(result: SourceResult, verdicts: Verdict[]): SourceResult {
  // Items that share an element by `itemref` would each repeat its faults.
  const added = new Map<string, Message>();
  for (const { fact, message } of verdicts) {
    const key = JSON.stringify([fact.draft.location, message]);
    if (!added.has(key)) added.set(key, { ...fact.draft, message });
  }
  const messages = [...result.messages, ...added.values()].sort(byPlace);
  return { ...result, messages, valid: messages.every(({ severity }) => severity !== 'error') };
}
