// Which findings in a template hold whatever its code writes, and what it cannot answer.
import { spanOf } from '../mapper/messages.js';
import type { Finding } from '../model/finding.js';
import { JsonNode } from '../model/json-tree.js';
import type { DocumentOptions } from '../model/options.js';
import { lastAtOrBefore } from '../model/source.js';
import type { Span } from '../model/statement.js';
import { FILLER, type Hole, type Template } from '../model/template.js';
import { SOURCE_RULES } from '../rules/reading/sources.js';

/** Another branch, or the template that includes this one, may have what these rules miss. */
const NEEDS_THE_PAGE = new Set([
  'repeated-key',
  'same-id-as-parent',
  'stray-itemprop',
  'redundant-stray-itemprop',
  'unconnected-part',
  'text-without-property',
  'role-without-value',
  'annotation-outside-action',
  'empty-main-value',
  'empty-optional-value',
  'value-out-of-reach',
]);
/** The faults of JSON that the text beside them shows. Any other may come from code anywhere in the script. */
const LOCAL_SYNTAX = new Set(['json-extra-comma', 'json-missing-comma', 'json-wrong-quotes', 'json-unquoted-key']);

/** Returns a test of whether a span meets one of some holes. */
function meeting(holes: Hole[]): (span: Span) => boolean {
  const starts = holes.map(({ start }) => start);
  return ({ start, end }) => (holes[lastAtOrBefore(starts, Math.max(start, end - 1))]?.end ?? 0) > start;
}

/** A span with the space and commas around it, and one character more. */
function widened({ start, end }: Span, text: string): Span {
  while (/[\s,]/.test(text.charAt(start - 1))) start--;
  while (/[\s,]/.test(text.charAt(end))) end++;
  return { start: start - 1, end: end + 1 };
}

/** Returns a test of whether a finding is about what the author of a template wrote out. */
export function certainIn({ holes, scripts, hasTypeByBranch }: Template, text: string): (finding: Finding) => boolean {
  const meetsCode = meeting(holes);
  const meetsGap = meeting(holes.filter(({ isValue }) => !isValue));

  function isSyntaxFault({ rule }: Finding, span: Span): boolean {
    if (meetsCode(span) && rule.name !== 'json-missing-comma') return false;
    if (LOCAL_SYNTAX.has(rule.name)) return !meetsGap(widened(span, text));
    const script = scripts.find(({ start, end }) => start <= span.start && span.start <= end);
    return !script || !meetsGap(script);
  }

  return (finding) => {
    const { rule, edge, value } = finding;
    const span = spanOf(finding);
    if (NEEDS_THE_PAGE.has(rule.name) || (value?.termType !== 'BlankNode' && value?.value.includes(FILLER)))
      return false;
    if (hasTypeByBranch && (rule.code === 'unexpected-property' || rule.code === 'unexpected-class')) return false;
    if (!span || edge) return true;
    if (rule.code === 'invalid-syntax') return isSyntaxFault(finding, span);
    return span instanceof JsonNode && span.kind === 'object' ? !meetsGap(span) : !meetsCode(span);
  };
}

/** A template must not pass a check that only its page can answer, since a build that fails may ship it as it is. */
export function unbuiltFindings({ expectType, expectFeatures, rules }: DocumentOptions): Finding[] {
  const rule = SOURCE_RULES['unbuilt-template'];
  if (expectType === undefined && !expectFeatures?.length && !rules?.[rule.name]) return [];
  const message = 'This is a template with its code still in it, and the check needs the page that is built from it.';
  return [{ rule, message }];
}
