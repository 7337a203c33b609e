// Puts filler in the place of a template's code, so that the readers can read the rest at the offsets that it has.
import type { Span } from '../../../model/statement.js';
import { FILLER, type Hole } from '../../../model/template.js';
import type { TemplateTag } from './tags.js';

/** A template as the readers see it. */
export interface Masked {
  text: string;
  holes: Hole[];
  /** The contents of the JSON-LD scripts. */
  scripts: Span[];
  /** The tags that stand in JSON-LD outside its strings. */
  bare: Set<TemplateTag>;
  hasTypeByBranch: boolean;
}

const SCRIPT = /(<script\b[^<>]{0,500}ld\+json[^<>]{0,500}>)[^]*?(?:(?=<\/script)|$)/gi;
const STRING = /"(?:[^"\\]|\\.)*"/g;
/** How far from a tag its surroundings are looked at. */
const REACH = 500;

/** Whether some JSON could be left out or put in without a change to the brackets or the type around it. */
function standsAlone(json: string): boolean {
  let depth = 0;
  for (const [token] of json.matchAll(new RegExp(`${STRING.source}|[[\\]{}]`, 'g'))) {
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    if (depth < 0 || (depth === 0 && token === '"@type"')) return false;
  }
  return depth === 0;
}

/** Text to stand in the place of as much other text. */
interface Patch {
  start: number;
  text: string;
}

const patchOf = ({ start, end }: Span, unit: string): Patch => ({ start, text: unit.repeat(end - start) });

/** A text with patches, which do not overlap. */
function patched(text: string, patches: Patch[]): string {
  const parts: string[] = [];
  let from = 0;
  for (const patch of patches.sort((a, b) => a.start - b.start)) {
    parts.push(text.slice(from, patch.start), patch.text);
    from = patch.start + patch.text.length;
  }
  return [...parts, text.slice(from)].join('');
}

class Masker {
  /** What is to change in `filled`. */
  readonly patches: Patch[] = [];
  readonly holes: Hole[] = [];
  readonly bare = new Set<TemplateTag>();
  hasTypeByBranch = false;
  private readonly tagAt = new Map<number, TemplateTag>();
  /** The tag that ends the branch of each `else`. */
  private readonly endOf = new Map<TemplateTag, TemplateTag>();
  /** The text with filler for every tag. */
  readonly filled: string;

  constructor(text: string, tags: TemplateTag[]) {
    const open: TemplateTag[] = [];
    for (const tag of tags) {
      this.tagAt.set(tag.start, tag);
      const ended = tag.role === 'else' || tag.role === 'end' ? open.pop() : undefined;
      if (ended?.role === 'else') this.endOf.set(ended, tag);
      if (tag.role === 'open' || tag.role === 'else') open.push(tag);
    }
    this.filled = patched(
      text,
      tags.map((tag) => patchOf(tag, FILLER)),
    );
  }

