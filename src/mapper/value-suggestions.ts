import type { ParsedDocument } from '../model/document.js';
import type { Edge } from '../model/graph.js';
import { hasSpaceInHandle } from '../values/hosts.js';
import type { Plan } from '../shapes/plan.js';
import { Literal } from '../model/terms.js';
import { fixDate, fixDuration, fixTime } from '../values/fix-dates.js';
import { fixBoolean, fixNumber, fixUrl } from '../values/fix-text.js';
import { fixAll, rulesOf } from '../rules/value/index.js';
import type { Form } from '../vocabulary/range.js';
import { writtenAttribute } from './written.js';

/** Longer text is no typo in a date, a number or a URL. */
const LONGEST = 2000;

const FIXERS: Record<Form, (text: string) => string | undefined> = {
  Text: () => undefined,
  URL: (text) =>
    /^(?:\S*[./]|[a-z]+:|.*: https?:)\S/i.test(text) || /\.\w{3,4}$/.test(text) ? fixUrl(text) : undefined,
  Boolean: fixBoolean,
  Integer: (text) => fixNumber(text, true),
  Number: fixNumber,
  DateTime: fixDate,
  Date: (text) => fixDate(text)?.replace(/T.*/, ''),
  Time: fixTime,
  Duration: fixDuration,
};

/** The text that a value was meant to be. It is offered only if it would get no message itself. */
export function fixValue(text: string, property: string, { range, format, value: test }: Plan): string | undefined {
  if (text.length > LONGEST || hasSpaceInHandle(text)) return undefined;
  const forms = (Object.keys(FIXERS) as Form[]).filter(
    (form) => range?.forms.includes(form) && (form === 'URL' || text.length < 100),
  );
  for (const fix of [format?.fix, ...forms.map((form) => FIXERS[form])]) {
    const proposed = fix?.(text);
    const fixed = proposed && fixAll(proposed, rulesOf(property, range));
    if (fixed && fixed !== text && !test(new Literal(fixed))) return fixed;
  }
  return undefined;
}

/** Where microformats, themes and scripts for relative times keep the exact form of what an element shows. */
const EXACT_FORM_IN = ['datetime', 'title', 'data-datetime', 'data-date', 'data-time', 'value'];
const TIMES: readonly Form[] = ['Date', 'DateTime', 'Time', 'Duration'];

/** A date, time or duration that an element has in an attribute which readers do not look at. */
export function valueInAttribute({ statement }: Edge, plan: Plan, document: ParsedDocument): string | undefined {
  if (!plan.range?.forms.some((form) => TIMES.includes(form))) return undefined;
  // A bare number would pass as a year.
  return EXACT_FORM_IN.map((name) => writtenAttribute(name, statement.value, document)?.trim()).find(
    (text) => text && /^P|\d[-:]\d/.test(text) && !plan.value(new Literal(text)),
  );
}
