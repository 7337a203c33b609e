// Facts are collected where a document is checked, travel with its result, and are judged in the calling thread.
import { messageOf } from '../../mapper/messages.js';
import type { Message, Report } from '../../model/report.js';
import type { Outcome, SourceResult } from '../../report/result.js';
import type { RuleContext } from '../../rules/context.js';
import { RUN_RULES } from '../../rules/run/index.js';
import type { Fact, FactSource, Run, RunRule, Verdict } from '../../rules/run/rule.js';
import type { BatchOptions } from '../batch-options.js';
import { inOrder } from '../in-order.js';
import { emptyReport, identityOf } from './results.js';

/** A report on its way to be judged. No caller of a run sees the facts. */
export type WithFacts<Base extends Report = Report> = Base & { facts?: Omit<Fact, 'from'>[] };

/** How many results may wait for their verdicts, as for the answers of servers. */
const AHEAD = 32;

/** The run rules that these options let run. An override may turn on one that is off for the rest. */
export const runRulesOf = (batch: BatchOptions): RunRule[] =>
  RUN_RULES.filter(({ needsOption }) => !needsOption || batch[needsOption]);

/** A report with the facts of the rules that are on in its document. One that was cut short gives none. */
export function withFacts(report: Report, context: RuleContext, rules: readonly RunRule[]): WithFacts {
  if (context.findings.some(({ rule }) => rule.code === 'limit-exceeded')) return report;
  const facts: WithFacts['facts'] = [];
  for (const rule of rules) {
    const level = context.levelOf(rule);
    if (level === 'off') continue;
    for (const { data, ...place } of rule.collect(context))
      facts.push({ data, draft: messageOf({ ...place, rule, message: '' }, level, context.document) });
  }
  return facts.length ? { ...report, facts } : report;
}

const byPlace = ({ location: a }: Message, { location: b }: Message): number =>
  (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);

function withVerdicts(result: SourceResult, verdicts: Verdict[]): SourceResult {
  // Items that share an element by `itemref` would each repeat its faults.
  const added = new Map<string, Message>();
  for (const { fact, message } of verdicts) {
    const key = JSON.stringify([fact.draft.location, message]);
    if (!added.has(key)) added.set(key, { ...fact.draft, message });
  }
  const messages = [...result.messages, ...added.values()].sort(byPlace);
  return { ...result, messages, valid: messages.every(({ severity }) => severity !== 'error') };
}

/** The result of the document at hand, and then one for each earlier document that has a verdict. */
function resultsOf(verdicts: Verdict[], batch: BatchOptions, atHand?: [FactSource, SourceResult]): SourceResult[] {
  const bySource = new Map<FactSource, Verdict[]>(atHand && [[atHand[0], []]]);
  for (const each of verdicts) if (!bySource.get(each.fact.from)?.push(each)) bySource.set(each.fact.from, [each]);
  return Array.from(bySource, ([from, own]) => {
    const result = from === atHand?.[0] ? atHand[1] : { ...from, ...emptyReport(batch) };
    return own.length ? withVerdicts(result, own) : result;
  });
}

/** The same outcomes in their order, without facts, and with the messages that the rules make of them. */
export async function* judged(
  outcomes: AsyncIterable<Outcome>,
  rules: readonly RunRule[],
  run: Run,
  batch: BatchOptions,
): AsyncIterable<Outcome> {
  const judges = rules.map((rule) => ({ name: rule.name, judge: rule.start(run) }));
  async function judgeOne(outcome: Outcome): Promise<Outcome[]> {
    if (!('facts' in outcome)) return [outcome];
    const { facts = [], ...result } = outcome as WithFacts<SourceResult>;
    const from = identityOf(result);
    const verdicts = await Promise.all(
      judges.map(async ({ name, judge }) => {
        const own = facts.filter(({ draft }) => draft.rule === name);
        return own.length ? judge.document(own.map((fact) => ({ ...fact, from }))) : [];
      }),
    );
    // A request that was stopped says nothing about its link.
    batch.signal?.throwIfAborted();
    return resultsOf(verdicts.flat(), batch, [from, result]);
  }
  for await (const results of inOrder(outcomes, AHEAD, judgeOne)) yield* results;
  const last = judges.flatMap(({ judge }) => judge.end?.() ?? []);
  yield* resultsOf(last, batch);
}
