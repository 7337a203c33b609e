// The rules of a profile are conditions on each other, so no list of them says what a class needs. The profile is
// asked instead: it checks an empty thing of the class, and then that thing with empty things inside it.
import type { FeatureResult } from '../model/feature.js';
import { localName } from '../model/namespaces.js';
import { analyseRange } from '../vocabulary/range.js';
import { termIri, type Vocabulary } from '../vocabulary/vocabulary.js';
import type { FeatureRequirements } from './explanation.js';
import type { Knowledge } from './knowledge.js';

/** How many levels of things are asked about. */
const LEVELS = 3;

/** A Dataset is the root of an RO-Crate only where the crate's metadata file is about it. */
const CRATE_ROOT = { '@id': './', '@reverse': { [termIri('about')]: { '@id': 'ro-crate-metadata.json' } } };

type Sample = { [property: string]: Sample };

/** The property paths of a requirement, of which any will do. */
export const choicesOf = (requirement: string): string[] => requirement.split(' or ');

function takesThings(vocabulary: Vocabulary, name: string): boolean {
  const { classes, forms } = analyseRange(vocabulary, vocabulary.properties.get(termIri(name))?.range ?? []);
  const isQuantity = (iri: string): boolean => vocabulary.isA(iri, termIri('Quantity'));
  return !classes.every(isQuantity) && forms.every((form) => form === 'Text' || form === 'URL');
}

/** Adds what a result lacks to what is known of its feature. `samples` are the things that were checked, by path. */
function note(feature: FeatureRequirements, result: FeatureResult, samples: Map<string, Sample>): void {
  const missing = { required: result.missingRequired, recommended: result.missingRecommended };
  for (const level of ['required', 'recommended'] as const)
    for (const requirement of missing[level]) {
      const choices = choicesOf(requirement);

      const path = [...samples.keys()].findLast((each) => choices.every((choice) => choice.startsWith(`${each}.`)));
      const holder = path ? (feature.within[path] ??= { required: [], recommended: [] }) : feature;
      const own = choices.map((choice) => (path ? choice.slice(path.length + 1) : choice)).join(' or ');
      if (!holder.required.includes(own) && !holder[level].includes(own)) holder[level].push(own);
    }
}

/** Gives the samples an empty thing for each missing property that takes one. */
function grow(samples: Map<string, Sample>, results: FeatureResult[], vocabulary: Vocabulary): void {
  const paths = results.flatMap((each) => [...each.missingRequired, ...each.missingRecommended]).flatMap(choicesOf);
  const before = new Map(samples);
  for (const path of paths) {
    const dot = path.lastIndexOf('.');
    const [holder, name] = [before.get(path.slice(0, Math.max(0, dot))), path.slice(dot + 1)];
    if (holder && !samples.has(path) && takesThings(vocabulary, name)) samples.set(path, (holder[termIri(name)] = {}));
  }
}

/** The features of the thing itself, and not of those inside it. */
async function resultsFor(thing: object, { validate }: Knowledge): Promise<FeatureResult[]> {
  const { features = [] } = await validate(thing);
  return features.filter(({ location }) => location?.pointer?.startsWith('/@type'));
}

const keyOf = ({ profile, feature }: Pick<FeatureResult, 'profile' | 'feature'>): string => `${profile} ${feature}`;

/** A feature that an empty thing lacks has never been seen to miss the things that were put in, so each is taken out. */
async function noteGiven(
  late: FeatureRequirements[],
  thing: object,
  root: Sample,
  knowledge: Knowledge,
): Promise<void> {
  for (const iri of late.length > 0 ? Object.keys(root) : []) {
    const name = localName(iri);
    const others = Object.fromEntries(Object.entries(root).filter(([key]) => key !== iri));
    const results = await resultsFor({ ...thing, ...others }, knowledge);
    for (const feature of late) {
      const result = results.find((each) => keyOf(each) === keyOf(feature));
      if ([...feature.required, ...feature.recommended].includes(name)) continue;
      if (!result || result.missingRequired.includes(name)) feature.required.push(name);
      else if (result.missingRecommended.includes(name)) feature.recommended.push(name);
    }
  }
}

/** What the features of the profiles ask of a thing that has only these members. */
async function askAbout(thing: object, knowledge: Knowledge): Promise<FeatureRequirements[]> {
  const features = new Map<string, FeatureRequirements>();
  const late: FeatureRequirements[] = [];
  const root: Sample = {};
  const samples = new Map([['', root]]);
  for (let level = 0; level < LEVELS; level++) {
    const results = await resultsFor({ ...thing, ...root }, knowledge);
    if (results.length === 0) break;
    for (const result of results) {
      const { profile, feature, documentation, retired } = result;
      const key = keyOf(result);
      const known = features.get(key) ?? {
        profile,
        feature,
        documentation,
        ...(retired && { retired }),
        required: [],
        recommended: [],
        within: {},
      };
      if (level > 0 && !features.has(key)) late.push(known);
      features.set(key, known);
      note(known, result, samples);
    }
    grow(samples, results, knowledge.vocabulary);
  }
  await noteGiven(late, thing, root, knowledge);
  return [...features.values()];
}

/** What the features of the validator's profiles ask of a thing with these types. */
export async function requirementsOf(types: readonly string[], knowledge: Knowledge): Promise<FeatureRequirements[]> {
  const plain = await askAbout({ '@type': types }, knowledge);
  if (!types.includes(termIri('Dataset'))) return plain;
  const asRoot = await askAbout({ '@type': types, ...CRATE_ROOT }, knowledge);
  return [...plain, ...asRoot.filter(({ profile, required }) => profile === 'ro-crate' && required.length > 0)];
}
