import { synonymAmong } from '../mapper/synonyms.js';
import { catalogue, type Code } from '../model/catalogue/index.js';
import { canonicalIri, localName, intendedIri, termName } from '../model/namespaces.js';
import { closest } from '../model/nearest.js';
import { OptionError } from '../model/options.js';
import { listOf, quote } from '../model/phrases.js';
import type { Rule } from '../model/rule.js';
import { rulesAround } from '../rules/names.js';
import { termIri, type TermInfo, type Vocabulary } from '../vocabulary/vocabulary.js';
import type { Explanation } from './explanation.js';
import type { Knowledge } from './knowledge.js';
import { explainCode, explainRule } from './rules.js';
import { allTerms, explainTerm } from './terms.js';

/** The last part of an IRI, or of a name with a prefix. */
const bareName = (name: string): string => localName(name).replace(/^.*:/, '');

/** The property at the end of a finding's path, as in `Product.offers[1].price`, or in an Action's `query-input`. */
const propertyIn = (name: string): string =>
  /^(?:[A-Z]\w*(?:\.\w+(?:\[\d+\])?)*\.)?(\w+)(?:-input|-output)?(?:\[\d+\])?$/.exec(name)?.[1] ?? name;

/** The terms that a name may stand for: by their IRI, by their name in any vocabulary, or else in another case. */
function termsNamed(name: string, vocabulary: Vocabulary): TermInfo[] {
  const exact = vocabulary.term(intendedIri(name) ?? canonicalIri(termIri(name.replace(/^schema:/, ''))));
  if (exact) return [exact];
  if (name.includes('/') && !vocabulary.governs(canonicalIri(name))) return [];
  const terms = [...new Set(allTerms(vocabulary).flatMap(({ iri }) => vocabulary.term(iri) ?? []))];
  const word = bareName(name);
  const alike = terms.filter(({ iri }) => bareName(iri).toLowerCase() === word.toLowerCase());
  const same = alike.filter(({ iri }) => bareName(iri) === word);
  return same.length > 0 ? same : alike;
}

function unknown(name: string, vocabulary: Vocabulary, rules: readonly Rule[]): OptionError {
  const isOfProfile = name.includes('/') && rules.length > 0;
  const others = isOfProfile
    ? []
    : [...allTerms(vocabulary).map(({ iri }) => bareName(iri)), ...Object.keys(catalogue)];
  const names = [...new Set([...others, ...rules.map((rule) => rule.name)])];
  const word = isOfProfile ? name : bareName(name);
  const holders = names.filter((each) => word.length > 3 && each.toLowerCase().includes(word.toLowerCase()));
  const guesses = [[synonymAmong(word, names) ?? []].flat(), closest(word, names), holders];
  const meant = guesses.find((each) => each.length > 0);
  const advice = meant ? ` Did you mean ${listOf(meant, 'or', 10)}?` : '';
  return new OptionError(`There is no class, property, member, rule or code ${quote(name)}.${advice}`);
}

/** The facts about a term, a rule or a code. Throws `OptionError` for any other name. */
export async function explain(given: string, knowledge: Knowledge): Promise<Explanation> {
  if (typeof given !== 'string') throw new OptionError('explain takes the name of a term, a rule or a code.');
  const name = given.trim();
  if (Object.hasOwn(catalogue, name)) return explainCode(name as Code, knowledge);
  const rules = await rulesAround(name, knowledge.profiles ?? [], knowledge.vocabulary);
  const rule = rules.find((each) => each.name === name);
  if (rule) return explainRule(rule);
  const terms = termsNamed(propertyIn(name), knowledge.vocabulary);
  if (terms.length > 1)
    throw new OptionError(`${quote(name)} may be ${listOf(terms.map(({ iri }) => termName(iri)))}. Name one of them.`);
  if (!terms[0]) throw unknown(propertyIn(name), knowledge.vocabulary, rules);
  return explainTerm(terms[0], knowledge);
}
