// What only several pages show may be known only after a page is checked. Its result therefore waits for later ones,
// and so every source still has one result, in the order of the input.
import { isUrl, type Outcome, type SourceResult } from '../../report/result.js';
import type { Fact, Reviewer } from '../../rules/run/rule.js';
import { identityOf } from './results.js';
import { withVerdicts, type WithFacts } from './verdicts.js';

/** For how many later results a page waits. Those of a server come slowly, so one waits only until it is settled. */
const AHEAD = { fetched: 32, read: 256 };
/** For how many a page waits that is in a conflict, which later pages may decide otherwise. */
const AHEAD_IF_SUSPECT = 2000;

interface Waiting {
  outcome: Outcome;
  facts: [Reviewer<unknown>, Fact][];
  ahead: number;
}

function waitingOf(outcome: Outcome, reviewers: ReadonlyMap<string, Reviewer<unknown>>): Waiting {
  if (!('facts' in outcome)) return { outcome, facts: [], ahead: 0 };
  const { facts = [], ...result } = outcome as WithFacts<SourceResult>;
  const from = identityOf(result);
  return {
    outcome: result,
    facts: facts.map((fact) => [reviewers.get(fact.draft.rule) as Reviewer<unknown>, { from, ...fact }]),
    ahead: isUrl(result.source) && !result.archive ? AHEAD.fetched : AHEAD.read,
  };
}

function concluded({ outcome, facts }: Waiting, isWholeRun: boolean): Outcome {
  const verdicts = facts.flatMap(([reviewer, fact]) => reviewer.conclude(fact, isWholeRun) ?? []);
  return verdicts.length ? withVerdicts(outcome as SourceResult, verdicts) : outcome;
}

function mustWait({ facts, ahead }: Waiting, later: number): boolean {
  const open = ahead === AHEAD.fetched ? facts.filter(([reviewer, fact]) => !reviewer.isSettled?.(fact)) : facts;
  if (later < ahead) return open.length > 0;
  return later < AHEAD_IF_SUSPECT && open.some(([reviewer, fact]) => reviewer.suspects(fact));
}

/**
 * The same outcomes in their order, without facts, and with the verdicts of the reviewers, which go by their rules' names.
 * @param mayWait False where the next input may come only after this result.
 */
export async function* reviewed(
  outcomes: AsyncIterable<Outcome>,
  reviewers: ReadonlyMap<string, Reviewer<unknown>>,
  mayWait: boolean,
): AsyncIterable<Outcome> {
  const queue: Waiting[] = [];
  let isWhole = true;
  try {
    for await (const outcome of outcomes) {
      if ('failure' in outcome || outcome.stopped) isWhole = false;
      // Text that was cut from a document keeps all of it alive; a copy does not.
      const waiting = waitingOf(queue.length > AHEAD.read ? structuredClone(outcome) : outcome, reviewers);
      for (const [reviewer, fact] of waiting.facts) reviewer.note(fact);
      queue.push(waiting);
      while (queue[0] && !(mayWait && mustWait(queue[0], queue.length - 1)))
        yield concluded(queue.shift() as Waiting, false);
    }
  } catch (error) {
    // A run that is stopped still reports what it has checked.
    for (const waiting of queue) yield concluded(waiting, false);
    throw error;
  }
  for (const waiting of queue) yield concluded(waiting, isWhole);
}
