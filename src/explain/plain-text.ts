// The comments of schema.org mix Markdown, wiki links, HTML, and line breaks that are spelled `\n`.

const CHARACTERS: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ' };

/** In this order. Any other tag is taken for text, since comments also speak about markup. */
const MARKUP: [RegExp, string][] = [
  [/\r\n?|\\n/g, '\n'],
  [/<\/?(?:p|ul|ol)>/gi, '\n\n'],
  [/<br ?\/?>/gi, '\n\n'],
  [/\s*<li>/gi, '\n* '],
  [/<a\s[^<>]*>|<\/(?:a|li)>|<\/?(?:code|em|strong|b|i)>/gi, ''],
  [/\[\[([^[\]]+)\]\]/g, '$1'],
  [/\[([^[\]]+)\] ?\((?:https?:|[/#.])(?:[^()\s]|\([^()\s]*\))*\)/g, '$1'],
  [/\[([^[\]]+)\]\((?:[^()\s]|\([^()\s]*\))*\)/g, '$1'],
  [/`+/g, ''],
  [/(?<![\w*])(\*\*|__|\*|_)(?=\w)([^*_\n]+)(?<=\S)\1(?![\w*])/g, '$2'],
  [/\\([_*[\]()])/g, '$1'],
];

function decoded(reference: string, name: string): string {
  if (!name.startsWith('#')) return Object.hasOwn(CHARACTERS, name) ? (CHARACTERS[name] as string) : reference;
  const code = Number(`0${name.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
}

/** A comment without its markup. Each paragraph is one line, and so is each item of a list, which starts with `- `. */
export function plainText(comment: string): string {
  return MARKUP.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), comment)
    .replace(/&(#?\w+);/g, decoded)
    .replace(/[^\S\n]+/g, ' ')
    .split(/\n ?\n|\n(?= ?[*-] )/)
    .map((line) => line.replace(/\s+/g, ' ').trim().replace(/^\* /, '- '))
    .filter(Boolean)
    .join('\n');
}
