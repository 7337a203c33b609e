import type { ProfileOption } from '../model/options.js';
import type { Report } from '../model/report.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

/** What a validator lends to the parts that explain it. */
export interface Knowledge {
  vocabulary: Vocabulary;
  profiles?: readonly ProfileOption[];
  /** Checks a JSON-LD object with the validator's profiles. */
  validate(data: object): Promise<Report>;
  /** Makes a function that checks with one profile alone, and with every rule at its own level. */
  validatorOf(profile: ProfileOption): Promise<Knowledge['validate']>;
}
