// Crawlers and tables put a page's data beside its URL: { "url": …, "jsonld": … }.
import type { JsonNode } from '../../model/json-tree.js';
import { parseJson } from '../../read/json/parse.js';
import { LimitError } from '../../read/reading.js';
import type { Limits } from '../../model/options.js';
import { withoutCredentials } from '../http/urls.js';

/** The document that a row holds. */
export interface Unwrapped {
  url: string | undefined;
  content: string;
  format: 'jsonld' | 'html';
}

const keys = (...names: string[]): RegExp => new RegExp(`^(?:${names.join('|').replaceAll(' ', '[-_+. ]?')})$`, 'i');

/** In the order of their claim to be the address of the page. */
const URL_KEYS = [
  '(?:final|loaded) url',
  'ur[li]',
  '(?:page|source|warc target|target) ur[li]',
  'link|loc|page|source|address',
].map((names) => keys(names));
const JSON_LD_KEY = keys('json lds?(?: (?:data|blocks|scripts))?', 'ld json');
/** These can hold anything, so their content must show that it is JSON-LD. */
const VAGUE_KEY = keys(
  'structured data',
  'schemas?(?: org)?',
  'markup',
  'data',
  'items',
  'json',
  'document',
  'content',
);
const HTML_KEY = keys('(?:raw )?html', 'body', 'content');
const KEYWORD = /"@(?:context|type|graph)\\?"/;
const CONTEXT = /"@context\\?"/;
/** Most dumps have plain rows, which this tells without parsing them. */
const MAY_BE_WRAPPED = /^\s*\{\s*"(?!@)/;

function urlOf({ children }: JsonNode): string | undefined {
  for (const pattern of URL_KEYS)
    for (const { key = '', value } of children)
      if (pattern.test(key) && typeof value === 'string' && /^(?:https?:\/\/|\/)/i.test(value))
        return withoutCredentials(value);
  return undefined;
}

/** The text of a row's data. Where that is one piece of plain JSON, it keeps its columns. */
function contentOf(row: string, members: JsonNode[]): string {
  const isText = ({ kind }: JsonNode): boolean => kind === 'string';
  const pieces = members
    .flatMap((member) => (member.items.some(isText) ? member.items : member))
    .filter(({ kind, value }) => kind !== 'null' && !(kind === 'string' && String(value).trim() === ''));
  const texts = pieces.map((piece) => (isText(piece) ? String(piece.value) : row.slice(piece.start, piece.end)));
  const [only] = pieces;
  if (!only || pieces.length > 1) return `[${texts.join(',')}]`;
  return ' '.repeat(isText(only) ? 0 : only.start) + texts.join('');
}

/** The row as a tree, unless it is past a limit, which reading it whole will report. */
function parsed(row: string, { jsonDepth, values }: Limits): { root: JsonNode; faultsAt: number[] } | undefined {
  try {
    const {
      roots: [root, another],
      faults,
    } = parseJson(row, 0, { jsonDepth, values, used: 0 });
    return root && !another ? { root, faultsAt: faults.map(({ span }) => span?.start ?? 0) } : undefined;
  } catch (error) {
    if (error instanceof LimitError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The document inside a row of JSON Lines. Undefined for a row that is a document itself. */
export function unwrapped(row: string, limits: Limits): Unwrapped | undefined {
  const { root, faultsAt = [] } = (MAY_BE_WRAPPED.test(row) && parsed(row, limits)) || {};
  if (!root || root.children.some(({ key = '' }) => /^@(?:context|type|graph|id)$/.test(key))) return undefined;
  const url = urlOf(root);
  const holds = (pattern: RegExp, { start, end }: JsonNode): boolean => pattern.test(row.slice(start, end));
  const isPage = ({ key = '', value }: JsonNode): boolean =>
    HTML_KEY.test(key) && typeof value === 'string' && /^\s*</.test(value);
  const isData = (member: JsonNode): boolean =>
    JSON_LD_KEY.test(member.key ?? '') ||
    (url !== undefined && VAGUE_KEY.test(member.key ?? '') && !isPage(member) && holds(KEYWORD, member));
  if (!root.children.some(isData)) {
    const page = url !== undefined && !faultsAt.length && root.children.find(isPage);
    return page ? { url, content: String(page.value), format: 'html' } : undefined;
  }
  const data = root.children.filter((member) => isData(member) || (member.kind !== 'string' && holds(CONTEXT, member)));
  if (!faultsAt.every((at) => data.some(({ kind, start, end }) => kind !== 'string' && start <= at && at < end)))
    return undefined;
  return { url, content: contentOf(row, data), format: 'jsonld' };
}
