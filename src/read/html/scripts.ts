import type { Finding } from '../../model/finding.js';
import { quote } from '../../model/phrases.js';
import type { Span } from '../../model/statement.js';
import type { Source } from '../../model/source.js';
import { HTML_RULES } from '../../rules/reading/html.js';
import { isJsonLdType } from './marks.js';
import type { PageData } from './page-data.js';

const HEAD = 64;
/** Words that authors put in a type so that readers skip the script. */
const SWITCHED_OFF = /disabled?|deactivated?|inactive|(?<![a-z])(?:off|ignored?|unused|removed|commented)(?![a-z])/i;

/** Whether a script begins as JSON-LD does, which is no valid JavaScript. */
export const startsAsJsonLd = (source: Source, { start, end }: Span): boolean =>
  end - start > 16 && /^\s*(?:\[\s*)?\{\s*"@context"/.test(source.slice(start, Math.min(end, start + HEAD)));

/** The finding for a script that holds JSON-LD under another type. */
export function mistypedScript(tag: Span, type: string | undefined): Finding {
  const found = type ? `the type ${quote(type)}` : 'no type';
  const message = `The script has ${found}, so readers skip its JSON-LD; write type="application/ld+json".`;
  return {
    rule: HTML_RULES[type && SWITCHED_OFF.test(type) ? 'disabled-script' : 'mistyped-script'],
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
