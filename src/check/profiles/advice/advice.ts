import type { Finding } from '../../../model/finding.js';
import { sentence } from '../wording.js';
import { ruleOfCode } from '../../../model/rule.js';

/** A finding of the `best-practice` profile. */
export function advice(practice: string, ending: string, details: Partial<Finding>): Finding {
  return { rule: ruleOfCode('best-practice'), message: sentence('best-practice', [practice], ending), ...details };
}
