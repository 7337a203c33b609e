// Traces a finding in a built page to the file that it was built from. It is a search, and says nothing unless one place fits.
import { isAboutAValue } from '../../model/fault.js';
import { LineIndex } from '../../model/lines.js';
import { Source } from '../../model/source.js';
import { excerptsOf } from '../../report/excerpt.js';
import type { Origin, SourceMessage, SourceResult } from '../../report/result.js';
import { cluesOf, type Clue } from './clues.js';
import { readSourceFiles, realPathOf, type SourceFile } from './files.js';

type Found = [realPath: string, origin: Origin] | undefined;

interface Hit {
  file: SourceFile;
  start: number;
}

/** How much of its line is looked at on each side of a text. */
const REACH = 200;
const COMMENT = /^\s*(?:\/\/|\/\*\S(?!\s)|#\s|\{#[^}]*$|\{\{-?\s*\/\*(?!\s)|\{\{!(?!--))|\s\/\/\s|[,;{]\s*\/\//;
/** Past this many searches, those that are known are forgotten, so that memory has a bound. */
const MOST_SEARCHES = 50_000;
/** Each value is a search of all the sources. When so many of one fault have ended alike, the rest are taken to as well. */
const LONGEST_STREAK = 200;

/** The places that fit a clue. Two in a file are enough to show that it has no single one. */
function hitsIn(file: SourceFile, { text: wanted, fits }: Clue): Hit[] {
  const text = file.code;
  const hits: Hit[] = [];
  for (let start = text.indexOf(wanted); start >= 0 && hits.length < 2; start = text.indexOf(wanted, start + 1)) {
    const end = start + wanted.length;
    const lead = text.slice(Math.max(0, start - REACH), start);
    const before = lead.slice(lead.lastIndexOf('\n') + 1);
    const [after = ''] = text.slice(end, end + REACH).split(/[\r\n]/, 1);
    if (!COMMENT.test(before) && fits(before, after)) hits.push({ file, start });
  }
  return hits;
}

function originOf({ file, start }: Hit, { text, isIndirect }: Clue, { code, rule, severity }: SourceMessage): Origin {
  const source = new Source([file.text]);
  const lines = new LineIndex(source);
  const line = lines.lineAt(start);
  const column = start - lines.startOf(line) + 1;
  const location = { line, column, endLine: line, endColumn: column + text.length };
  const excerpt = excerptsOf(source)({ code, rule, severity, message: '', location });
  return { file: file.path, location, excerpt, ...(isIndirect && { indirect: true }) };
}

/**
 * Returns a function that gives the messages of a result their `origin`. Throws `OptionError` for what is no folder.
 * @param built The inputs and outputs of the run, which are not searched.
 */
export function createTracer(folders: string[], built: string[]): (result: SourceResult) => SourceResult {
  const files = readSourceFiles(folders, built);
  const writers = files.filter(({ writesData }) => writesData);
  const others = files.filter(({ writesData }) => !writesData);
  const known = new Map<string, Found>();
  const streaks = new Map<string, { found: Found; length: number }>();

  function search(message: SourceMessage): Found {
    for (const clue of cluesOf(message)) {
      if (!clue.text || /[\r\n]/.test(clue.text)) continue;
      // A key in the front matter of each post says less than the same key in the template that writes the data.
      let hits = writers.flatMap((file) => hitsIn(file, clue));
      if (!hits.length && !clue.isCommon) hits = others.flatMap((file) => hitsIn(file, clue));
      const [hit, rival] = hits;
      if (hit) return rival ? undefined : [hit.file.realPath, originOf(hit, clue, message)];
    }
    return undefined;
  }

  function searchUnlessSettled(message: SourceMessage): Found {
    if (!isAboutAValue(message.code)) return search(message);
    const fault = `${message.rule} ${message.property}`;
    const streak = streaks.get(fault);
    if (streak && streak.length >= LONGEST_STREAK) return streak.found;
    const found = search(message);
    const isAlike = streak?.found?.[0] === found?.[0] && (!found || found[1].indirect);
    streaks.set(fault, { found, length: streak && isAlike ? streak.length + 1 : 1 });
    return found;
  }

  function traced(message: SourceMessage, page: string): SourceMessage {
    const { rule, property, value, replaces, missing, path } = message;
    const key = JSON.stringify([rule, property, value?.replace(/^_:.*/, '_:'), replaces, missing && path]);
    if (known.size >= MOST_SEARCHES) known.clear();
    if (!known.has(key)) known.set(key, searchUnlessSettled(message));
    const [realPath, origin] = known.get(key) ?? [];
    return origin && realPath !== page ? { ...message, origin } : message;
  }

  return (result) => {
    // A finding in a template is at its source already.
    if (result.template || !result.messages.length) return result;
    const page = realPathOf(result.source);
    return { ...result, messages: result.messages.map((message) => traced(message, page)) };
  };
}
