// A quick look, which spares nearly every built page the search for a template's code.
import type { Source } from '../../../model/source.js';
import type { Span } from '../../../model/statement.js';

const CODE_START = /\{[{%$]|\{!!|\{if |<\?[p=\s]|<[%#]|\$\{|"@@|@(?:model |Model\.|Html\.|View[BD]|json\(|extends\()/;
const HEAD = 4096;

/** Whether code may begin near the start of a page, or in one of its JSON-LD scripts. */
export const mayBeTemplate = (source: Source, scripts: Span[]): boolean =>
  [{ start: 0, end: HEAD }, ...scripts].some(({ start, end }) => CODE_START.test(source.slice(start, end)));