  /** Code between attributes must not become a part of their names. */
  inHtml(tag: TemplateTag): void {
    const before = this.filled.slice(Math.max(0, tag.start - REACH), tag.start);
    const startTag = /<[a-z][^<>]*$/i.exec(before)?.[0].replace(/"[^"]*"|'[^']*'/g, '');
    const isBetweenAttributes = startTag !== undefined && !/["']/.test(startTag) && !/=[^\s"']*$/.test(before);
    if (isBetweenAttributes) this.patches.push(patchOf(tag, ' '));
    this.holes.push({ start: tag.start, end: tag.end, isValue: true });
    const end = this.endOf.get(tag);
    if (end && /\s(?:itemtype|typeof)=/.test(this.filled.slice(tag.end, end.start))) this.hasTypeByBranch = true;
  }

  inJson({ start, end }: Span): void {
    /** The open brackets, with `@` for a brace of Razor's. */
    const open: string[] = [];
    let last = '';
    let lastString = '';
    for (let at = start; at < end; at++) {
      const tag = this.tagAt.get(at);
      const unit = this.filled.charAt(at);
      if (tag) {
        this.bare.add(tag);
        const inArray = open.findLast((each) => each !== '@') === '[';
        if (tag.role === 'output' && (last === ':' || (inArray && /[[,]/.test(last)))) {
          at = this.value(tag, end) - 1;
          last = '"';
          continue;
        }
        if (tag.family === 'at' && tag.text.endsWith('{')) open.push('@');
        at = this.gap(tag, end, inArray, lastString) - 1;
      } else if (unit === '"') {
        const from = at;
        at = this.string(at, end);
        if (last !== ':' && open.at(-1) !== '[') lastString = this.filled.slice(from, at + 1);
        last = unit;
      } else if (/[\]}]/.test(unit) && open.pop() === '@') this.blank(at, at + 1);
      else if (/\S/.test(unit)) {
        if (/[[{]/.test(unit)) open.push(unit);
        last = unit;
      }
    }
  }

  private blank(start: number, end: number): number {
    this.patches.push(patchOf({ start, end }, ' '));
    this.holes.push({ start, end, isValue: false });
    return end;
  }

  /** Makes a string of a tag and of what clings to it, as in `{{ euros }}.00`. Returns its end. */
  private value({ start, end: tagEnd }: TemplateTag, limit: number): number {
    let end = tagEnd;
    for (let next; end < limit; end = next?.end ?? end + 1) {
      next = this.tagAt.get(end);
      if (next ? next.role !== 'output' : !/[\w.]/.test(this.filled.charAt(end))) break;
    }
    this.patches.push({ start, text: `"${FILLER.repeat(end - start - 2)}"` });
    this.holes.push({ start, end, isValue: true });
    return end;
  }

  /** Blanks a tag, and with an `else` its branch, if that cannot stand beside the one before it. Returns the end. */
  private gap(tag: TemplateTag, limit: number, inArray: boolean, key: string): number {
    if (tag.role === 'open' && /^[\s,]*"@type"/.test(this.filled.slice(tag.end, tag.end + REACH)))
      this.hasTypeByBranch = true;
    const end = this.endOf.get(tag);
    if (!end || end.end > limit) return this.blank(tag.start, tag.end);
    const branch = this.filled.slice(tag.end, end.start);
    const isMembers = /^[^"[{]*"[^"]*"\s*:/.test(branch);
    const isAlone = standsAlone(branch);
    if (isAlone && (isMembers || (inArray && key !== '"@type"'))) return this.blank(tag.start, tag.end);
    if (!isAlone || key === '"@type"') this.hasTypeByBranch = true;
    return this.blank(tag.start, end.start);
  }

  /** Returns the offset of the closing quotation mark. */
  private string(start: number, limit: number): number {
    const { filled, patches } = this;
    let end = start + 1;
    while (end < limit && filled[end] !== '"') end += filled[end] === '\\' ? 2 : 1;
    const text = filled.slice(start, end);
    // Razor and Blade write one at sign for two.
    if (text.startsWith('"@@')) patches.push({ start, text: ' "' });
    else if (text.includes(FILLER)) patches.push(patchOf({ start: start + 1, end: Math.min(end, limit) }, FILLER));
    else return end;
    this.holes.push({ start, end: end + 1, isValue: true });
    return end;
  }
}

/** A text of the same length, in which the tags are filler or space. */
export function mask(text: string, tags: TemplateTag[]): Masked {
  const masker = new Masker(text, tags);
  const scripts = Array.from(masker.filled.matchAll(SCRIPT), ({ 0: script, 1: startTag = '', index }) => ({
    start: index + startTag.length,
    end: index + script.length,
  }));
  let next = 0;
  for (const tag of tags) {
    while ((scripts[next]?.end ?? Infinity) <= tag.start) next++;
    if (tag.start < (scripts[next]?.start ?? Infinity)) masker.inHtml(tag);
  }
  for (const script of scripts) masker.inJson(script);
  const { filled, patches, holes, bare, hasTypeByBranch } = masker;
  return {
    text: patched(filled, patches),
    holes: holes.sort((a, b) => a.start - b.start),
    scripts,
    bare,
    hasTypeByBranch,
  };
}
