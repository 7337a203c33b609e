import type { Location, Message } from '../model/report.js';
import { LineIndex } from '../model/lines.js';
import type { Source } from '../model/source.js';
import { faultOffset } from './fault-offset.js';
import type { Excerpt } from './result.js';

const WIDTH = 96;
const LONGEST_MARK = 56;
/** How far a mark that was moved to the fault reaches to each side, within the word. */
const REACH = 24;
/** How much more than its text the content of an element may take, for the tags in it. */
const MARKUP = 2000;
const LONGEST_ESCAPE = 6;
const ELLIPSIS = '…';

/** Moves an offset back if it would split a surrogate pair. */
function whole(text: string, offset: number): number {
  return (text.charCodeAt(offset) & 0xfc00) === 0xdc00 ? offset - 1 : offset;
}

function cut(line: string, start: number, end: number): Excerpt {
  const markEnd = whole(line, Math.min(end, start + LONGEST_MARK));
  const room = WIDTH - (markEnd - start);
  const lead = Math.max(Math.ceil(room * 0.6), room - (line.length - markEnd));
  const from = whole(line, Math.max(0, start - lead));
  const to = markEnd < end ? Math.min(end, from + WIDTH) : Math.min(line.length, from + WIDTH);
  const stop = Math.max(markEnd, whole(line, to));
  const tail = stop < line.length ? ELLIPSIS : '';
  const before = line.slice(from, start);
  const indented = before.trimStart();
  return {
    // Indentation says nothing about a line that is shown alone.
    before:
      from === 0 || (indented !== before && from < WIDTH && !line.slice(0, from).trim()) ? indented : ELLIPSIS + before,
    marked: line.slice(start, Math.min(end, stop)),
    after: line.slice(Math.min(end, stop), stop) + tail,
  };
}

/**
 * Returns a function that cuts the excerpt of a message from its source, centred on the fault.
 * It scans the source once, however many it is asked for.
 */
export function excerptsOf(source: Source): (message: Message) => Excerpt | undefined {
  const lines = new LineIndex(source);

  function excerptAt({ line, column = 1, endLine = line, endColumn }: Location): Excerpt | undefined {
    const lineStart = line && lines.find(line);
    if (!line || lineStart === undefined) return undefined;
    // A minified line is long, and only what lies near the mark can show.
    const skipped = Math.max(0, column - 1 - 3 * WIDTH);
    const stop = Math.min(lines.startOf(line + 1), lineStart + column + 3 * WIDTH);
    const content = source.slice(lineStart + skipped, stop).replace(/[\r\n]+$/, '');
    const start = Math.min(column - 1 - skipped, content.length);
    const end = endLine === line ? (endColumn ?? column + 1) - 1 - skipped : content.length;
    return cut(content, start, Math.max(start, Math.min(end, content.length)));
  }

  function wordAt(offset: number): Excerpt | undefined {
    const line = lines.lineAt(offset);
    const lineStart = lines.startOf(line);
    const before = /[^\s"\p{Cs}]*$/u.exec(source.slice(Math.max(lineStart, offset - REACH), offset))?.[0] ?? '';
    const after = /^.?[^\s"\p{Cs}]*/u.exec(source.slice(offset, offset + REACH))?.[0] ?? '';
    const column = offset - lineStart + 1;
    return excerptAt({ line, column: column - before.length, endColumn: column + after.length });
  }

  return (message) => {
    const { location, value = '', replaces = value, code } = message;
    const excerpt = location && code !== 'no-data' ? excerptAt(location) : undefined;
    if (!excerpt || !location?.line) return excerpt;
    const { line, column = 1, endLine = line, endColumn = column } = location;
    const start = lines.startOf(line) + column - 1;
    const end = lines.startOf(endLine) + endColumn - 1;
    const isCut = excerpt.marked.length < end - start;
    const isTag = /^<[a-z][\w-]*\s/i.test(excerpt.marked);
    if (!isCut && !isTag) return excerpt;
    // A location may be a whole large object, of which only the start can hold the value.
    const limit = start + LONGEST_ESCAPE * replaces.length + MARKUP;
    const offset = faultOffset(
      message,
      source.slice(start, Math.min(end, limit)),
      isTag && end < limit ? source.slice(end, limit) : '',
    );
    if (offset === undefined) return excerpt;
    const hidden = excerpt.after.endsWith(ELLIPSIS) ? REACH : 0;
    if (!isCut && offset < excerpt.marked.length + Math.max(0, excerpt.after.length - hidden)) return excerpt;
    const centred = wordAt(start + whole(source.slice(start, start + offset + 1), offset));
    const shownLine = lines.lineAt(start + offset);
    return centred && shownLine !== line ? { ...centred, line: shownLine } : centred;
  };
}
