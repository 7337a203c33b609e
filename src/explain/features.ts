import { pathsOf, rulesOf, type Feature } from '../check/profiles/model.js';
import { prefixOf, slugOf } from '../check/profiles/names.js';
import { loadProfile } from '../check/profiles/sources.js';
import { termName } from '../model/namespaces.js';
import { profileSource, type ProfileOption } from '../model/options.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import type { FeatureExplanation, FeatureRequirements, FeatureSample, Requirements } from './explanation.js';
import type { Knowledge } from './knowledge.js';
import { requirementsOf } from './requirements.js';
import { samplesOf } from './samples/index.js';

/** A feature, with the profile that has it. */
export interface ProfileFeature {
  option: ProfileOption;
  profile: string;
  feature: Feature;
}

/** The features of some profiles. Of those that share a name in one profile, the first stands for all. */
export async function featuresOf(options: readonly ProfileOption[], vocabulary: Vocabulary): Promise<ProfileFeature[]> {
  const all: ProfileFeature[] = [];
  for (const option of new Set(options)) {
    const { features } = await loadProfile(option, vocabulary);
    for (const feature of features)
      if (features.find(({ name }) => name === feature.name) === feature)
        all.push({ option, profile: profileSource(option).name, feature });
  }
  return all;
}

/** A feature as the names of its rules begin, such as `google/merchant-listing`. */
export const fullName = ({ profile, feature }: ProfileFeature): string =>
  prefixOf(profile) + slugOf(feature.name.replace(' (retired)', ''));

/** Whether a name is that of a feature, as a report or a rule spells it. */
export function isNamed(found: ProfileFeature, name: string): boolean {
  const { profile, feature } = found;
  const prefix = prefixOf(profile);
  const slug = slugOf(name.startsWith(prefix) ? name.slice(prefix.length) : name);
  return prefix + slug === fullName(found) || slug === slugOf(feature.name);
}

/** The sample of a whole feature. */
export function sampleOf({ option, profile, feature }: ProfileFeature): FeatureSample | undefined {
  const [data] = samplesOf(option, feature.name);
  return data && { profile, feature: feature.name, data };
}

/** What the rules of a feature name. It serves for those that a thing has only in some setting, as a carousel does. */
function declaredRequirements({ group }: Feature): Pick<FeatureRequirements, keyof Requirements | 'within'> {
  const top: Requirements = { required: [], recommended: [] };
  const within: Record<string, Requirements> = {};
  for (const { message, prefix, labels, required } of rulesOf(group)) {
    if (message) continue;
    const holder = prefix ? (within[prefix.slice(0, -1)] ??= { required: [], recommended: [] }) : top;
    const names = holder[required ? 'required' : 'recommended'];
    if (!names.includes(labels.join(' or '))) names.push(labels.join(' or '));
  }
  return { ...top, within };
}

/** The names of the properties that a feature asks for, at any depth. */
export function propertiesAskedBy({ group }: Feature): Set<string> {
  return new Set(rulesOf(group).flatMap((rule) => pathsOf(rule).flatMap((path) => path.split('.'))));
}

/** What a feature is for and asks, with a sample. */
export async function explainFeature(found: ProfileFeature, knowledge: Knowledge): Promise<FeatureExplanation> {
  const { option, profile, feature } = found;
  const { name, documentation, retired, classes } = feature;
  const validate = await knowledge.validatorOf(option);
  const asked = classes.length > 0 ? await requirementsOf(classes.slice(0, 1), { ...knowledge, validate }) : [];
  const { required, recommended, within } =
    asked.find((each) => each.feature === name) ?? declaredRequirements(feature);
  const sample = sampleOf(found);
  return {
    kind: 'feature',
    name,
    profile,
    ...(documentation && { documentation }),
    ...(retired && { retired: true, description: retired }),
    classes: classes.map(termName),
    required,
    recommended,
    within,
    ...(sample && { sample }),
  };
}
