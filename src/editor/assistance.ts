import { CompletionItemKind, MarkupKind, type CompletionItem, type Hover, type Position } from 'vscode-languageserver';
import type { Completion } from '../assist/assistance.js';
import type { Subject } from './subject.js';

const KINDS: Record<Completion['kind'], CompletionItemKind> = {
  class: CompletionItemKind.Class,
  property: CompletionItemKind.Property,
  member: CompletionItemKind.EnumMember,
  keyword: CompletionItemKind.Keyword,
};

/** The completions at a position. */
export async function completionsAt(subject: Subject, position: Position): Promise<CompletionItem[]> {
  const { document, text, validator, options } = subject;
  const found = await validator.complete(text, document.offsetAt(position), options);
  if (!found) return [];
  const range = { start: document.positionAt(found.start), end: document.positionAt(found.end) };
  return found.items.map(({ kind, label, text: newText, detail, need, description, documentation }, index) => ({
    label,
    kind: KINDS[kind],
    detail: need ? `${detail} (${need})` : detail,
    documentation: [description, documentation].filter(Boolean).join('\n\n') || undefined,
    sortText: String(index).padStart(5, '0'),
    textEdit: { range, newText },
  }));
}

/** Descriptions, and the names of an extension or a profile, may be the user's text. They must not become markup. */
const escaped = (text: string): string => text.replace(/[\\`*_[\]<>&#|~]/g, '\\$&');

/** The hover at a position, in Markdown if the editor shows that. */
export async function hoverAt(subject: Subject, position: Position, inMarkdown: boolean): Promise<Hover | null> {
  const { document, text, validator, options } = subject;
  const found = await validator.hover(text, document.offsetAt(position), options);
  if (!found) return null;
  const { title, description, documentation } = found;
  const facts = [...(description?.split('\n') ?? []), ...found.facts];
  const links = documentation ? [documentation] : [];
  const paragraphs = inMarkdown
    ? [
        `**${escaped(title)}**`,
        ...facts.map(escaped),
        ...links.map((url) => `<${url.replace(/[\s<>]/g, encodeURIComponent)}>`),
      ]
    : [title, ...facts, ...links];
  return {
    contents: { kind: inMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value: paragraphs.join('\n\n') },
    range: { start: document.positionAt(found.start), end: document.positionAt(found.end) },
  };
}
