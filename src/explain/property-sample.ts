// The sample of a property is cut from that of a feature. The profile itself says what can go, since its rules are
// conditions on each other.
import { rulesOf } from '../check/profiles/model.js';
import { termIri } from '../vocabulary/vocabulary.js';
import type { FeatureSample } from './explanation.js';
import { propertiesAskedBy, type ProfileFeature } from './features.js';
import type { Knowledge } from './knowledge.js';
import { samplesOf } from './samples/index.js';
import type { Sample, Value } from './samples/parts.js';

const thingsIn = (value: Value | undefined): Sample[] =>
  [value ?? []].flat().filter((each): each is Sample => typeof each === 'object');

/** The things on the shortest way from the top of a sample to one that has a property. */
function wayTo(property: string, sample: Sample): Sample[] | undefined {
  const ways = [[sample]];
  for (const way of ways) {
    const last = way.at(-1) as Sample;
    if (Object.keys(last).some((key) => isKeyOf(property, key))) return way;
    for (const [key, value] of Object.entries(last))
      if (key !== '@context') ways.push(...thingsIn(value).map((thing) => [...way, thing]));
  }
  return undefined;
}

const isKeyOf = (property: string, key: string): boolean => key === property || key === `${property}-input`;

/** Takes from the things of a way each other property without which the sample is still fit. */
async function prune(way: Sample[], property: string, isFit: () => Promise<boolean>): Promise<void> {
  // A property may be needed only beside one that goes later, so a second round follows.
  for (const [index, thing] of [...way.entries(), ...way.entries()])
    for (const [key, value] of Object.entries(thing)) {
      const next = way[index + 1];
      if (key.startsWith('@') || (next ? thingsIn(value).includes(next) : isKeyOf(property, key))) continue;
      const before = { ...thing };
      Reflect.deleteProperty(thing, key);
      if (await isFit()) continue;
      // Its keys come back in their order.
      for (const each of Object.keys(thing)) Reflect.deleteProperty(thing, each);
      Object.assign(thing, before);
    }
}

/**
 * A sample with a property that one of the features asks for. It is eligible, and its only findings are that other
 * recommended properties are missing. A sample of the class `owner` is preferred.
 */
export async function propertySample(
  property: string,
  owner: string | undefined,
  features: ProfileFeature[],
  knowledge: Knowledge,
): Promise<FeatureSample | undefined> {
  const isOwner = (thing: Sample): boolean =>
    owner !== undefined && knowledge.vocabulary.isA(termIri(String(thing['@type'])), termIri(owner));
  const candidates = features.flatMap((found) =>
    samplesOf(found.option, found.feature.name).flatMap((data) => {
      const way = wayTo(property, data);
      if (!way) return [];
      const asks = [property, `${property}-input`].some((name) => propertiesAskedBy(found.feature).has(name));
      return [{ ...found, data, way, asks, isOwn: way.some(isOwner) }];
    }),
  );
  const [best] = candidates.sort(
    (a, b) => Number(b.isOwn) - Number(a.isOwn) || Number(b.asks) - Number(a.asks) || a.way.length - b.way.length,
  );
  if (!best) return undefined;
  const { option, profile, feature, data, way } = best;
  const validate = await knowledge.validatorOf(option);
  const optional = new Set(
    features.flatMap((each) =>
      rulesOf(each.feature.group).flatMap(({ name, message, required }) => (message || required ? [] : name)),
    ),
  );
  await prune(way, property, async () => {
    const { messages, features: results = [] } = await validate(data);
    return (
      messages.every(({ rule }) => optional.has(rule)) &&
      results.some((each) => each.feature === feature.name && each.eligible)
    );
  });
  return { profile, feature: feature.name, data };
}
