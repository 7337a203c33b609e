// The parts of a source file that write nothing into a page: comments, and the types of TypeScript.

/** An opening mark, and what closes it. `/*` also stands in globs and media types, but not between spaces. */
const COMMENTS: [opening: RegExp, closing: RegExp][] = [
  [/(?<![^\s{(,;-])\/\*(?=[\s*])/g, /\*\//g],
  [/<!--/g, /-->/g],
  [/\{#[\s-]/g, /#\}/g],
  [/\{\{!?--/g, /--\}\}/g],
  [/<%--/g, /--%>/g],
  [/\{%-?\s*comment\b/g, /\bendcomment\b/g],
];
const TYPE_START =
  /^[ \t]*(?:(?:export|declare) )*(?:interface \w[^{}\n]{0,200}|type \w[^{}=\n]{0,200}=[^{};\n]{0,200})\{/gm;

/** The end of the next match, or -1. */
function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function endOfBraces(text: string, from: number): number {
  let end = from;
  for (let depth = 1; depth > 0 && end >= 0; depth += text[end - 1] === '{' ? 1 : -1) end = endOf(/[{}]/g, text, end);
  return end;
}

/** Blanks the text after each opening mark, up to its end. What is never closed was no such mark. */
function blanked(text: string, opening: RegExp, close: (from: number) => number): string {
  let result = '';
  for (let start; (start = endOf(opening, text, result.length)) >= 0;) {
    const end = close(start);
    if (end < 0) break;
    result += text.slice(result.length, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ');
  }
  return result + text.slice(result.length);
}

/** A text of the same length and lines, with space for its block comments and its types. */
export function withoutInert(source: string): string {
  const code = COMMENTS.reduce(
    (text, [opening, closing]) => blanked(text, opening, (from) => endOf(closing, text, from)),
    source,
  );
  return blanked(code, TYPE_START, (from) => endOfBraces(code, from));
}
