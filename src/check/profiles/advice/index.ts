import type { ProfileOption } from '../../../model/options.js';
import type { Advice } from './advice.js';
import { TERM_NAMES, TOP_LEVEL_OBJECT } from './blocks.js';
import { DATA_VOCABULARY } from './data-vocabulary.js';
import { IDENTIFIERS } from './identifiers.js';
import { NATIVE_VALUES } from './native-values.js';
import { NOINDEX } from './noindex.js';

const ADVICE = [DATA_VOCABULARY, NOINDEX, TOP_LEVEL_OBJECT, TERM_NAMES, IDENTIFIERS, NATIVE_VALUES];

/** The rules that a profile has beside its shapes. A user's own has none, whatever its name. */
export const adviceOf = (profile: ProfileOption): Advice[] =>
  typeof profile === 'string' ? ADVICE.filter(({ name }) => name.startsWith(`${profile}/`)) : [];
