import type { Plan } from '../shapes/plan.js';
import { Literal } from '../model/terms.js';
import { fixDate, fixDuration, fixTime } from '../values/fix-dates.js';
import { fixBoolean, fixNumber, fixUrl } from '../values/fix-text.js';
import { fixAll, rulesOf } from '../rules/value/index.js';
import type { Form } from '../vocabulary/range.js';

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
  if (text.length > LONGEST) return undefined;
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
