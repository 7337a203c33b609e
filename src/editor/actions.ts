import { CodeActionKind, type CodeAction, type CodeActionParams, type WorkspaceEdit } from 'vscode-languageserver';
import { fixLabel } from '../assist/fix-label.js';
import type { Edit } from '../model/edit.js';
import { shorten } from '../model/phrases.js';
import type { Message } from '../model/report.js';
import { counted } from '../report/wording.js';
import { diagnosticOf, messagesOf, rangeOf } from './diagnostics.js';
import type { Subject } from './subject.js';

const { QuickFix } = CodeActionKind;
/** The action that an editor can run on saving. It makes no guesses. */
const FIX_ALL = `${CodeActionKind.SourceFixAll}.sdo-validate`;

/** The kinds of action that the server offers. */
export const ACTION_KINDS = [QuickFix, FIX_ALL];

function editOf({ document }: Subject, edits: Edit[]): WorkspaceEdit {
  const changes = edits.map(({ start, end, text }) => ({
    range: { start: document.positionAt(start), end: document.positionAt(end) },
    newText: text,
  }));
  return { changes: { [document.uri]: changes } };
}

function quickFix(subject: Subject, message: Message): CodeAction[] {
  if (!message.fix) return [];
  const { action, text } = fixLabel(message);
  const { safe, edits } = message.fix;
  const title = text ? `${action} ${shorten(text)}` : `${action}: ${message.message}`;
  return [
    { title, kind: QuickFix, diagnostics: [diagnosticOf(message)], isPreferred: safe, edit: editOf(subject, edits) },
  ];
}

interface FixAll {
  fixed: number;
  action: CodeAction;
  /** Whether fixes are left that were not tried. */
  leavesGuesses: boolean;
}

async function fixAll(subject: Subject, unsafeFixes: boolean): Promise<FixAll> {
  const { fixed, edits, report } = await subject.validator.fix(subject.text, { ...subject.options, unsafeFixes });
  const title = `Fix all: ${counted(fixed, 'finding')}, ${unsafeFixes ? 'with likely guesses' : 'with no guesses'}`;
  const leavesGuesses = report.messages.some(({ fix }) => fix);
  return { fixed, leavesGuesses, action: { title, kind: QuickFix, edit: editOf(subject, edits) } };
}

/** The fixes of the findings that touch a range. With them come those of the whole document, where they do more. */
async function quickFixes(subject: Subject, { range }: CodeActionParams): Promise<CodeAction[]> {
  const { document } = subject;
  const isTouched = (message: Message): boolean => {
    const { start, end } = rangeOf(message);
    return (
      document.offsetAt(start) <= document.offsetAt(range.end) &&
      document.offsetAt(range.start) <= document.offsetAt(end)
    );
  };
  const actions = (await messagesOf(subject)).filter(isTouched).flatMap((message) => quickFix(subject, message));
  if (actions.length === 0) return actions;
  const safe = await fixAll(subject, false);
  const likely = safe.leavesGuesses ? await fixAll(subject, true) : safe;
  if (safe.fixed > 0 && likely.fixed > 1) actions.push(safe.action);
  if (likely.fixed > Math.max(1, safe.fixed)) actions.push(likely.action);
  return actions;
}

/** The code actions that an editor asks for. */
export async function actionsFor(subject: Subject, request: CodeActionParams): Promise<CodeAction[]> {
  const { only = [QuickFix] } = request.context;
  const wants = (kind: string): boolean => only.some((each) => `${kind}.`.startsWith(`${each}.`));
  const actions = wants(QuickFix) ? await quickFixes(subject, request) : [];
  const all = subject.isChecked && wants(FIX_ALL) ? await fixAll(subject, false) : undefined;
  return all?.fixed ? [...actions, { ...all.action, kind: FIX_ALL }] : actions;
}
