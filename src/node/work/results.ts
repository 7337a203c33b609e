import type { DocumentOptions, RuleLevel } from '../../model/options.js';
import type { Report } from '../../model/report.js';
import { levelOf, type Rule } from '../../model/rule.js';
import type { SourceResult } from '../../report/result.js';
import type { BatchOptions } from '../batch-options.js';
import type { SourceFinding } from '../task.js';

type Identity = Omit<SourceResult, keyof Report>;

/** What tells one result from the others. */
export function identityOf({ source, finalUrl, archive, rendered, line, graph, url, stopped }: Identity): Identity {
  return {
    source,
    ...(finalUrl && { finalUrl }),
    ...(rendered && { rendered }),
    ...(archive && { archive }),
    ...(line && { line }),
    ...(graph && { graph }),
    ...(url && { url }),
    ...(stopped && { stopped }),
  };
}

/** The level of a rule for a source with these options of its own. */
export function levelFor(rule: Rule, own: DocumentOptions, batch: BatchOptions): RuleLevel {
  return levelOf(rule, own.rules ? { ...batch.rules, ...own.rules } : batch.rules);
}

/** Adds findings about the source as a whole to its report, at their levels. */
export function addFindings(
  report: Report,
  findings: SourceFinding[],
  own: DocumentOptions,
  batch: BatchOptions,
): void {
  const messages = findings.flatMap(({ rule, message }) => {
    const severity = levelFor(rule, own, batch);
    return severity === 'off'
      ? []
      : [{ code: rule.code, rule: rule.name, severity, message, location: { line: 1, column: 1 } }];
  });
  report.messages.unshift(...messages);
  report.valid &&= messages.every(({ severity }) => severity !== 'error');
}

/** The report of a document that was not read. */
export function emptyReport({ profiles }: BatchOptions): Report {
  return { valid: true, statements: 0, types: [], messages: [], ...(profiles?.length && { features: [] }) };
}
