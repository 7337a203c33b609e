// Which fixes are safe: those whose meaning is certain. A rule names the proofs that hold for it, and any other fix is
// unsafe. The check that found a fault has already misread the value, so each proof reads what was written anew.
import { escapeIri } from '../model/iri.js';
import { JsonKey } from '../model/json-tree.js';
import type { Proof } from '../model/rule.js';
import { isPlainUnitCode } from '../values/units.js';
import type { Correction } from './correction.js';
import { isDuration, readNumber } from './proofs/amounts.js';
import { readHours } from './proofs/hours.js';
import { readMoment } from './proofs/moments.js';
import { isGarbled } from './proofs/text.js';

type Test = (written: string, meant: string, correction: Correction) => boolean;

/** The address of schema.org, with any fault in what stands around its name. */
const SCHEMA_ADDRESS = /^(?:https?)?[:/]*(?:www\.)?schema[.,]org(?![\w.-])[/#]*/i;

const nameOf = (text: string): string =>
  text
    .replace(SCHEMA_ADDRESS, '')
    .replace(/^(?:schema|sdo):/i, '')
    .replace(/[\s_-]|\/$/g, '')
    .toLowerCase();

/** The same name, apart from its letter case and separators. Only a prefix of schema.org may go: `dc:title` is another term. */
const sameName: Test = (written, meant) => nameOf(written) === nameOf(meant);

/** The same text, apart from letter case, and `_` for `-`, as in `usd` and `en_US`. */
const sameCode: Test = (written, meant) => written.replaceAll('_', '-').toLowerCase() === meant.toLowerCase();

/** The same digits and letters, without the gaps that make them easier to read. */
const sameIdentifier: Test = (written, meant) => written.replace(/(?<=\w)[ -](?=\w)/g, '').toUpperCase() === meant;

/** A code in small letters. As a symbol, the same letters can be another unit: `mWh` is not `MWH`. */
const sameUnit: Test = (written, meant) => written.toUpperCase() === meant && isPlainUnitCode(meant);

/** A space beside a separator or after a file's extension may end the address, as in a list or a `srcset`. */
const AFTER_ADDRESS = /(?:[,;|/]|\.[a-z]\w{1,4})\s|\s\.{0,2}\//i;
/** Several words, or a bracket, may be a remark, unless a path or a file's extension follows them. */
const REMARK = /\s(?:[(["'<|–—-]|\S+\s)(?!.*(?:\/|\.[a-z]\w{1,4}(?:[?#]|$)))/i;

/** The same address, with what no URL may hold escaped. Its scheme is not guessed, and browsers drop a line break. */
const sameUrl: Test = (written, meant) =>
  /^(?:https?:\/\/|[/#.])[^\t\r\n]*$/.test(written) &&
  !AFTER_ADDRESS.test(written) &&
  !REMARK.test(written) &&
  escapeIri(written) === meant;

const sameMoment: Test = (written, meant, { property, edge }) =>
  readMoment(written, property ?? edge?.predicate) === meant;

const sameNumber: Test = (written, meant) => readNumber(written) === meant;

const sameHours: Test = (written, meant) => readHours(written)?.join() === meant.split(/[,;\s]+/).join();

const TRUTHS: Record<string, string[]> = { true: ['true', 'yes', '1'], false: ['false', 'no', '0'] };
const sameTruth: Test = (written, meant) =>
  Object.hasOwn(TRUTHS, meant) && TRUTHS[meant]?.includes(written.replace(SCHEMA_ADDRESS, '').toLowerCase()) === true;

/** The name of a member in another case, or without its namespace. */
const sameMember: Test = (written, meant, correction) => /[a-z]/i.test(meant) && sameName(written, meant, correction);

/** The host is schema.org's own, and nothing after it is lost. Another host may be another vocabulary. */
const sameNamespace: Test = (written, meant) =>
  SCHEMA_ADDRESS.test(written) && written.replace(SCHEMA_ADDRESS, '') === meant.replace(SCHEMA_ADDRESS, '');

/** A key such as `context` may be data of its own, unless it has the `@` of a keyword or names schema.org. */
const contextKey: Test = (written, _, { span }) =>
  written.includes('@') || (span instanceof JsonKey && SCHEMA_ADDRESS.test(String(span.member.value)));

/** The words of JSON-LD's type and no other. Any other word may switch the script off, or be what the page's code looks for. */
const scriptType: Test = (written, meant) =>
  meant === 'application/ld+json' &&
  /^(?:(?:application|text)\W)?(?:ld[\W_]{0,3}json|json[\W_]{0,3}ld)(?:;\s*charset=[\w-]+|;)?$/i.test(written);

const VALUES = [sameMember, sameUrl, sameMoment, isDuration, sameNumber, sameTruth];

/** The proofs of suggestions. That of repairs to JSON is about a whole block, and is in repairs.ts. */
const PROOFS: Record<Exclude<Proof, 'only-reading'>, Test> = {
  'same-name': sameName,
  'same-namespace': sameNamespace,
  'same-code': sameCode,
  'same-identifier': sameIdentifier,
  'same-unit': sameUnit,
  'same-url': sameUrl,
  'same-text': isGarbled,
  'same-hours': sameHours,
  'same-value': (...given) => VALUES.some((test) => test(...given)),
  'context-key': contextKey,
  'script-type': scriptType,
};

/** Whether the suggestion of a finding is certain to say what its author meant. */
export const isSafe = (correction: Correction): boolean =>
  correction.rule.safeIf?.some(
    (proof) =>
      proof !== 'only-reading' && PROOFS[proof](correction.replaces.trim(), correction.suggestion.trim(), correction),
  ) ?? false;
