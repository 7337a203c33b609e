// Counts what the pages of a site say of one thing, so that the odd page out can be told from the many.
import type { Fact, Reviewer, Run, Verdict } from '../rule.js';
import { placeOf, type StatedPlace } from './place.js';
import { RecentMap } from './recent.js';

/** What a page says of a thing that other pages may describe too. */
export interface Claim {
  place: StatedPlace;
  /** What tells the thing from all others of its site. */
  key: string;
  /** The thing, as a message names it. */
  subject: string;
  /** The value, as a message shows it. */
  shown: string;
  /** The value in the forms that are compared. A thing may have several. */
  forms: string[];
}

/** One of the values that pages give a thing. */
export interface Reading extends Pick<Claim, 'shown' | 'forms'> {
  /** The first source that has it, and the page that this is a version of. */
  source: string;
  page: string;
  lastPage: string;
  /** On how many pages it stands. */
  count: number;
  /** Its first page was reported before the value turned out to be the odd one. */
  slippedBy?: boolean;
}

/** For how many things each rule keeps its tally, and for how many values of each. */
const MOST_THINGS = 10_000;
const MOST_READINGS = 8;
/** By how many pages a value must lead to be taken for the usual one before the end. */
const LEAD = { unrivalled: 3, rivalled: 32 };

/** Whether two forms of a value say the same, or one says less. */
export type Agreement = (a: string, b: string) => boolean;

/** The readings of the things of a run. */
export class Tally {
  private readonly things = new RecentMap<Reading[]>(MOST_THINGS);
  private readonly places = new WeakMap<Fact, { key: string; page: string }>();

  constructor(
    private readonly run: Run,
    private readonly agree: Agreement,
  ) {}

  note(fact: Fact<Claim>): void {
    const { place, shown, forms } = fact.data;
    const { site, language, page } = placeOf(fact.from, place, this.run);
    // Text that was cut from a document keeps all of it alive; a copy does not.
    const key = JSON.stringify([site, language, fact.data.key]);
    this.places.set(fact, { key, page });
    const readings = this.things.get(key) ?? [];
    this.things.set(key, readings);
    const own = this.ownAmong(readings, fact);
    if (!own) {
      // The newest of the rarest makes room, so that the usual value is found however late it comes.
      if (readings.length === MOST_READINGS)
        readings.splice(
          readings.findLastIndex(({ count }) => count === 1),
          1,
        );
      readings.push(structuredClone({ shown, forms, source: fact.from.source, page, lastPage: page, count: 1 }));
    } else if (own.page !== page && own.lastPage !== page) {
      own.count++;
      own.lastPage = structuredClone(page);
    }
  }

  /** All that is said of the thing of a fact, the commonest first and else the earliest. */
  readingsOf(fact: Fact<Claim>): Reading[] {
    return (this.things.get(this.places.get(fact)?.key ?? '') ?? []).toSorted((a, b) => b.count - a.count);
  }

  ownAmong(readings: Reading[], { data }: Fact<Claim>): Reading | undefined {
    return readings.find(({ forms }) => forms.join() === data.forms.join());
  }

  /** Whether the usual value of the thing of a fact is clear. */
  isSettled(fact: Fact<Claim>): boolean {
    const [usual, ...others] = this.readingsOf(fact);
    if (!usual) return true;
    const rival = others.find(({ forms }) => !this.agreeIn(forms, usual.forms));
    return rival ? usual.count - rival.count >= LEAD.rivalled : usual.count >= LEAD.unrivalled;
  }

  /** Whether a reading contradicts a fact, and comes from another page than it. */
  contradicts(reading: Reading, fact: Fact<Claim>): boolean {
    if (reading.page === this.places.get(fact)?.page) return false;
    return !this.agreeIn(reading.forms, fact.data.forms);
  }

  private agreeIn(some: string[], others: string[]): boolean {
    return some.some((form) => others.some((other) => this.agree(form, other)));
  }
}

/** Where a reading stands, for a message. */
export function whereIs({ source, count }: Reading): string {
  return count === 1 ? source : `${source} and ${count === 2 ? 'one more page' : `${count - 1} more pages`}`;
}

/** Blames the pages that depart from what most pages say. Of values that are equally common, the first is the usual one. */
export function oddOnesOut(run: Run, agree: Agreement, word: (own: Claim, other: Reading) => string): Reviewer<Claim> {
  const tally = new Tally(run, agree);
  function conclude(fact: Fact<Claim>): Verdict | undefined {
    const readings = tally.readingsOf(fact);
    const [usual] = readings;
    if (!usual) return undefined;
    if (tally.contradicts(usual, fact)) return { fact, message: word(fact.data, usual) };
    // A conflict with pages that have already passed is told once, on a page of the many.
    const odd = readings.find((each) => each.slippedBy && tally.contradicts(each, fact));
    if (odd) odd.slippedBy = false;
    const own = tally.ownAmong(readings, fact);
    if (own === usual) usual.slippedBy ??= true;
    return odd && { fact, message: word(fact.data, odd) };
  }
  return {
    note: (fact) => tally.note(fact),
    suspects(fact) {
      const readings = tally.readingsOf(fact);
      // The many of the pages so far may yet turn out to be the few.
      return readings.some((each) => tally.contradicts(each, fact));
    },
    isSettled: (fact) => tally.isSettled(fact),
    conclude,
  };
}
