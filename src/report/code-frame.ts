import type { Palette } from './colours.js';
import { displayWidth } from './display-width.js';
import { printable } from './printable.js';
import type { SourceMessage } from './result.js';

/** Tabs become spaces, since their width depends on the terminal. */
const shown = (text: string): string => printable(text.replaceAll('\t', ' '));

/** The lines that show a message's place in its source, and its suggestion. */
export function codeFrame({ excerpt, location, severity, suggestion }: SourceMessage, paint: Palette): string[] {
  const lines: string[] = [];
  if (excerpt && (excerpt.before || excerpt.marked || excerpt.after)) {
    const number = String(excerpt.line ?? location?.line);
    const before = shown(excerpt.before);
    const marked = shown(excerpt.marked);
    const carets = paint[severity]('^'.repeat(Math.max(1, displayWidth(marked))));
    lines.push(
      `${paint.faint(`${number} |`)} ${before}${marked}${shown(excerpt.after)}`.trimEnd(),
      `${paint.faint(`${' '.repeat(number.length)} |`)} ${' '.repeat(displayWidth(before))}${carets}`,
    );
  }
  if (suggestion !== undefined) lines.push(`Suggestion: ${paint.good(printable(suggestion))}`);
  return lines;
}
