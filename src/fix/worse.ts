import { traitsOf, type Code } from '../model/catalogue/index.js';
import type { ParsedDocument } from '../model/document.js';
import type { Report, Severity } from '../model/report.js';

/** A document that has been checked, with fixes on its messages. */
export interface Checked {
  document: ParsedDocument;
  report: Report;
}

const countOf = ({ messages }: Report, level: Severity): number =>
  messages.filter(({ code, severity }) => severity === level && !traitsOf(code).demand).length;
const lossesOf = ({ findings }: ParsedDocument, loss: Code): number =>
  findings.filter(({ rule }) => rule.code === loss).length;

/**
 * What some fixes did to a document. It is `clean` when each took a finding away and none brought one, and `mixed`
 * when the whole is no worse, but one of several may have done harm.
 */
export function effectOf(before: Checked, after: Checked, fixes: number): 'clean' | 'mixed' | 'worse' {
  const errors = countOf(after.report, 'error') - countOf(before.report, 'error');
  const warnings = countOf(after.report, 'warning') - countOf(before.report, 'warning');
  const isWorse =
    (errors || warnings) > 0 ||
    (before.report.valid && !after.report.valid) ||
    // A value that is fixed may become the same as another.
    after.report.statements < before.report.statements - fixes ||
    [...new Set(after.document.findings.map(({ rule }) => rule.code))].some(
      (loss) => traitsOf(loss).loss && lossesOf(after.document, loss) > lossesOf(before.document, loss),
    );
  if (isWorse) return 'worse';
  const notes = countOf(after.report, 'info') - countOf(before.report, 'info');
  return errors + warnings + notes <= -fixes ? 'clean' : 'mixed';
}
