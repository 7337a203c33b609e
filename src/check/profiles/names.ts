// The names of a profile's rules: `google/merchant-listing/offers-shipping-details`. Users store them, so they come
// from the names of shapes, from paths and from kinds of constraint, and never from a message or from order.
import { RDF, RDFS, SCHEMA, SH } from '../../model/namespaces.js';
import type { Term } from '../../model/terms.js';
import { propertiesOf, type Path } from '../../shapes/path.js';
import type { ShapeStore } from '../../shapes/rdf/store.js';
import type { ProfileRule } from './model.js';

const WORDING = new Set([`${SH}message`, `${SH}description`, `${SH}order`, `${RDFS}label`, `${RDFS}comment`]);

/** A text as lower-case words with hyphens. A letter with no form in ASCII is given by its number. */
export function slugOf(text: string): string {
  const words = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$& ')
    .toLowerCase()
    .replace(/(?![a-z\d])[\p{L}\p{N}]/gu, (letter) => ` u${letter.codePointAt(0)?.toString(16)} `);
  return words.match(/[a-z\d]+/g)?.join('-') ?? 'unnamed';
}

/** The steps of a path and the name of a rule as one slug. Words that end one step and begin the next are said once. */
export function joinedSlug(steps: string[]): string {
  const words: string[] = [];
  for (const step of steps.filter(Boolean)) {
    const next = slugOf(step).split('-');
    let overlap = Math.min(words.length, next.length - 1);
    while (overlap > 0 && String(words.slice(-overlap)) !== String(next.slice(0, overlap))) overlap--;
    words.push(...next.slice(overlap));
  }
  return words.join('-');
}

/** What the names of a profile's rules begin with. */
export const prefixOf = (profile: string): string => `${slugOf(profile)}/`;

function constraintsOf(term: Term, store: ShapeStore, around: string[]): string {
  if (term.termType !== 'BlankNode') return term.value;
  if (around.includes(term.value)) return '';
  const parts = store.quads
    .filter(({ subject, predicate }) => subject.equals(term) && !WORDING.has(predicate.value))
    .map(({ predicate, object }) => `${predicate.value} ${constraintsOf(object, store, [...around, term.value])}`);
  return `[${parts.sort().join()}]`;
}

/** The FNV-1a hash of a text, as a few characters. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const letter of text) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x1000193);
  return (hash >>> 0).toString(36);
}

/** What tells a path from one with the same names in other vocabularies. Empty for one that keeps to schema.org. */
export function digestOfPath(path: Path | undefined): string {
  const properties = path === undefined ? [] : propertiesOf(path);
  return properties.every((iri) => iri.startsWith(SCHEMA) || iri.startsWith(RDF)) ? '' : hashOf(properties.join(' '));
}

/** A few characters that stand for a shape: for its IRI, or else for its constraints. */
export const digestOf = (shape: Term, store: ShapeStore): string => hashOf(constraintsOf(shape, store, []));

function levelWord({ code, required }: ProfileRule): string {
  if (code === 'profile-required') return 'required';
  return required ? 'needed' : code === 'best-practice' ? 'advised' : 'recommended';
}

/** Where different rules have one stem, tells them apart: by their levels, and then by their constraints. */
export function makeNamesDistinct(rules: readonly ProfileRule[]): void {
  const byStem = new Map<string, ProfileRule[]>();
  for (const rule of rules) if (!byStem.get(rule.stem)?.push(rule)) byStem.set(rule.stem, [rule]);
  for (const [stem, sharers] of byStem) {
    if (sharers.length === 1) continue;
    for (const rule of sharers) {
      const peers = sharers.filter((each) => levelWord(each) === levelWord(rule));
      const digest = peers.length > 1 ? rule.digest() : '';
      const isAlone = !digest || peers.every((each) => each.digest() === digest);
      const endings = [peers.length < sharers.length && levelWord(rule), !isAlone && digest];
      rule.name = [stem, ...endings].filter(Boolean).join('-');
    }
  }
}
