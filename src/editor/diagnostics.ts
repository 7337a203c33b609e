import { DiagnosticSeverity, DiagnosticTag, type Diagnostic, type Range } from 'vscode-languageserver';
import type { Message, Severity } from '../model/report.js';
import { ruleTag } from '../report/wording.js';
import type { Subject } from './subject.js';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** The place of a message. The protocol counts UTF-16 units as we do, but from 0. */
export function rangeOf({ location }: Message): Range {
  const { line = 1, column = 1, endLine = line, endColumn = column } = location ?? {};
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}

/** A message as an editor shows it. Clients filter by `code`, so the rule is named beside it. */
export function diagnosticOf(found: Message): Diagnostic {
  const { code, rule, severity, message, suggestion } = found;
  return {
    range: rangeOf(found),
    severity: SEVERITIES[severity],
    code,
    source: 'sdo-validate',
    message: (suggestion ? `${message} Suggestion: ${suggestion}` : message) + ruleTag(found),
    data: { rule },
    ...(code === 'superseded-term' && { tags: [DiagnosticTag.Deprecated] }),
  };
}

/** The findings of a document, with their fixes. Most files of a project hold no data, or are templates, and neither is a finding here. */
export async function messagesOf(subject: Subject | undefined): Promise<Message[]> {
  if (!subject?.isChecked || !/\S/.test(subject.text)) return [];
  const { messages } = await subject.validator.validate(subject.text, { ...subject.options, fixes: true });
  return messages.filter(({ code, rule }) => code !== 'no-data' && rule !== 'unbuilt-template');
}
