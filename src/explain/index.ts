import { synonymAmong } from '../mapper/synonyms.js';
import { catalogue, type Code } from '../model/catalogue/index.js';
import { canonicalIri, localName, intendedIri, termName } from '../model/namespaces.js';
import { closest } from '../model/nearest.js';
import { OptionError, PROFILES } from '../model/options.js';
import { listOf, quote } from '../model/phrases.js';
import type { Rule } from '../model/rule.js';
import { rulesAround } from '../rules/names.js';
import { termIri, type TermInfo, type Vocabulary } from '../vocabulary/vocabulary.js';
import { loadDescriptions } from './descriptions.js';
import type { ClassExplanation, Explanation, FeatureSample } from './explanation.js';
import { explainFeature, featuresOf, fullName, isNamed, sampleOf, type ProfileFeature } from './features.js';
import type { Knowledge } from './knowledge.js';
import { propertySample } from './property-sample.js';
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

function unknown(
  name: string,
  vocabulary: Vocabulary,
  rules: readonly Rule[],
  features: ProfileFeature[],
): OptionError {
  const isOfProfile = name.includes('/') && rules.length > 0;
  const others = isOfProfile
    ? features.map(fullName)
    : [
        ...allTerms(vocabulary).map(({ iri }) => bareName(iri)),
        ...Object.keys(catalogue),
        ...features.map(({ feature }) => feature.name),
      ];
  const names = [...new Set([...others, ...rules.map((rule) => rule.name)])];
  const word = isOfProfile ? name : bareName(name);
  const holders = names.filter((each) => word.length > 3 && each.toLowerCase().includes(word.toLowerCase()));
  const guesses = [[synonymAmong(word, names) ?? []].flat(), closest(word, names), holders];
  const meant = guesses.find((each) => each.length > 0);
  const advice = meant ? ` Did you mean ${listOf(meant, 'or', 10)}?` : '';
  const kinds = `class, property, member, ${features.length > 0 ? 'feature, ' : ''}rule`;
  return new OptionError(`There is no ${kinds} or code ${quote(name)}.${advice}`);
}

/** The sample of a class is that of the feature which bears its name, or else of the first that it can have. */
function classSample({ name, features: own }: ClassExplanation, features: ProfileFeature[]): FeatureSample | undefined {
  const possible = features.filter(({ profile, feature }) =>
    own.some((each) => each.profile === profile && each.feature === feature.name),
  );
  return [...features.filter((each) => isNamed(each, name)), ...possible].map(sampleOf).find(Boolean);
}

/** A term with its description and a sample. `given` may be a path, whose first step is a class. */
async function explainInFull(
  term: TermInfo,
  given: string,
  features: ProfileFeature[],
  knowledge: Knowledge,
): Promise<Explanation> {
  const facts = await explainTerm(term, knowledge);
  const describe = await loadDescriptions(knowledge.vocabulary);
  const owner = /^(\w+)\./.exec(given)?.[1];
  const sample =
    facts.kind === 'property'
      ? await propertySample(given.endsWith('-input') ? `${facts.name}-input` : facts.name, owner, features, knowledge)
      : facts.kind === 'class' && classSample(facts, features);
  return { ...facts, ...describe(term.iri), ...(sample && { sample }) };
}

const ambiguous = (name: string, meanings: string[]): OptionError =>
  new OptionError(`${quote(name)} may be ${listOf(meanings)}. Name one of them.`);

/** The facts about a term, a feature, a rule or a code. Throws `OptionError` for any other name. */
export async function explain(given: string, knowledge: Knowledge): Promise<Explanation> {
  if (typeof given !== 'string') throw new OptionError('explain takes the name of a term, a rule or a code.');
  const { vocabulary, profiles = [] } = knowledge;
  const name = given.trim();
  if (Object.hasOwn(catalogue, name)) return explainCode(name as Code, knowledge);
  const rules = await rulesAround(name, profiles, vocabulary);
  const rule = rules.find((each) => each.name === name);
  if (rule) return explainRule(rule);

  const features = await featuresOf(profiles, vocabulary);
  const terms = termsNamed(propertyIn(name), vocabulary);
  // The class Recipe comes before the feature Recipe, and the feature Video before the property video.
  const isExact = terms.some(({ iri }) => bareName(iri) === bareName(propertyIn(name)));
  let named = isExact ? [] : features.filter((each) => isNamed(each, name));
  // As with a rule, a built-in profile need not be on, where the name can mean nothing else.
  if (named.length === 0 && terms.length === 0)
    named = (await featuresOf(PROFILES, vocabulary)).filter((each) => isNamed(each, name));
  if (named.length > 1) throw ambiguous(name, named.map(fullName));
  if (named[0]) return explainFeature(named[0], knowledge);

  if (terms.length > 1)
    throw ambiguous(
      name,
      terms.map(({ iri }) => termName(iri)),
    );
  if (!terms[0]) throw unknown(propertyIn(name), vocabulary, rules, features);
  return explainInFull(terms[0], name, features, knowledge);
}
