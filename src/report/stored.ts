import { STORED_VERSION } from './json.js';
import type { StoredOutcome } from './result.js';

type Test = (value: unknown) => boolean;

const text: Test = (value) => typeof value === 'string';
const count: Test = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const flag: Test = (value) => typeof value === 'boolean';
const matching =
  (pattern: RegExp): Test =>
  (value) =>
    text(value) && pattern.test(value as string);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const all = (names: string, test: Test): Record<string, Test> =>
  Object.fromEntries(names.split(' ').map((name) => [name, test]));

/** An object with these members. Others are let through, since a later release may add some. */
function object(required: Record<string, Test>, optional: Record<string, Test> = {}): Test {
  const members = Object.entries({ ...optional, ...required });
  return (value) =>
    typeof value === 'object' &&
    value !== null &&
    members.every(([name, test]) => {
      const member = (value as Record<string, unknown>)[name];
      return member === undefined ? !(name in required) : test(member);
    });
}

const location = object({}, { ...all('line column endLine endColumn', count), pointer: text });
const DEEPEST_PATH = 100;
function path(value: unknown, depth = 0): boolean {
  if (text(value)) return true;
  if (typeof value !== 'object' || value === null || depth > DEEPEST_PATH) return false;
  const isStep =
    Array.isArray(value) || /^(?:anyOf|inverse|zeroOrMore|oneOrMore|zeroOrOne)$/.test(Object.keys(value).join());
  return isStep && Object.values(value).every((each) => path(each, depth + 1));
}
const excerpt = object(all('before marked after', text), { line: count });
const message = object(
  { code: matching(/^[a-z-]+$/), severity: matching(/^(?:error|warning|info)$/), message: text },
  {
    ...all('focus property value datatype language missing suggestion replaces path graph shape constraint', text),
    ...all('rule block', text),
    ...all('expected httpTerms', listOf(text)),
    propertyPath: path,
    location,
    excerpt,
    origin: object({ file: text, location }, { excerpt, indirect: flag }),
    fix: object({ safe: flag, edits: listOf(object({ text, location })) }),
  },
);
const feature = object(
  { ...all('profile feature', text), eligible: flag, ...all('missingRequired missingRecommended', listOf(text)) },
  { ...all('invalidRequired notes', listOf(text)), ...all('documentation path', text), retired: flag, location },
);
const stopped = object({ start: text, ...all('pages unchecked', count) }, { more: flag });
/** No run nests things this deep, and a reader of them must not overflow its stack. */
const DEEPEST_THING = 100;
const thing = (value: unknown, depth = 0): boolean =>
  depth < DEEPEST_THING &&
  object({}, { '@id': text, '@type': listOf(text) })(value) &&
  Object.entries(value as object).every(
    ([key, values]) => key === '@id' || listOf((each) => text(each) || thing(each, depth + 1))(values),
  );
const madeBy = object({}, { ...all('version schemaorg', text), options: object({}) });
const isFailure = object(all('source failure', text), { stopped, madeBy });
const isResult = object(
  { source: text, valid: flag, statements: count, messages: listOf(message) },
  {
    ...all('finalUrl archive graph url canonical', text),
    ...all('line accepted fixed', count),
    ...all('indexable template', flag),
    failure: () => false,
    stopped,
    madeBy,
    ...all('types httpTerms', listOf(text)),
    features: listOf(feature),
    data: listOf((each) => thing(each)),
  },
);

/** Reads a line of `--format jsonl`. Returns what is wrong with it, as the end of a sentence, if it is none. */
export function parseStored(line: string): StoredOutcome | string {
  try {
    // The first release wrote neither a version nor the types, and the first two no rules.
    const { version = STORED_VERSION, ...members } = JSON.parse(line);
    if (count(version) && version > STORED_VERSION) return `has version ${version}, which needs a newer sdo-validate`;
    if (isFailure(members)) {
      const { source, failure, stopped, madeBy } = members;
      return { source, failure, ...(stopped && { stopped }), ...(madeBy && { madeBy }) };
    }
    if (isResult(members)) {
      for (const each of members.messages) each.rule ??= each.code;
      return Object.assign(members, { types: members.types ?? [] });
    }
  } catch {
    // It is not JSON, or is cut off.
  }
  return 'is not a whole result of --format jsonl';
}
