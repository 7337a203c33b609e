import type { Quad } from '@rdfjs/types';
import { checkQuads } from '../setup/check-options.js';
import { checkNames, unchecked, type OptionTable } from '../setup/option-table.js';
import { OptionError } from '../model/options.js';
import { writeCanonical } from './canonical.js';
import { writeJsonLd } from './json-ld.js';
import { writeNQuads } from './n-quads.js';
import type { PrefixTable } from './prefixes.js';
import { writeTurtle } from './turtle.js';
import { wellFormed, type Warn } from './well-formed.js';

export { WorkLimitError } from './work-limit.js';

/** The forms that a graph can be written in. `canonical` is N-Quads by RDFC-1.0. */
export const OUTPUT_FORMS = ['jsonld', 'turtle', 'nquads', 'canonical'] as const;
/** A form that a graph can be written in. */
export type OutputForm = (typeof OUTPUT_FORMS)[number];

/** The options of `serialize`. */
export interface SerializeOptions {
  /** Namespaces by prefix, beside the well-known ones. Only those in use are declared. */
  prefixes?: PrefixTable;
  /** Writes decimals in JSON-LD as plain JSON numbers, which a JSON-LD processor reads as `xsd:double`. */
  jsonNumbers?: boolean;
  /** Is told, in one sentence for each kind, of what the form cannot hold as it is. */
  onWarning?: Warn;
}

const SERIALIZE_OPTIONS: OptionTable<SerializeOptions> = {
  prefixes: unchecked,
  jsonNumbers: unchecked,
  onWarning: unchecked,
};

/**
 * Writes quads as text, which is well-formed whatever their IRIs hold.
 * @throws {WorkLimitError} If the canonical form would take too much work.
 */
export async function serialize(
  quads: Iterable<Quad>,
  to: OutputForm = 'jsonld',
  options: SerializeOptions = {},
): Promise<string> {
  checkNames(options, SERIALIZE_OPTIONS);
  checkQuads(quads, 'What is given to serialize');
  const { prefixes = {}, jsonNumbers = false, onWarning = () => {} } = options;
  switch (to) {
    case 'jsonld':
      return writeJsonLd(wellFormed(quads, 'nodes', onWarning), prefixes, jsonNumbers);
    case 'turtle':
      return writeTurtle(wellFormed(quads, 'anywhere', onWarning), prefixes, onWarning);
    case 'nquads':
      return writeNQuads(wellFormed(quads, 'nowhere', onWarning));
    case 'canonical':
      return writeCanonical(wellFormed(quads, 'nowhere', onWarning));
    default:
      throw new OptionError(`${JSON.stringify(to)} is not an output form; use one of ${OUTPUT_FORMS.join(', ')}.`);
  }
}
