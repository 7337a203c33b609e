// Which fixes are safe: those whose meaning is certain. A rule names the proofs that hold for it, and any other fix is unsafe.
import { escapeIri } from '../model/iri.js';
import type { Proof } from '../model/rule.js';
import { decodeReferences, decodeUtf8 } from '../values/characters.js';
import type { Correction } from './correction.js';

type Test = (written: string, meant: string, correction: Correction) => boolean;

const nameOf = (text: string): string =>
  text
    .replace(/^.*[/#:](?=.)/s, '')
    .replace(/[\s_-]/g, '')
    .toLowerCase();
const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** The same name, apart from its letter case, its separators and its namespace. */
const sameName: Test = (written, meant) => nameOf(written) === nameOf(meant);

/** The same text, apart from letter case, and `_` for `-`, as in `usd` and `en_US`. */
const sameCode: Test = (written, meant) => written.replaceAll('_', '-').toLowerCase() === meant.toLowerCase();

/** A space after a separator or a file's extension may end the address, as in a list or a `srcset`. */
const AFTER_ADDRESS = /(?:[,;|/]|\.[a-z]\w{1,4})\s/i;

/** The same address, with what no URL may hold escaped. Its scheme is not guessed, and words are no address. */
const sameUrl: Test = (written, meant) =>
  /^(?:https?:\/\/|[/#.])/.test(written) && !AFTER_ADDRESS.test(written) && escapeIri(written) === meant;

/** A date or a time in its standard form. No date is suggested whose day and month could be swapped. */
const sameMoment: Test = (written, meant) =>
  /^(?:\d{4}-\d\d(?:-\d\d)?(?:T|$)|\d\d:\d\d)/.test(meant) &&
  (meant.includes(':') || !/\d:\d|\d\s?[ap]\.?m/i.test(written));

/** A duration whose units were written out. A clock such as 1:30:00 has hours first. A lone `m` may be months. */
const sameDuration: Test = (written, meant) =>
  /^P(?:T?[\d.]+[YMWDHS])+$/.test(meant) && (/[HS]/.test(meant) || !/^(?!PT).*\d\s*m\b/i.test(written));

/** The same number, with no currency or unit lost. A lone separator before three digits could be either kind. */
const sameNumber: Test = (written, meant) =>
  /^-?\d+(?:\.\d+)?$/.test(meant) &&
  /^[-\d\s.,']+$/.test(written) &&
  !/^-?\d{1,3}[.,]\d{3}$/.test(written) &&
  digitsOf(written) === digitsOf(meant);

/** Opening hours in their standard form. None are suggested that may end in the afternoon or at night. */
const sameHours: Test = (_, meant) => /^(?:Mo|Tu|We|Th|Fr|Sa|Su)(?:[-, ]|$)/.test(meant);

const sameTruth: Test = (_, meant) => meant === 'true' || meant === 'false';

/** The same text with its character references and its misread UTF-8 decoded, however often it was garbled. */
const sameText: Test = (written, meant) => {
  let [text, last] = [written, ''];
  while (text !== last) [text, last] = [decodeReferences(decodeUtf8(text)), text];
  return text.trim() === meant;
};

/** The name of a member in another case, or without its namespace. */
const sameMember: Test = (written, meant, correction) =>
  /^[\w\s-]+$/.test(written) && sameName(written, meant, correction);

/** A near miss of the type of JSON-LD. The page's own code may look for a script of any other type. */
const scriptType: Test = (written, meant) => meant === 'application/ld+json' && /\bld\b|ldjson|jsonld/i.test(written);
const always: Test = () => true;

const VALUES = [sameMember, sameCode, sameUrl, sameMoment, sameDuration, sameHours, sameNumber, sameTruth];

const PROOFS: Record<Proof, Test> = {
  always,
  'same-name': sameName,
  'same-code': sameCode,
  'same-url': sameUrl,
  'same-text': sameText,
  'same-value': (...given) => VALUES.some((test) => test(...given)),
  'script-type': scriptType,
};

/** Whether the suggestion of a finding is certain to say what its author meant. */
export const isSafe = (correction: Correction): boolean =>
  correction.rule.safeIf?.some((proof) =>
    PROOFS[proof](correction.replaces.trim(), correction.suggestion.trim(), correction),
  ) ?? false;
