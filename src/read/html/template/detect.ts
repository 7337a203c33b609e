// Tells a template from a built page. Built pages hold tags too: Vue's, Angular's, samples of code, and those that
// were not filled in by mistake. Taking one for a template would hide its faults, so a doubt goes against the template.
import type { Span } from '../../../model/statement.js';
import { FILLER } from '../../../model/template.js';
import type { Masked } from './mask.js';
import type { TemplateTag } from './tags.js';

/** Code that only a server or a site's generator runs. */
const SERVER_CODE = new RegExp(
  [
    String.raw`^\{%-?\s*[a-z]|^<\?|^<%[=@\s-]|^\{!!|^</?(?:#|c:)|^(?:/\*)?\[[[(]|^\{(?:/?(?:if|foreach)|\$\w+[.|])`,
    String.raw`^\{\{(?:--|\s*(?:asset|url|url_for|route|config)\(')`,
    // Go, and the partials of Handlebars.
    String.raw`^\{\{-?\s*(?:\$?\.[A-Z]|\.\s|/\*|\$\w+\s*:=|(?:partial\w*|define|block|template) "|(?:if|with|range) [$.(]|end\s*-?\}|>|!<)`,
    String.raw`^\{\{-?\s*[a-z][\w.]* [^]*(?<=[\s(])\$?\.[A-Z]`,
    String.raw`^\{\{[^]*\|\s*(?:jsonify|tojson|dump|json_encode|escapejs|safe\w*|(?:relative|absolute|asset)_url|date_to_\w+|strip_html|structured_data)\b`,
    String.raw`^@(?:model$|Model\.|Html\.|ViewBag\.|ViewData\[|(?:if|foreach|json|extends|section|push)\s*\(|\{)`,
  ].join('|'),
);
/** Code that is likely a layout's, and that a script in a browser could fill in as well. */
const LAYOUT_CODE =
  /^\{\{[{~\s-]*(?:(?:content|body)\s*[|}]|(?:page|site)\.|@site\.|#|json\b|\$\w+[\s-]*\})|^\{\{[^]*\|\s*\w/;

/** Where a built page keeps code for the browser, or shows it to people. */
const INERT =
  /<!--[^]*?(?:-->|$)|<(script|style|template|textarea|pre|code|kbd|samp|xmp|noscript)(?=[\s>])[^]*?(?:<\/\1|$)/gi;
const PAGE_START = /<(?:!doctype\s+html|html|head|body)[\s>]/i;
const FRONT_MATTER = /^---[ \t]*\r?\n(?:[^]*?\n)?---[ \t]*\r?\n/;
const GENERATOR = new RegExp(String.raw`<meta\s(?=[^<>]*name=["']?generator)[^<>${FILLER}]*>`, 'i');
const TITLE = /<title\b[^<>]*>([^<]*)/i;
const MARKED_TAG = new RegExp(String.raw`\s(?:item(?:prop|type|id)|typeof)=[^<>]*(?:>\s*)?${FILLER}`);
const MARKS = /\s(?:item(?:prop|type)|typeof)=/i;
/** So many tags are no accident. */
const MANY = 3;

/** Parts tags by whether they start in one of some spans. Both are in order. */
function parted(tags: TemplateTag[], spans: Span[]): [inside: TemplateTag[], outside: TemplateTag[]] {
  const inside: TemplateTag[] = [];
  const outside: TemplateTag[] = [];
  let next = 0;
  for (const tag of tags) {
    while ((spans[next]?.end ?? Infinity) <= tag.start) next++;
    (tag.start >= (spans[next]?.start ?? Infinity) ? inside : outside).push(tag);
  }
  return [inside, outside];
}

const isServerCode = ({ text }: TemplateTag): boolean => SERVER_CODE.test(text);
const isLayoutCode = ({ text }: TemplateTag): boolean => LAYOUT_CODE.test(text);

/** Whether a tag stands among words, as it does in the title or the text of a post about templates. */
const isInSentence = ({ start, end }: TemplateTag, text: string): boolean =>
  /\p{L}[,:]? $/u.test(text.slice(Math.max(0, start - 3), start)) || /^[,:]? \p{L}/u.test(text.slice(end, end + 3));

/** A minifier may drop the tags that a page starts with, but not its title. That of a drawing does not count. */
function hasOwnTitle(text: string): boolean {
  const found = TITLE.exec(text);
  return found !== null && !found[0].includes(FILLER) && !text.slice(0, found.index).includes('<svg');
}

/** Whether HTML with these tags is a template. */
export function isTemplate(tags: TemplateTag[], { text, scripts, bare }: Masked): boolean {
  if (FRONT_MATTER.test(text)) return true;
  const inert = Array.from(text.matchAll(INERT), ({ 0: all, index }) => ({ start: index, end: index + all.length }));
  const [inData, others] = parted(tags, scripts);
  const [, inPage] = parted(others, inert);
  const pageStart = text.search(PAGE_START);
  const isPart = pageStart < 0 && !hasOwnTitle(text);
  const ofServer = inPage.filter((tag) => isServerCode(tag) && (isPart || !isInSentence(tag, text)));
  const isJson = bare.size === 0 && !inData.some((tag) => /(?<!\\)"/.test(tag.text));
  const shapesJson = [...bare].some(isLayoutCode) || (!isJson && inData.some(isServerCode));
  // Tags that a browser may fill in say nothing against data that is all written out.
  if (ofServer.length === 0 && scripts.length > 0 && inData.length === 0 && !MARKS.test(text)) return false;

  if (isPart) {
    const code = [...inData, ...inPage];
    const isFilledIn = code.length > 1 && code.some((tag) => isServerCode(tag) || isLayoutCode(tag));
    return ofServer.length > 0 || shapesJson || isFilledIn || code.length >= MANY || (bare.size > 0 && code.length > 1);
  }
  const title = TITLE.exec(text)?.[1];
  if (shapesJson && title?.includes(FILLER)) return true;
  if (GENERATOR.test(text) && ofServer.length < MANY) return false;
  if (shapesJson || ofServer.some(({ start }) => start < pageStart)) return true;
  const families = new Set(inData.map(({ family }) => family));
  if (ofServer.some(({ family }) => families.has(family))) return true;
  if (title?.includes(FILLER)) return ofServer.length > 0 || bare.size > 0 || hasLayoutSlot(inPage);
  return ofServer.length > 0 && (title === undefined || MARKED_TAG.test(text));
}

/** Whether there is a tag where a layout takes in its page. */
const hasLayoutSlot = (tags: TemplateTag[]): boolean =>
  tags.some(({ text }) => /^\{\{[{\s-]*(?:(?:content|body)\s*\}|site\.)/.test(text));
