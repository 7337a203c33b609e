import { quote } from '../../../model/phrases.js';
import { forbiddenInIri, isAbsoluteIri } from '../../../model/iri.js';
import { intendedIri, SCHEMA } from '../../../model/namespaces.js';
import { MICRODATA_RULES } from '../../../rules/reading/microdata.js';
import { bundledVocabulary } from '../../../vocabulary/bundled.js';
import type { Reading } from '../../reading.js';
import { tokens } from '../marks.js';
import type { MarkedElement } from '../page-data.js';
import { undefinedPrefix } from '../../prefixes.js';

/** The IRIs in an item's `itemtype`. A near miss of schema.org is corrected, and so is a bare name, once reported. */
export function typesOf(reading: Reading, item: MarkedElement): string[] {
  return tokens(item.attributes.get('itemtype')).flatMap((written) => {
    const meant = intendedIri(written);
    if (meant) reading.misspelled(written, meant, item);
    if (meant || (isAbsoluteIri(written) && !undefinedPrefix(written) && !forbiddenInIri(written)))
      return meant ?? written;

    const guess = SCHEMA + written.replace(/^schema:/, '');
    const isClass = bundledVocabulary().classes.has(guess);
    reading.findings.push({
      rule: MICRODATA_RULES[undefinedPrefix(written) ? 'prefixed-itemtype' : 'relative-itemtype'],
      message: `The itemtype ${quote(written)} is not an absolute URL, so readers do not know what the item is.`,
      span: item,
      ...(isClass && { suggestion: guess, replaces: written }),
    });
    if (isClass) reading.brokenBlocks.add(reading.block);
    return isClass ? guess : [];
  });
}
