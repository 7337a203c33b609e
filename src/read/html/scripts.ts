import type { Finding } from '../../model/finding.js';
import { quote } from '../../model/phrases.js';
import type { Span } from '../../model/statement.js';
import type { Source } from '../../model/source.js';
import { isJsonLdType } from './marks.js';
import type { PageData } from './page-data.js';
import { ruleOfCode } from '../../model/rule.js';

const HEAD = 64;

/** Whether a script begins as JSON-LD does, which is no valid JavaScript. */
export const startsAsJsonLd = (source: Source, { start, end }: Span): boolean =>
  end - start > 16 && /^\s*(?:\[\s*)?\{\s*"@context"/.test(source.slice(start, Math.min(end, start + HEAD)));

/** The finding for a script that holds JSON-LD under another type. */
export function mistypedScript(tag: Span, type: string | undefined): Finding {
  const fault = type ? `the type ${quote(type)}` : 'no type';
  const message = `The script has ${fault}, so readers skip its JSON-LD; write type="application/ld+json".`;
  return {
    rule: ruleOfCode('dropped-data'),
    message,
    span: tag,
    ...(type && { suggestion: 'application/ld+json', replaces: type }),
  };
}

/** Adds a script to a page, if it holds JSON-LD or is meant to. */
export function noteScript(
  page: PageData,
  source: Source,
  type: string | undefined,
  tagStart: number,
  content: Span,
): void {
  if (isJsonLdType(type)) return void page.scripts.push(content);
  const runs = !type?.trim() || /^\s*\w+\/javascript/i.test(type);
  if (runs ? startsAsJsonLd(source, content) : /json\W?ld\b|\bld\W?json/i.test(type ?? ''))
    page.lost.push(mistypedScript({ start: tagStart, end: content.start }, type));
}
