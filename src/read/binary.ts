import type { Finding } from '../model/finding.js';
import { SOURCE_RULES } from '../rules/reading/sources.js';

const UNPACK = 'unpack it first';

/** How a file begins, what it is, and what to do with it. A dot stands for a byte past ASCII. */
type Kind = [start: RegExp, what: string, advice: string];

/* eslint-disable no-control-regex -- These files are binary. */
/** Files that hold other files, and that no part of the program opens. */
const ARCHIVES: Kind[] = [
  [/^PK\x03\x04/, 'a ZIP archive', UNPACK],
  [/^BZh\d1AY&SY/, 'packed with bzip2', UNPACK],
  [/^.7zXZ\0/s, 'packed with xz', UNPACK],
  [/^(?:\([^\0-\x7f]\/[^\0-\x7f]|[P-_]\*M\x18)/, 'packed with Zstandard', UNPACK],
  [/^\x04"M\x18/, 'packed with LZ4', UNPACK],
  [/^(?:7z..'\x1c|Rar!\x1a\x07)/s, 'an archive', UNPACK],
  [/\0ustar[ \0]/, 'a tar archive', UNPACK],
  [/^bplist0/, 'a web archive of Safari, or another property list', 'save the page as HTML'],
  [/^PAR1[\0-\x1f]/, 'a Parquet file', 'export its documents as JSON Lines'],
  [/^filedesc:\/\//, 'an ARC file of many pages', 'convert it to WARC'],
  [/^\s*\{\s*"log"\s*:\s*\{\s*"(?:version|creator|pages|entries)"/, 'an HTTP archive (HAR)', 'save its pages as HTML'],
];
/** The other files that are not one document of text. */
const OTHERS: Kind[] = [
  [/^\x1f.\x08/s, 'packed with gzip', UNPACK],
  [/^WARC\/\d/, 'a WARC file of many pages', 'give its path to the command, or to validateSources'],
  [/^%PDF-/, 'a PDF file', 'check the page or the data that it was made from'],
  [/^(?!\s*[<{[])[^]*\0/, 'binary, not text', 'give a page or a data file'],
];
/* eslint-enable no-control-regex */

function unopened(kinds: Kind[], head: string): Finding | undefined {
  const [, what, advice] = kinds.find(([start]) => start.test(head)) ?? [];
  return what
    ? { rule: SOURCE_RULES['unopened-container'], message: `The source is ${what}, so it was not checked; ${advice}.` }
    : undefined;
}

/** The finding for a source whose first few hundred characters show an archive. */
export const unopenedArchive = (head: string): Finding | undefined => unopened(ARCHIVES, head);

/** The same for any source that is not one document of text. Nearly all documents show at once that they are. */
export const unopenedContainer = (head: string): Finding | undefined =>
  /^\s*(?:<|\{\s*"@)/.test(head) ? undefined : (unopenedArchive(head) ?? unopened(OTHERS, head));
