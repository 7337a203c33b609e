import type { Finding } from '../../model/finding.js';
import { quote } from '../../model/phrases.js';
import type { Span } from '../../model/statement.js';
import type { Source } from '../../model/source.js';
import { HTML_RULES } from '../../rules/reading/html.js';
import { isJsonLdType } from './marks.js';
import type { PageData } from './page-data.js';
import { decodeAttribute } from './references.js';
import { parseTag } from './tags.js';

const HEAD = 64;
const YAML_LD_TYPE = /^\s*application\/ld\+yaml\s*(?:;|$)/i;
const LONGEST_NAME = 100;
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

/** Plugins label their scripts, which tells the owner of a site whose block a fault is in. */
function noteName(page: PageData, source: Source, start: number, content: Span): void {
  const tag = source.slice(start, content.start);
  if (!/(?:id|class)\s*=/i.test(tag)) return;
  const { attributes } = parseTag(tag, 0);
  const written = attributes.get('id')?.trim() || attributes.get('class')?.trim();
  const name = written && decodeAttribute(written).replace(/\s+/g, ' ').slice(0, LONGEST_NAME);
  if (name) (page.named ??= []).push({ start, end: content.end, name });
}

/** Adds a script to a page, if it holds JSON-LD or is meant to. */
export function noteScript(
  page: PageData,
  source: Source,
  type: string | undefined,
  tagStart: number,
  content: Span,
): void {
  const runs = !type?.trim() || /^\s*\w+\/javascript/i.test(type);
  if (isJsonLdType(type)) page.scripts.push(content);
  else if (YAML_LD_TYPE.test(type ?? '')) {
    const message =
      'The script holds YAML-LD, which is not checked in a page; write it as JSON-LD, or check it as a file.';
    page.lost.push({ rule: HTML_RULES['yaml-ld-script'], message, span: { start: tagStart, end: content.start } });
  } else if (runs ? startsAsJsonLd(source, content) : /json\W?ld\b|\bld\W?json/i.test(type ?? ''))
    page.lost.push(mistypedScript({ start: tagStart, end: content.start }, type));
  else return;
  noteName(page, source, tagStart, content);
}
