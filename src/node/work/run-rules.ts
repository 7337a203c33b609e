// Facts are collected where a document is checked, travel with its result, and are judged in the calling thread.
import { messageOf } from '../../mapper/messages.js';
import type { Report } from '../../model/report.js';
import { merged } from '../../model/merged.js';
import { levelOf } from '../../model/rule.js';
import type { Outcome, SourceResult } from '../../report/result.js';
import type { RuleContext } from '../../rules/context.js';
import { RUN_RULES } from '../../rules/run/index.js';
import type { Judge, Reviewer, Run, RunRule } from '../../rules/run/rule.js';
import type { BatchOptions } from '../batch-options.js';
import { inOrder } from '../in-order.js';
import { identityOf } from './results.js';
import { reviewed } from './review.js';
import { withVerdicts, type WithFacts } from './verdicts.js';

/** How many results may wait for their verdicts, as for the answers of servers. */
const AHEAD = 32;

/** The run rules that these options let run. An override may turn on one that is off for the rest. */
export function runRulesOf(batch: BatchOptions): RunRule[] {
  const levels = [batch.rules, ...(batch.overrides ?? []).map(({ rules }) => ({ ...batch.rules, ...rules }))];
  const isOn = (rule: RunRule): boolean => levels.some((each) => levelOf(rule, each) !== 'off');
  return RUN_RULES.filter((rule) => (!rule.needsOption || batch[rule.needsOption]) && isOn(rule));
}

/** A report with the facts of the rules that are on in its document. One that was cut short gives none. */
export function withFacts(report: Report, context: RuleContext, rules: readonly RunRule[]): WithFacts {
  if (context.findings.some(({ rule }) => rule.code === 'limit-exceeded')) return report;
  const facts: WithFacts['facts'] = [];
  for (const rule of rules) {
    const level = context.levelOf(rule);
    if (level === 'off') continue;
    for (const fact of rule.collect(context))
      facts.push({ data: fact.data, draft: messageOf({ rule, message: '', ...fact }, level, context.document) });
  }
  return facts.length ? merged(report, { facts }) : report;
}

/** The same outcomes in their order, with the verdicts of the judges in place of their facts. */
function withJudgements(
  outcomes: AsyncIterable<Outcome>,
  judges: ReadonlyMap<string, Judge<unknown>>,
  batch: BatchOptions,
): AsyncIterable<Outcome> {
  return inOrder(outcomes, AHEAD, async (outcome): Promise<Outcome | WithFacts<SourceResult>> => {
    if (!('facts' in outcome)) return outcome;
    const { facts = [], ...result } = outcome as WithFacts<SourceResult>;
    const from = identityOf(result);
    const verdicts = await Promise.all(
      Array.from(judges, async ([name, judge]) => {
        const own = facts.filter(({ draft }) => draft.rule === name);
        return own.length ? judge.document(own.map((fact) => ({ from, ...fact }))) : [];
      }),
    );
    // A request that was stopped says nothing about its link.
    batch.signal?.throwIfAborted();
    const judged = verdicts.flat().length ? withVerdicts(result, verdicts.flat()) : result;
    const left = facts.filter(({ draft }) => !judges.has(draft.rule));
    return left.length ? { ...judged, facts: left } : judged;
  });
}

/** The same outcomes in their order, without facts, and with the messages that the rules make of them. */
export function judged(
  outcomes: AsyncIterable<Outcome>,
  rules: readonly RunRule[],
  run: Run,
  batch: BatchOptions,
  inputs: string[],
): AsyncIterable<Outcome> {
  const judges = new Map<string, Judge<unknown>>();
  const reviewers = new Map<string, Reviewer<unknown>>();
  for (const rule of rules) {
    const started = rule.start(run);
    if ('document' in started) judges.set(rule.name, started);
    else reviewers.set(rule.name, started);
  }
  const first = judges.size ? withJudgements(outcomes, judges, batch) : outcomes;
  // A program may feed standard input with one document, and wait for its result.
  const mayWait = Boolean(batch.crawl) || !inputs.includes('-');
  return reviewers.size ? reviewed(first, reviewers, mayWait) : first;
}
