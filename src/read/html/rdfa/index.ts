import { RDF_TYPE } from '../../../model/namespaces.js';
import type { Statement } from '../../../model/statement.js';
import type { Reading, ReadSettings } from '../../reading.js';
import type { Budget } from '../budget.js';
import type { MarkedElement } from '../page-data.js';
import { resolveAttributes, type Resolved } from './attributes.js';
import { reportNesting, reportUntyped } from './faults.js';
import { Mappings } from './mappings.js';
import { Names, type Surroundings } from './names.js';
import { copyPatterns } from './patterns.js';
import { Processor } from './processor.js';

/** An element that has been entered. */
interface Level {
  element: MarkedElement;
  /** What lies around its children. */
  inside: Surroundings;
  /** Whether the processor was given it. One with no RDFa of its own is left out. */
  isProcessed: boolean;
}

function surroundingsInside(
  { name, attributes }: MarkedElement,
  { terms }: Resolved,
  around: Surroundings,
): Surroundings {
  const losesType =
    terms.typeof?.length === 0 && /^[^:]*[^:\s][^:]*$/.test(attributes.get('typeof')?.slice(0, 200) ?? '');
  return {
    inResource: name !== 'head' && (around.inResource || Boolean(terms.typeof ?? terms.about ?? terms.resource)),
    inLostType: around.inLostType || losesType,
  };
}

/** The elements by which a page describes itself. */
const METADATA = new Set(['html', 'head', 'body', 'title', 'meta', 'link']);

/** Reads the RDFa among a page's elements, which are in document order. */
export function readRdfa(
  reading: Reading,
  { baseIRI, limits }: ReadSettings,
  elements: readonly MarkedElement[],
  budget: Budget,
): void {
  const { statements, roots } = reading;
  const first = statements.length;
  const processor = new Processor(reading, baseIRI, elements[0] as MarkedElement, budget);
  const mappings = new Mappings(reading, baseIRI, processor.initialPrefixes, budget);
  const names = new Names(reading, baseIRI, mappings);
  const levels: Level[] = [];
  /** The statements about the page itself, for want of any other subject. */
  const loose: Statement[] = [];
  const leaveUpTo = (parent: MarkedElement | undefined): void => {
    while (levels.length > 0 && levels.at(-1)?.element !== parent) {
      const { element, isProcessed } = levels.pop() as Level;
      if (isProcessed) processor.close(element);
      mappings.leave(element);
    }
  };

  reading.block++;
  for (const element of elements) {
    leaveUpTo(element.parent);
    const around = levels.at(-1)?.inside ?? { inResource: false, inLostType: false };
    if (!around.inResource && element.attributes.has('typeof')) reading.block++;
    mappings.enter(element);
    const resolved = resolveAttributes(element, around, names, baseIRI);
    const terms = Object.entries(resolved.terms);
    const isProcessed = terms.length > 0 || !element.parent;
    const inside = surroundingsInside(element, resolved, around);
    levels.push({ element, inside, isProcessed });
    if (!isProcessed) continue;

    const attributes: Record<string, string> = { ...resolved.texts, lang: element.language };
    for (const [name, values] of terms) {
      const isList = 'inlist' in attributes && (name === 'property' || name === 'rel');
      attributes[name] = values
        .map((term) => (isList ? processor.listHandle(term) : processor.handle(term, element)))
        .join(' ');
    }
    const before = statements.length;
    processor.open(element, attributes);
    const added = statements.slice(before);
    if (!inside.inResource && !METADATA.has(element.name)) for (const statement of added) loose.push(statement);
    const [typing, ...others] = added;
    const isRoot =
      resolved.terms.typeof &&
      typing?.predicate.value === RDF_TYPE &&
      !others.some(({ object }) => object === typing.subject);
    if (isRoot && !typing.object.value.endsWith('/rdfa#Pattern'))
      roots.push({ term: typing.subject, span: element, block: reading.block });
  }
  leaveUpTo(undefined);
  for (const statement of copyPatterns(statements.splice(first), limits.references, budget)) statements.push(statement);
  reportNesting(reading, statements.slice(first));
  reportUntyped(reading, loose);
}
