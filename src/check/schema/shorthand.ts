// The shorthand text of action annotations: https://schema.org/docs/actions.html
import type { Edge } from '../../model/graph.js';
import type { Finding } from '../../model/finding.js';
import { nearest } from '../../model/nearest.js';
import { quote } from '../../model/phrases.js';
import { matches, NUMBER, whole } from '../../values/lexical.js';
import { parseShorthand, SHORTHAND_KEYS, type ShorthandToken } from '../../values/shorthand.js';
import { VOCABULARY_RULES as RULES } from '../../rules/vocabulary.js';

const KEYS = [...SHORTHAND_KEYS.keys()];
const BOUNDS = [
  ['min', 'max'],
  ['minlength', 'maxlength'],
] as const;

/** What a key takes, in words and as a test. As in HTML, a flag may have its own name as its value. */
const TAKES: Record<string, [inWords: string, fits: (value: string | undefined, key: string) => boolean]> = {
  flag: ['no value, true or false', (value, key) => !value || value === key || /^(?:true|false)$/i.test(value)],
  number: ['a number', (value) => matches(whole(NUMBER), value ?? '')],
  length: ['a whole number', (value) => /^\d+$/.test(value ?? '')],
  text: ['a value', (value) => value !== undefined],
};

function faultOf({ key, value }: ShorthandToken): Finding | undefined {
  const [inWords, fits] = TAKES[SHORTHAND_KEYS.get(key)?.takes ?? ''] ?? [];
  if (fits?.(value, key)) return undefined;
  if (fits) {
    const found = value === undefined ? 'but has none' : `not ${quote(value)}`;
    return { rule: RULES['invalid-shorthand-value'], message: `The shorthand key ${key} takes ${inWords}, ${found}.` };
  }
  const suggestion = nearest(key, KEYS) ?? KEYS.find((each) => SHORTHAND_KEYS.get(each)?.property === key);
  const message = `${quote(key)} is not a key of the shorthand; its keys are ${KEYS.join(', ')}.`;
  return { rule: RULES['unknown-shorthand-key'], message, suggestion, replaces: suggestion && key };
}

function* faultsOf(text: string): Iterable<Finding> {
  let tokens = parseShorthand(text);
  const tight = tokens.some(({ key }) => key.startsWith('=')) ? text.replace(/(?<=\S) +=\s*/g, '=') : text;
  if (tight !== text) {
    const message = 'The shorthand has a space before "=", so what follows is read as another key.';
    yield { rule: RULES['space-in-shorthand'], message, suggestion: tight, replaces: text };
    tokens = parseShorthand(tight);
  }
  const reported = new Set<string>();
  for (const token of tokens) {
    const fault = reported.has(token.key) ? undefined : faultOf(token);
    if (!fault) continue;
    reported.add(token.key);
    yield fault;
  }
  const number = (key: string): number => Number(tokens.find((token) => token.key === key)?.value || NaN);
  for (const [low, high] of BOUNDS) {
    if (number(low) > number(high) && !reported.has(low) && !reported.has(high))
      yield {
        rule: RULES['reversed-shorthand-bounds'],
        message: `In the shorthand, ${high} ${number(high)} is below ${low} ${number(low)}.`,
      };
  }
}

/** Checks the shorthand text of an annotation. */
export function checkShorthand(edge: Edge, findings: Finding[]): void {
  for (const fault of faultsOf(edge.value.value)) findings.push({ ...fault, edge, value: edge.value });
}
