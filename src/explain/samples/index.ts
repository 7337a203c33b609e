import { profileSource, type ProfileName, type ProfileOption } from '../../model/options.js';
import { PLACES } from './google-places.js';
import { SHOPS } from './google-shops.js';
import { WORKS } from './google-works.js';
import type { Sample, Samples } from './parts.js';
import { CODEMETA, CROISSANT, PSYCH_DS, RO_CRATE, SCIENCE_ON_SCHEMA } from './research.js';

const SAMPLES: Record<ProfileName, Samples> = {
  google: { ...SHOPS, ...WORKS, ...PLACES },
  'psych-ds': PSYCH_DS,
  // Its features are advice on any data, and each of its rules says what to write.
  'best-practice': {},
  'ro-crate': RO_CRATE,
  croissant: CROISSANT,
  codemeta: CODEMETA,
  'science-on-schema': SCIENCE_ON_SCHEMA,
};

/** The samples of a feature, as whole documents that share no object. A user's own profile has none. */
export function samplesOf(profile: ProfileOption, feature: string): Sample[] {
  const { name, shapes } = profileSource(profile);
  const samples = shapes === undefined ? SAMPLES[name as ProfileName][feature] : undefined;
  return (samples ?? []).map((sample) => JSON.parse(JSON.stringify({ '@context': 'https://schema.org', ...sample })));
}
