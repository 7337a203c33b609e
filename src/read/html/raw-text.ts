import type { TagReader } from './tags.js';
import { pastCdata } from './xhtml.js';

const endTag = (name: string): RegExp => new RegExp(String.raw`</${name}[\t\n\f\r />]`, 'gi');

/** The elements whose content is text, whatever it looks like. `noscript` holds markup, as it does for a crawler. */
export const RAW_TEXT: ReadonlyMap<string, RegExp> = new Map(
  ['script', 'style', 'title', 'textarea', 'iframe', 'noembed', 'noframes', 'xmp'].map((name) => [name, endTag(name)]),
);

const SCRIPT_TURN = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;

/**
 * After `<!--`, a `<script>` in a script's text pairs with the next `</script>`, as old advertising code relies on:
 * https://html.spec.whatwg.org/multipage/scripting.html#restrictions-for-contents-of-script-elements
 */
function escapedScriptEnd(text: string, start: number): number {
  let state: 'plain' | 'escaped' | 'nested' = 'plain';
  SCRIPT_TURN.lastIndex = start;
  for (let turn; (turn = SCRIPT_TURN.exec(text));) {
    if (turn[0] === '-->') state = 'plain';
    else if (turn[0] === '<!') state = state === 'plain' ? 'escaped' : state;
    else if (turn[0][1] !== '/') state = state === 'plain' ? 'plain' : 'nested';
    else if (state === 'nested') state = 'escaped';
    else return turn.index;
  }
  return text.length;
}

/** Where the text of a raw text element ends: at its end tag, or with the page. */
export function rawTextEnd(text: string, name: string, start: number): number {
  const first = text.indexOf('<', start);
  if (first < 0) return text.length;
  const pattern = RAW_TEXT.get(name) as RegExp;
  pattern.lastIndex = first;
  const end = pattern.exec(text)?.index ?? text.length;
  const mayNest = name === 'script' && end > first && text.slice(first, end).includes('<!--');
  return mayNest ? escapedScriptEnd(text, first) : end;
}

/** The same in XHTML, for the element that a reader stands at. */
export const rawTextEndInXml = (tag: TagReader, name: string): number =>
  tag.reach((text, from) => rawTextEnd(text, name, pastCdata(text, from)));

/** The start of an end tag or of a comment is no longer than this. */
const SEAM = 12;

/** The same for the element that a reader stands at. A long text is searched piece by piece, and never joined. */
export function rawTextEndAfter(tag: TagReader, name: string): number {
  const { source, page } = tag;
  const pattern = RAW_TEXT.get(name) as RegExp;
  for (let index = source.pieceAt(tag.end); index < source.pieces.length; index++) {
    const piece = source.pieces[index] as string;
    const offset = source.starts[index] as number;
    const first = piece.indexOf('<', tag.end - offset);
    if (first < 0) continue;
    pattern.lastIndex = first;
    const end = pattern.exec(piece)?.index;
    const text = piece.slice(first, end);
    if (text.includes('<!--') || (end === undefined && text.includes('<', text.length - SEAM))) break;
    if (end !== undefined && offset + end + SEAM <= page.end) return offset + end;
    if (offset + (end ?? piece.length) + SEAM > page.end) break;
  }
  return tag.reach((text, from) => rawTextEnd(text, name, from));
}
