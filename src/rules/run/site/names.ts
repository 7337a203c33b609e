// Whether two pages give a thing the same name.
import type { Edge, GraphNode } from '../../../model/graph.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { RuleContext } from '../../context.js';

const NAMES = ['name', 'headline', 'alternateName', 'legalName', 'alternativeHeadline'].map(termIri);
const MOST_NAMES = 4;
const LONGEST_NAME = 200;
/** The number of a later page, and the last word of a text that was cut short. */
const TAILS = /\b(?:page|seite|pagina) \d+(?: \S+ \d+)?|\S*(?:…|\.{3})$/g;
/** What parts a name from that of its variant or its site: `Lamp - red`, `Lamp (red)`, `Lamp | Quay`. */
const SEPARATOR = / [-–—|/] |, | \(/;

/** A name as its words, without case, accents and punctuation. */
export function wordsOf(name: string): string {
  const plain = name
    .slice(0, LONGEST_NAME)
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}|&#?\w+;|['’]/gu, '');
  return (plain.replace(TAILS, '').match(/[\p{L}\p{N}]+/gu) ?? []).join(' ');
}

/** The names of a thing, and the statement of the first. Undefined if it has none, or only one that is at fault. */
export function namesOf(
  node: GraphNode,
  context: RuleContext,
): { edge: Edge; forms: string[]; language: string } | undefined {
  const edges = NAMES.flatMap((property) => node.out(property)).filter((edge) => !edge.target && context.isSound(edge));
  const [edge] = edges;
  if (!edge) return undefined;
  const names = edges.slice(0, MOST_NAMES).map(({ value }) => value.value);
  const forms = [...new Set(names.flatMap((name) => [name, name.split(SEPARATOR, 1)[0] ?? '']).map(wordsOf))].filter(
    Boolean,
  );
  const stated = node.out(termIri('inLanguage')).find(({ target }) => !target);
  const language = ('language' in edge.value && edge.value.language) || stated?.value.value;
  return forms.length ? { edge, forms, language: language ?? '' } : undefined;
}

/** Whether one name has all the words of the other, or they differ only in spaces. */
export function isSameName(a: string, b: string): boolean {
  const [shorter = '', longer = ''] = a.length < b.length ? [a, b] : [b, a];
  const words = new Set(longer.split(' '));
  // Chinese, Japanese and Thai have no spaces between words.
  const isWithin = (word: string): boolean =>
    words.has(word) || (/[\u0e00-\u0eff\u3040-\u9fff]/.test(word) && longer.includes(word));
  return shorter.split(' ').every(isWithin) || a.replaceAll(' ', '') === b.replaceAll(' ', '');
}
