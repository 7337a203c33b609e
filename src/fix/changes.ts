import type { Change, Edit } from '../model/edit.js';
import type { LineIndex } from '../model/lines.js';

/** Changes in the order of the text. An insertion comes before a replacement that begins at its place. */
export const inOrder = <Each extends Change>(changes: readonly Each[]): Each[] =>
  changes.toSorted((a, b) => a.start - b.start || a.end - b.end);

/** Changes in order, without those that reach into the one before. */
export function withoutOverlaps(changes: readonly Change[]): Change[] {
  const kept: Change[] = [];
  for (const change of inOrder(changes)) if (change.start >= (kept.at(-1)?.end ?? 0)) kept.push(change);
  return kept;
}

/** A text with some ordered changes made. `offset` is where the text begins in what the changes count in. */
export function applyChanges(text: string, changes: readonly Change[], offset = 0): string {
  let [result, from] = ['', 0];
  for (const change of changes) {
    result += text.slice(from, change.start - offset) + change.text;
    from = change.end - offset;
  }
  return result + text.slice(from);
}

/** A change with its lines and columns. */
export function editOf({ start, end, text }: Change, lines: LineIndex): Edit {
  const [line, endLine] = [lines.lineAt(start), lines.lineAt(end)];
  const [column, endColumn] = [start - lines.startOf(line) + 1, end - lines.startOf(endLine) + 1];
  return { start, end, text, location: { line, column, endLine, endColumn } };
}

const growthOf = ({ start, end, text }: Change): number => text.length - (end - start);

/** Two rounds of changes as one. `between` is the text after the first, which the second counts in. */
export function compose(first: readonly Change[], between: string, second: readonly Change[]): Change[] {
  let shift = 0;
  const made = first.map((change) => {
    const start = change.start + shift;
    shift += growthOf(change);
    return { start, end: start + change.text.length, text: '', growth: growthOf(change) };
  });

  // Stretches of `between` that either round touched. Each becomes one change.
  const stretches: { start: number; end: number; growth: number; changes: Change[] }[] = [];
  for (const each of inOrder<Change & { growth?: number }>([...made, ...second])) {
    let last = stretches.at(-1);
    if (!last || each.start > last.end) stretches.push((last = { start: each.start, end: 0, growth: 0, changes: [] }));
    last.end = Math.max(last.end, each.end);
    if (each.growth === undefined) last.changes.push(each);
    else last.growth += each.growth;
  }

  shift = 0;
  return stretches.map(({ start, end, growth, changes }) => ({
    start: start - shift,
    end: end - (shift += growth),
    text: applyChanges(between.slice(start, end), changes, start),
  }));
}
