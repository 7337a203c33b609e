import type { Finding } from '../../model/finding.js';
import { isAbsoluteIri, resolveIri } from '../../model/iri.js';
import { parseJsonInXml } from '../json/parse.js';
import { readJsonLd } from '../jsonld/block.js';
import { reportLimit, type Reading, type ReadSettings } from '../reading.js';
import type { Source } from '../../model/source.js';
import type { Span } from '../../model/statement.js';
import { HTML_RULES } from '../../rules/reading/html.js';
import type { PageData } from './page-data.js';
import { LazyPage } from './page/index.js';
import { isRendered } from './rendered.js';
import { scanPage } from './scan.js';
import { mayBeTemplate } from './template/signs.js';
import { declaresXml, startsWithComment } from './xhtml.js';

/** A `base` that is relative counts only where the page's own address is known. */
function withBase(settings: ReadSettings, page: PageData): ReadSettings {
  const baseIRI = page.base === undefined ? undefined : resolveIri(page.base.trim(), settings.baseIRI);
  return baseIRI && isAbsoluteIri(baseIRI) ? { ...settings, baseIRI } : settings;
}

/** A statement from a tag that readers do not understand is ours alone. */
function markCorrected({ statements, brokenBlocks }: Reading, lost: Finding[]): void {
  const tags = new Set(lost.map(({ span }) => span?.start));
  for (const { key, block } of statements) if (tags.has(key?.start)) brokenBlocks.add(block);
}

/** The rule for lost markup where the page has no other data. */
const IF_ONLY_DATA = new Map([
  [HTML_RULES['mistyped-script'], HTML_RULES['data-only-in-mistyped-script']],
  [HTML_RULES['disabled-script'], HTML_RULES['data-only-in-disabled-script']],
]);

function asOnlyData(finding: Finding): Finding {
  if (finding.rule.code === 'unread-data') return finding;
  return { ...finding, rule: IF_ONLY_DATA.get(finding.rule) ?? HTML_RULES['data-only-in-broken-html'] };
}

/** What a server sent, or a browser showed or saved, has been built, whatever it looks like. */
const isBuilt = ({ format, source }: Reading, { response, served }: ReadSettings, span: Span): boolean =>
  format !== 'html' || response?.url !== undefined || served !== undefined || isRendered(source as Source, span);

/** Reads the JSON-LD, Microdata and RDFa of the page in the source, from `start` up to `end`. */
export async function readHtml(reading: Reading, given: ReadSettings, start: number, end: number): Promise<void> {
  const source = reading.source as Source;
  const span = { start, end };
  const isXml = given.xhtml === true || declaresXml(source, span);
  const page =
    (!isXml && scanPage(source, span, given.limits.htmlDepth)) ||
    (await import('./parse.js')).parsePage(source, span, given.limits, isXml);
  const { scripts, lost, markup, limit } = page;
  if (!reading.template && !isBuilt(reading, given, span) && mayBeTemplate(source, scripts)) {
    const { readTemplate } = await import('./template/index.js');
    if (await readTemplate(reading, () => readHtml(reading, given, start, end))) return;
  }
  for (const script of page.named ?? []) reading.namedScripts.push(script);
  const settings = withBase(given, page);
  const earlier = reading.findings.length;
  // An example in Markdown does not speak for its file.
  const isWhole = reading.format !== 'markdown';
  if (isWhole) {
    reading.base = settings.baseIRI;
    const canonical = page.canonical && {
      ...page.canonical,
      value: resolveIri(page.canonical.value.trim(), settings.baseIRI),
    };
    reading.page = new LazyPage(source, span, isXml, settings.baseIRI, canonical, page.robots);
  }
  for (const script of scripts) {
    reading.block++;
    const parse = isXml && !startsWithComment(source, script) ? parseJsonInXml : undefined;
    await readJsonLd(reading, settings, script.start, script.end, parse);
  }
  if (markup) await (await import('./markup.js')).readMarkup(reading, settings, markup, end - start);
  if (limit) reportLimit(limit, reading);
  if (lost.length > 0) markCorrected(reading, lost);

  const isUnread = isWhole && !reading.template && reading.passesEmpty && source.includes('schema');
  const found = isUnread && lost.length === 0 && (await import('./unread.js')).findUnread(source, span);
  // What was dropped at the same tag is the same fault.
  if (found)
    reading.findings.push(...reading.findings.splice(earlier).filter(({ span }) => span?.start !== found.span?.start));
  for (const finding of found ? [found] : lost) reading.findings.push(isUnread ? asOnlyData(finding) : finding);
}
