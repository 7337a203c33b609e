// Makes fixes and checks the result. A check costs as much as the document is long, so their number must not grow with
// the number of fixes: one check judges many fixes that lie far apart, each by the findings around it.
import type { Message } from '../model/report.js';
import { lastUpTo, type Candidate, type Draft } from './draft.js';
import { balancesOf, effectOf, harmsWhole, type Checked, type Effect } from './worse.js';

/** A fix can uncover another, as where a wrong value is written many times and reported once. But not without end. */
const MOST_ROUNDS = 1000;
/** How often the fixes that were left out are tried again. */
const MOST_RETRIES = 10;
/** After checking this many characters, a group of fixes that does harm is left whole, and no longer halved. */
const PATIENCE = 50_000_000;
/** Fixes that are judged together have this many between them. Up to this many, each is judged alone. */
const STRIDE = 8;
/** The findings that count for a fix begin this many fixes before it. Most of what a fix uncovers comes after it. */
const BEHIND = 2;

/** How some fixes are tried, and what they must achieve. */
interface Trial {
  make(candidates: Candidate[]): Promise<Draft>;
  accepts(effect: Effect): boolean;
}

function effectOnWhole(before: Draft, after: Draft, fixes: number): Effect {
  if (harmsWhole(before.checked, after.checked, after.fixed - before.fixed)) return 'worse';
  return effectOf(balancesOf(before.faults, after.faults, () => 0)[0], fixes);
}

class Rounds {
  private spent = 0;

  constructor(
    private readonly checkText: (text: string) => Promise<Checked>,
    private readonly isWanted: (message: Message) => boolean,
  ) {}

  /** Makes fixes, round after round, until none is left that does no harm. Those that are `left` are not tried. */
  async settle(first: Draft, left: Set<string>): Promise<Draft> {
    let draft = first;
    for (let count = 0; count < MOST_ROUNDS; count++) {
      const candidates = draft.candidates(this.isWanted, left);
      if (candidates.length === 0) break;
      draft = await this.round(draft, candidates, left);
    }
    return draft;
  }

  /** A fix may show faults that were hidden, and so do harm only until those are fixed too. */
  async persist(settled: Draft, left: Set<string>): Promise<Draft> {
    const make = async (candidates: Candidate[]): Promise<Draft> =>
      this.settle(await settled.with(candidates, this.check), new Set(left));
    const candidates = settled.candidates(this.isWanted, new Set());
    // Most often nothing follows from any of them, which one check shows.
    if (candidates.length === 0 || (await make(candidates)).fixed === settled.fixed + candidates.length) return settled;
    return (await this.sift(settled, candidates, { make, accepts: (effect) => effect === 'clean' })).draft;
  }

  private readonly check = (text: string): Promise<Checked> => {
    this.spent += text.length;
    return this.checkText(text);
  };

  private async round(before: Draft, candidates: Candidate[], left: Set<string>): Promise<Draft> {
    const make = (some: Candidate[]): Promise<Draft> => before.with(some, this.check);
    // Most often one check clears them all.
    const tried = await make(candidates);
    const effect = effectOnWhole(before, tried, candidates.length);
    if (tried.text !== before.text && (effect === 'clean' || (effect === 'mixed' && candidates.length === 1)))
      return tried;
    const accepts = (each: Effect): boolean => each !== 'worse';
    const { draft, taken } = await this.sift(before, candidates.length > 1 ? candidates : [], { make, accepts });
    const made = new Set(draft.text === before.text ? [] : taken);
    for (const each of candidates) if (!made.has(each)) left.add(each.key);
    return draft;
  }

  /** Takes the fixes that pass a trial. Each is judged by its own part of the text, and what is taken by the whole. */
  private async sift(before: Draft, all: Candidate[], trial: Trial): Promise<{ draft: Draft; taken: Candidate[] }> {
    let draft = before;
    let taken: Candidate[] = [];
    const take = async (some: Candidate[], made?: Draft): Promise<void> => {
      if (some.length === 0) return;
      const tried = made ?? (await trial.make([...taken, ...some]));
      if (trial.accepts(effectOnWhole(draft, tried, some.length))) {
        draft = tried;
        taken = [...taken, ...some];
      } else if (some.length > 1 && this.spent < PATIENCE) {
        await take(some.slice(0, some.length >> 1));
        await take(some.slice(some.length >> 1));
      }
    };
    for (let pass = 0; pass < Math.min(STRIDE, all.length); pass++) {
      const group = all.filter((_, index) => index % STRIDE === pass);
      const borders = group.slice(1).map((_, index) => (all[pass + (index + 1) * STRIDE - BEHIND] as Candidate).at);
      const tried = await trial.make([...taken, ...group]);
      const balances = balancesOf(draft.faults, tried.faults, (at) => lastUpTo(borders, at) + 1);
      const passed = group.filter((_, index) => trial.accepts(effectOf(balances[index])));
      await take(passed, passed.length === group.length ? tried : undefined);
    }
    return { draft, taken };
  }
}

/** Makes the wanted fixes, until none is left that leads to a better document. */
export async function fixInRounds(
  first: Draft,
  check: (text: string) => Promise<Checked>,
  isWanted: (message: Message) => boolean,
): Promise<Draft> {
  const rounds = new Rounds(check, isWanted);
  let draft = first;
  // A fix that was left may do no harm once others are made.
  for (let count = 0; count < MOST_RETRIES; count++) {
    const left = new Set<string>();
    const next = await rounds.persist(await rounds.settle(draft, left), left);
    if (next.text === draft.text) break;
    draft = next;
  }
  return draft;
}
