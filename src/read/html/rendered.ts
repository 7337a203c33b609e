import type { Source } from '../../model/source.js';
import type { Span } from '../../model/statement.js';

/**
 * Begins the text of a page that was written out from a browser's tree. Scripts can nest elements as HTML cannot, such
 * as a `div` in a `p`. Such a text has every end tag, so none is implied when it is read.
 */
export const RENDERED_MARK = '<!--rendered by sdo-validate-->';

/** The attribute by which such a text says that an element is `hidden`, `struck` through, or both. */
export const APPEARANCE = 'data-appearance-rendered';

/** Whether a page was written out from a browser's tree. */
export const isRendered = (source: Source, { start, end }: Span): boolean =>
  source.slice(start, Math.min(start + RENDERED_MARK.length, end)) === RENDERED_MARK;
