import type { Report } from '../../model/report.js';
import { LimitError } from '../../read/reading.js';
import { sizeLimit, type BatchOptions } from '../batch-options.js';
import type { DocumentTask, SourceFinding } from '../task.js';
import { levelOf, ruleOfCode } from '../../model/rule.js';

/** Adds findings about the source as a whole to its report, at their levels. */
export function addFindings(report: Report, findings: SourceFinding[], task: DocumentTask, batch: BatchOptions): void {
  const messages = findings.flatMap(({ rule, message }) => {
    const severity = levelOf(rule, { ...batch.rules, ...task.options.rules });
    return severity === 'off'
      ? []
      : [{ code: rule.code, rule: rule.name, severity, message, location: { line: 1, column: 1 } }];
  });
  report.messages.unshift(...messages);
  report.valid &&= messages.every(({ severity }) => severity !== 'error');
}

/** The finding for a document that is too large to keep in memory, so that the validator never sees it. */
export function tooLarge(batch: BatchOptions): SourceFinding {
  const { message } = new LimitError(`The document is larger than ${sizeLimit(batch)} bytes`, 'documentSize');
  return { rule: ruleOfCode('limit-exceeded'), message };
}

/** The report of a document that was not read. */
export function emptyReport({ profiles }: BatchOptions): Report {
  return { valid: true, statements: 0, types: [], messages: [], ...(profiles?.length && { features: [] }) };
}
