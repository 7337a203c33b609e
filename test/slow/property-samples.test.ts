import { describe, expect, test } from 'vitest';
import { rulesOf } from '../../src/check/profiles/model.js';
import { featuresOf } from '../../src/explain/features.js';
import { createValidator, PROFILES } from '../../src/index.js';
import { bundledVocabulary } from '../../src/vocabulary/bundled.js';

describe.each(PROFILES.filter((profile) => profile !== 'best-practice'))('%s', async (profile) => {
  const validator = await createValidator({ profiles: [profile] });
  const features = (await featuresOf([profile], bundledVocabulary())).filter(({ feature }) => !feature.retired);

  test('each property that it asks for has an eligible sample, which lacks only other recommendations', async () => {
    const rules = features.flatMap(({ feature }) => rulesOf(feature.group)).filter(({ message }) => !message);
    const names = new Set(rules.flatMap(({ labels }) => labels.flatMap((label) => label.split('.'))));
    const without = [];
    for (const name of names) {
      const { sample } = await validator.explain(name);
      if (!sample) without.push(name);
      if (!sample) continue;
      expect(JSON.stringify(sample.data)).toContain(`"${name}":`);
      const { messages, features: results } = await validator.validate(sample.data);
      expect(messages.filter(({ code }) => code !== 'profile-recommended')).toEqual([]);
      const own = results.filter(({ feature }) => feature === sample.feature);
      expect(own.map(({ eligible }) => eligible)).toContain(true);
      expect(results.flatMap(({ invalidRecommended = [] }) => invalidRecommended)).toEqual([]);
      expect(own.flatMap((each) => each.missingRecommended).filter((path) => path.startsWith(`${name}.`))).toEqual([]);
    }
    // hasMenu has superseded menu.
    expect(without).toEqual(profile === 'google' ? ['menu'] : []);
  });
});
