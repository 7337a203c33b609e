import type { Change, Fix } from '../model/edit.js';
import type { Message } from '../model/report.js';
import { applyChanges, compose, inOrder } from './changes.js';
import { faultsOf, type Checked, type Fault } from './worse.js';

/** A fix that a draft offers. */
export interface Candidate {
  fix: Fix;
  /** The offset of its finding in the first text. */
  at: number;
  /** The same in every draft that has this finding. */
  key: string;
}

/** The index of the last of some ascending numbers that is not above a value, or -1. */
export function lastUpTo(numbers: readonly number[], value: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] as number) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** A text on its way to being fixed. Places are given in the first text, so that drafts can be compared. */
export class Draft {
  readonly faults: Fault[];
  /** Where each change begins in this text. */
  private readonly starts: number[];

  /**
   * @param changes The changes from the first text to this one.
   * @param fixed How many fixes they are.
   */
  constructor(
    readonly text: string,
    readonly checked: Checked,
    readonly changes: Change[] = [],
    readonly fixed = 0,
  ) {
    let shift = 0;
    this.starts = changes.map((change) => {
      const start = change.start + shift;
      shift += change.text.length - (change.end - change.start);
      return start;
    });
    this.faults = faultsOf(checked).map(({ kind, at }) => ({ kind, at: this.originOf(at) }));
  }

  /** The wanted fixes that can be made at once, in order: one for each place, and none that touches another. */
  candidates(isWanted: (message: Message) => boolean, except: ReadonlySet<string>): Candidate[] {
    const { report, document } = this.checked;
    const byPlace = new Map<number, Candidate>();
    for (const { location, rule, suggestion, fix } of report.messages.filter(isWanted)) {
      const offset = location?.line ? document.lines.startOf(location.line) + (location.column ?? 1) - 1 : 0;
      const at = this.originOf(offset);
      const key = `${at} ${rule} ${suggestion}`;
      if (fix && !byPlace.has(offset) && !except.has(key)) byPlace.set(offset, { fix, at, key });
    }
    const kept = new Set(byPlace.values());
    let last: (Change & { of: Candidate }) | undefined;
    for (const edit of inOrder([...kept].flatMap((of) => of.fix.edits.map((each) => ({ ...each, of }))))) {
      if (!kept.has(edit.of)) continue;
      if (last && edit.start <= last.end && edit.of !== last.of) kept.delete(edit.of);
      else last = edit;
    }
    return [...kept].sort((a, b) => a.at - b.at);
  }

  /** The draft with some of its fixes made. */
  async with(candidates: Candidate[], check: (text: string) => Promise<Checked>): Promise<Draft> {
    const changes = inOrder(candidates.flatMap(({ fix }) => fix.edits));
    const text = applyChanges(this.text, changes);
    return new Draft(
      text,
      await check(text),
      compose(this.changes, this.text, changes),
      this.fixed + candidates.length,
    );
  }

  private originOf(offset: number): number {
    const index = lastUpTo(this.starts, offset);
    const change = this.changes[index];
    if (!change) return offset;
    const past = offset - (this.starts[index] as number) - change.text.length;
    return past < 0 ? change.start : change.end + past;
  }
}
