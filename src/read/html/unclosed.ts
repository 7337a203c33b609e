// What is left open takes the markup after it for its text.
import type { Rule } from '../../model/rule.js';
import type { Source } from '../../model/source.js';
import type { Span } from '../../model/statement.js';
import { HTML_RULES } from '../../rules/reading/html.js';
import { carriesMarkup } from '../signs.js';
import type { PageData } from './page-data.js';

function note(page: PageData, source: Source, rule: Rule, lack: string, span: Span, end: number): void {
  if (!carriesMarkup(source.slice(span.end, end))) return;
  const message = `This ${lack}, so readers take the markup after it for its text.`;
  page.lost.push({ rule, message, span });
}

/** Reports a comment that never ends, if it hides data. */
export function noteOpenComment(page: PageData, source: Source, { start, end }: Span): void {
  note(page, source, HTML_RULES['unclosed-comment'], 'comment has no -->', { start, end: start + '<!--'.length }, end);
}

/** Reports an element that holds text and has no end tag, such as `<script/>`, if it hides data. */
export function noteOpenElement(page: PageData, source: Source, name: string, tagStart: number, content: Span): void {
  const tag = { start: tagStart, end: content.start };
  note(page, source, HTML_RULES['unclosed-element'], `element has no </${name}> of its own`, tag, content.end);
}
