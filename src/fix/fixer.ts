import { validateTerm } from 'rdf-validate-datatype';
import type { RuleContext } from '../rules/context.js';
import { traitsOf } from '../model/catalogue/index.js';
import { merged } from '../model/merged.js';
import type { Change, Fix } from '../model/edit.js';
import type { Finding } from '../model/finding.js';
import { JsonKey, JsonNode } from '../model/json-tree.js';
import type { LineIndex } from '../model/lines.js';
import type { Format } from '../model/options.js';
import { Literal, XSD_STRING } from '../model/terms.js';
import { looksLikeJsonLd } from '../read/detect.js';
import { ADDITIONS } from './additions.js';
import { editOf, withoutOverlaps } from './changes.js';
import type { Correction } from './correction.js';
import { losesMeaning } from './losses.js';
import { certainBlocks } from './repairs.js';
import { isSafe } from './safety.js';
import { crossesQuote, disturbs } from './surroundings.js';
import { htmlChanges, mayPinValue } from './syntaxes/html.js';
import { jsonChanges } from './syntaxes/json.js';
import { tagAt } from './syntaxes/tag.js';
import { turtleChanges } from './syntaxes/turtle.js';
import { Target } from './target.js';
import { JSON_RULES } from '../rules/reading/json.js';

type Writer = (correction: Correction, target: Target) => Change[] | undefined;

/** The formats that can be fixed, each with what writes a correction outside its JSON. */
const WRITERS: Partial<Record<Format, Writer>> = {
  jsonld: () => undefined,
  html: htmlChanges,
  markdown: htmlChanges,
  turtle: turtleChanges,
  trig: turtleChanges,
  ntriples: turtleChanges,
  nquads: turtleChanges,
};

/** A data type that was written beside the value stays, so the new text must be a value of it. */
function fitsDatatype({ value, suggestion, replaces, span }: Correction, target: Target): boolean {
  if (value?.termType !== 'Literal' || value.datatype.equals(XSD_STRING) || value.value !== replaces) return true;
  const isBareNumber = /^[-+.\d]/.test(target.textOf(span));
  return isBareNumber || validateTerm(new Literal(suggestion, value.datatype));
}

function suggested(correction: Correction, write: Writer, target: Target): Change[] | undefined {
  const { rule, span, replaces, suggestion } = correction;
  // Broken syntax is corrected in the source text itself, which has no escapes to mind.
  if (traitsOf(rule.code).corrects === 'source')
    return target.textOf(span) === replaces ? [{ start: span.start, end: span.end, text: suggestion }] : undefined;
  if (!fitsDatatype(correction, target)) return undefined;
  return span instanceof JsonKey || span instanceof JsonNode
    ? jsonChanges(span, correction, target)
    : write(correction, target);
}

const movesLink = ({ rule, span }: Correction, target: Target): boolean =>
  traitsOf(rule.code).movesLinks === true && /^(?:a|area)$/.test(tagAt(span, target)?.name ?? '');

function proposal(finding: Finding, write: Writer, target: Target): [safe: boolean, Change[] | undefined] {
  const { rule, repair, repeats = [], suggestion, replaces } = finding;
  const span = finding.span ?? finding.edge?.statement.value;
  // In XHTML the wrapper is what lets the JSON hold & and <.
  if (rule === JSON_RULES['json-wrapper'] && target.isXml) return [false, undefined];
  if (repair) return [rule.safeIf?.includes('only-reading') ?? false, repair];
  if (!span || (!(span instanceof JsonNode) && crossesQuote(span, target))) return [false, undefined];
  if (suggestion === undefined || replaces === undefined) {
    const added = rule.adds && ADDITIONS[rule.adds](span, target);
    return [false, added && [added]];
  }
  const correction = merged(finding, { rule: finding.correctedBy ?? rule, span, suggestion, replaces });
  if (losesMeaning(correction)) return [false, undefined];
  const later = repeats.flatMap((each) => (each.span ? { ...correction, ...each, span: each.span } : []));
  const isCertain = isSafe(correction);
  // A repeat that is a guess waits for a finding of its own.
  const others = later.filter((each) => !isCertain || isSafe(each)).map((each) => suggested(each, write, target));
  const own = suggested(correction, write, target);
  const safe =
    isCertain && !movesLink(correction, target) && ![correction, ...later].some((each) => mayPinValue(each, target));
  return [safe, own && [own, ...others].flatMap((changes) => changes ?? [])];
}

function fixOf(finding: Finding, write: Writer, target: Target, lines: LineIndex): Fix | undefined {
  const [safe, proposed = []] = proposal(finding, write, target);
  // The names that share a prefix all ask for one change of its declaration.
  const changes = withoutOverlaps(proposed);
  if (!changes.length || disturbs(changes, target)) return undefined;
  return { safe, edits: changes.map((change) => editOf(change, lines)) };
}

/** Gives each of some findings its fix, where there is one. */
export function addFixes(
  { document: { source, format, lines, template, findings: ofReading }, options }: RuleContext,
  findings: Finding[],
): void {
  const write = format && WRITERS[format];
  if (!source || !write) return;
  const target = new Target(source, format);
  // A pattern such as *.json also names a tsconfig.json, whose comments and commas are right for its own readers.
  const isOtherJson =
    format === 'jsonld' && !options.snippet && ofReading.some(({ repair }) => repair) && !looksLikeJsonLd(source.text);
  const certain = certainBlocks(ofReading, target);
  for (const finding of findings) {
    if (isOtherJson && finding.repair) continue;
    // Nothing shows what a template's code makes of a repair.
    if (template && finding.rule.code === 'invalid-syntax') continue;
    finding.fix = fixOf(finding, write, target, lines);
    if (finding.fix && finding.block && !certain.has(finding.block)) finding.fix.safe = false;
  }
}
