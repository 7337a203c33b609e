// What a page says beside its data, according to our reader and according to parse5.
import { parse } from 'parse5';

const NOT_SHOWN = new Set(['script', 'style', 'title', 'iframe', 'noembed', 'noframes']);
const withoutSpace = (text) => text.replace(/\s+/g, '');

/** Adds a text to the last one if the same elements lie around both. */
function addText(texts, path, text) {
  if (texts.at(-1)?.[0] === path) texts.at(-1)[1] += withoutSpace(text);
  else if (withoutSpace(text)) texts.push([path, withoutSpace(text)]);
}

/** The head, the headings, and each text with the names of the elements around it. White space is left out. */
export function pageOutline(page) {
  const pathOf = (element) => (element ? `${pathOf(element.parent)}/${element.name}` : '');
  const texts = [];
  for (const { start, text } of page.text.runs) addText(texts, pathOf(page.elementAt(start)), text);
  return {
    lang: page.lang?.value,
    title: page.title && withoutSpace(page.title.value),
    meta: Object.fromEntries([...page.meta].map(([name, values]) => [name, values.map(({ value }) => value)])),
    headings: page.headings.map(({ level, value }) => `h${level} ${withoutSpace(value)}`),
    text: withoutSpace(page.text.content),
    texts,
  };
}

const textOf = (node) =>
  node.value ?? (node.childNodes ?? []).map((child) => (NOT_SHOWN.has(child.nodeName) ? '' : textOf(child))).join('');

/** The same as `pageOutline`, from a browser's tree. */
export function referencePageOutline(html) {
  const root = parse(html, { scriptingEnabled: false });
  const found = {
    lang: undefined,
    title: undefined,
    meta: {},
    headings: [],
    text: withoutSpace(textOf(root)),
    texts: [],
  };
  const visit = (node, path) => {
    const { nodeName: name, attrs = [], childNodes = [] } = node;
    const get = (wanted) => attrs.find((attribute) => attribute.name === wanted)?.value;
    if (name === '#text') addText(found.texts, path, node.value);
    if (name === 'html') found.lang = (get('lang') ?? get('xml:lang'))?.trim();
    if (name === 'title' && !path.includes('/svg')) found.title ??= withoutSpace(textOf(node));
    if (/^h[1-6]$/.test(name)) found.headings.push(`${name} ${withoutSpace(textOf(node))}`);
    if (name === 'meta' && get('content') !== undefined) {
      const keys = ['name', 'property', 'http-equiv'].flatMap((key) => get(key)?.toLowerCase().match(/\S+/g) ?? []);
      for (const key of new Set(keys)) (found.meta[key] ??= []).push(get('content').trim());
    }
    if (!NOT_SHOWN.has(name)) for (const child of childNodes) visit(child, `${path}/${name.toLowerCase()}`);
  };
  for (const child of root.childNodes) visit(child, '');
  return found;
}
