// The code in a template, found by its delimiters. No template language is parsed.
import type { Span } from '../../../model/statement.js';

/** What a tag does: it writes something, begins, parts or ends a block, or writes nothing. */
export type TagRole = 'output' | 'open' | 'else' | 'end' | 'silent';

/** A piece of code in a template. */
export interface TemplateTag extends Span {
  text: string;
  role: TagRole;
  /** Languages with the same delimiters are one family. */
  family: string;
}

/** From one delimiter to the other. It stops at the next opening one, which keeps the search linear. */
const between = (open: string, close: string, unless = ''): string =>
  `${open}${unless && `(?!${unless})`}(?:(?!${open})[^]){0,20000}?${close}`;

const PARENTHESES = String.raw`\((?:[^()]|\((?:[^()]|\([^()]{0,500}\)){0,500}\)){0,500}\)`;
const KEYWORD = String.raw`(?:context|type|id|graph|value|language|list|set|reverse|vocab|base|container)\b`;

const FAMILIES = {
  braces: [
    between(String.raw`\{%-?\s*comment\b`, String.raw`endcomment\s*-?%\}`),
    between(String.raw`\{\{-?\s*/\*`, String.raw`\*/\s*-?\}\}`),
    between(String.raw`\{\{!?--`, String.raw`--\}\}`),
    String.raw`\{\{\{(?![-%])[^{}]{1,500}\}\}\}`,
    // An object that goes through a filter may itself hold two closing braces.
    String.raw`\{\{-?\s+\{(?:(?!\{\{)[^]){0,20000}?\}\s*\|[^{}]{1,200}\}\}`,
    // Doubled braces around a member are broken JSON.
    between(String.raw`\{\{`, String.raw`\}\}`, String.raw`[{%]|\s*"[^"]{0,200}"\s*:`),
    between(String.raw`\{%`, String.raw`%\}`),
    between(String.raw`\{#[\s-]`, String.raw`#\}`),
    String.raw`\{#[^{}]{1,500}#\}`,
    between(String.raw`\{!!`, String.raw`!!\}`),
  ],
  php: [between(String.raw`<\?(?:php\b|[=\s])`, String.raw`(?:\?>|$)`)],
  percent: [between('<%', '%>')],
  dollar: [
    String.raw`(?:/\*)?\[[[(][$*#@]\{[^{}]{1,500}\}[\])]\](?:\*/)?`,
    String.raw`\$\{[^{}]{1,500}\}`,
    String.raw`</?(?:#|c:)[a-z]+\b[^<>]{0,500}>`,
  ],
  smarty: [
    String.raw`\{'[^'\n]{0,200}'\|(?:[^{}'\n]|'[^'\n]{0,200}'){1,500}\}`,
    String.raw`\{(?:\(*\$\w|/?(?:if|foreach|literal|strip|block)\b|else|include |assign |[lr]delim)[^{}]{0,500}\}`,
  ],
  at: [
    '@:|</?text>',
    between(String.raw`@\*`, String.raw`\*@`),
    String.raw`@\{(?:[^{}]|\{[^{}]{0,2000}\}){0,5000}\}`,
    String.raw`@(?:if|for|foreach|while|switch)\s*${PARENTHESES}(?:\s*\{(?!\s*"@|\{))?`,
    String.raw`(?<=\}\s{0,80})else(?:\s+if\s*${PARENTHESES})?\s*\{`,
    String.raw`(?<![\w@/])@(?!${KEYWORD})(?:${PARENTHESES}|[A-Za-z_]\w*(?:\??\.\w+|${PARENTHESES}|\[[^\]]{0,200}\])*)`,
  ],
};

/** Razor and Blade have no closing delimiter, so their code is looked for only in a text that shows one of these. */
export const AT_SIGN_LANGUAGE =
  /"@@(?:context|type)"|^[ \t]*@(?:model [A-Z]|inherits |extends\(|section\()|@(?:Model\.|Html\.Raw\(|ViewBag\.|ViewData\[|json\()/m;

const patternOf = (families: [string, string[]][]): RegExp =>
  new RegExp(families.map(([name, forms]) => `(?<${name}>${forms.join('|')})`).join('|'), 'g');
const WITH_AT_SIGN = patternOf(Object.entries(FAMILIES));
const DELIMITED = patternOf(Object.entries(FAMILIES).filter(([name]) => name !== 'at'));

/** The first that fits the text of a tag gives its role. */
const ROLES: [RegExp, TagRole][] = [
  [/^(?:\{\{-?\s*\/\*|\{\{~?!|\{\{--|\{#|<%(?:#|--|@)|@[*{:]|<\/?text>|\{%-?\s*comment\b)/, 'silent'],
  [/^(?:\{[{%]?|<%|<\?(?:php)?|<#|@|)[-~_\s}]*(?:else|elsif|elif|elseif|when|empty)\b/, 'else'],
  [/^(?:\{[{%]|<%|<\?(?:php)?|@)[-~_\s]*(?:end[a-z]*\b(?![.(_])|\})|^(?:\{\{?~?|<)\//, 'end'],
  [
    /^(?:\{[{%]?|<#|<c:|@)[-~\s]*(?:[#^]|(?:if\w*|unless|with|range|for|foreach|list|case|switch|while|block|define|capture)[\s(]|(?:strip|literal)\})/,
    'open',
  ],
  [/^(?:<%(?![=-])|<\?(?!=))[^]*(?:[{:]|\bdo(?:\s*\|[^|]*\|)?)[-_\s]*[%?]>$|^<%-?\s*(?:if|unless|case)\b/, 'open'],
  [/^\{\{-?\s*\$\w+\s*:?=|^\{%-?\s*(?:assign|set|load|raw|verbatim)\b|^<%\s|^<\?php\s+\$\w+\s*=/, 'silent'],
];

/** The tags in a text, in order. */
export function findTemplateTags(text: string): TemplateTag[] {
  return Array.from(text.matchAll(AT_SIGN_LANGUAGE.test(text) ? WITH_AT_SIGN : DELIMITED), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    text: match[0],
    role: ROLES.find(([pattern]) => pattern.test(match[0]))?.[1] ?? 'output',
    family: Object.keys(FAMILIES).find((name) => match.groups?.[name] !== undefined) as string,
  }));
}
