// What to search the sources for, given a finding in a built page.
import { traitsOf } from '../../model/catalogue/index.js';
import { generalPath } from '../../model/fault.js';
import type { Message } from '../../model/report.js';

/** One search. */
export interface Clue {
  /** The text to find. */
  text: string;
  /** Whether it is that text, by what stands before and after it on its line. */
  fits(before: string, after: string): boolean;
  /** The text is common, so it counts only in a file that writes structured data. */
  isCommon: boolean;
  /** The place is only where the value is put in, or the thing is begun. The fault may lie in one page's content. */
  isIndirect?: true;
}

const SCHEMA = /^https?:\/\/schema\.org\//;
/** What a program writes by mistake, and has in its code for other reasons. */
const COMPUTED = /^(?:undefined|null|NaN|None|nil|true|false|Array|Invalid Date|\[object Object\]|)$/i;
const SHORTEST_VALUE = 4;

const localName = (iri = ''): string => iri.replace(/^.*[/#]/, '');

/** After a name: its type, as in a parameter, or the end of a pattern that takes it out of an object. */
const DECLARED =
  /^["']?\s*:\s*(?:(?:string|number|boolean)\s*(?:[,;|)}[]|$)|z\.\w+\()|^[\w\s,:.]*\}\s*(?:=(?!=)|from\b|:\s*[A-Z]\w*\)|\)\s*(?:=>|\{))/;

/** A key of JSON, JavaScript, YAML, TOML, PHP, Ruby or a Hugo `dict`, or a name in an attribute of Microdata or RDFa. */
function isKey(before: string, after: string): boolean {
  if (DECLARED.test(after)) return false;
  if (/\b(?:itemprop|property)=["']?(?:[\w: ]*[ :])?$/i.test(before)) return /^["'\s>]/.test(after);
  if (/["']$/.test(before))
    return /^\\?["']\]?\s*(?::|=(?!=))/.test(after) || (/^" +[$.("]/.test(after) && /\bdict\b|^\s*"$/.test(before));
  if (/\w\.$/.test(before)) return /^\s*=(?![=>])/.test(after);
  return /(?:^|[{,(]|^\s*-)\s*$/.test(before) && /^\s*(?::(?!:)|= |[,}])/.test(after) && !/\{\{-?\s*$/.test(before);
}

/** A whole string, a plain value of YAML or JSON, or the text of an element. */
const isWholeValue = (before: string, after: string): boolean =>
  (/["'`]$/.test(before) && after.replace(/^\\/, '')[0] === before.at(-1)) ||
  (/(?::|=>?|^\s*-)\s*$/.test(before) && /^\s*(?:[,}]|$)/.test(after)) ||
  (/>\s*$/.test(before) && /^\s*</.test(after));

/** After a key: a value that is written out, which would have been found if it were the one at fault. */
const LITERAL =
  /^\\?["']?\]?\s*(?::|=>?)\s*(?:"[^"{<$@]*"|'[^'{<$@]*'|[\d.]+)\s*(?:[,}]|$)|^["'][^<>]*content="[^"{<$@]*"/;

const keyClue = (text: string, isCommon: boolean): Clue => ({ text, isCommon, fits: isKey });

function typeClue(text: string, isCommon: boolean): Clue {
  const fits = (before: string, after: string): boolean =>
    /schema(?:\.org\/|:)$/.test(before)
      ? !/^\w/.test(after)
      : isWholeValue(before, after) && (!isCommon || /type/i.test(before));
  return { text, isCommon, fits };
}

function valueClues({ value = '', property, code }: Message): Clue[] {
  const key = localName(property);
  const text = value.replace(SCHEMA, '');
  const isWhole = (before: string, after: string): boolean =>
    isWholeValue(before.replace(/https?:\/\/schema\.org\/$/, ''), after);
  const afterKey = new RegExp(
    `\\b${key.replace(/\W/g, '.')}\\b(?:\\W*|["'][^<>]*(?:=["']|>\\s*))(?:https?://schema\\.org/)?$`,
  );
  const clues: Clue[] = [];
  if (text && key)
    clues.push({ text, isCommon: false, fits: (before, after) => afterKey.test(before) && isWhole(before, after) });
  if (text.length >= SHORTEST_VALUE && !COMPUTED.test(text))
    clues.push({ text, isCommon: /^\w+$/.test(text) && code !== 'unknown-term', fits: isWhole });
  const isFilledIn = (before: string, after: string): boolean => isKey(before, after) && !LITERAL.test(after);
  if (key) clues.push({ text: key, isCommon: true, isIndirect: true, fits: isFilledIn });
  return clues;
}

/** The searches for a finding, the surest first. The first that finds anything decides. */
export function cluesOf(message: Message): Clue[] {
  const { code, property, value, missing, path, replaces } = message;
  const isUnknown = code === 'unknown-term';
  if (missing !== undefined) {
    const [type = '', ...keys] = generalPath(path).split('.');
    const clue = keys.length ? keyClue(keys.at(-1) as string, true) : typeClue(type, true);
    return clue.text ? [{ ...clue, isIndirect: true }] : [];
  }
  if (property === undefined)
    return traitsOf(code).about === 'name' && replaces ? [{ text: replaces, isCommon: true, fits: isWholeValue }] : [];
  if (value === undefined) return [keyClue(localName(property), !isUnknown)];
  if (property.endsWith('#type')) return [typeClue(localName(value), !isUnknown)];
  const isThing = message.datatype === undefined && (value.startsWith('_:') || code === 'unexpected-class');
  // Where a profile wants a thing and gets text, the template is at fault, and not the file that has the text.
  const wantsThing = message.rule.endsWith('-as-node');
  return isThing || wantsThing ? [{ ...keyClue(localName(property), true), isIndirect: true }] : valueClues(message);
}
