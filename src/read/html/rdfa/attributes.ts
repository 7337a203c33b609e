import { RDF } from '../../../model/namespaces.js';
import { NamedNode, type Term } from '../../../model/terms.js';
import { escapeIri, resolveLink } from '../../../model/iri.js';
import { linkValue } from '../links.js';
import { tokens } from '../marks.js';
import type { MarkedElement } from '../page-data.js';
import type { Names, Surroundings } from './names.js';

/** Their values would be markup. The text is what is checked. */
const MARKUP_TYPES = new Set([`${RDF}XMLLiteral`, `${RDF}HTML`]);

/** The RDFa of an element, with its names resolved. */
export interface Resolved {
  /** The attributes that hold IRIs. An empty list still counts as the attribute. */
  terms: Partial<Record<'typeof' | 'property' | 'rel' | 'rev' | 'about' | 'resource' | 'href' | 'datatype', Term[]>>;
  /** The others. */
  texts: Partial<Record<'content' | 'datetime' | 'inlist', string>>;
}

/** Resolves what an element says in RDFa, and supplies its text as `content` where that is the value. */
export function resolveAttributes(
  element: MarkedElement,
  around: Surroundings,
  names: Names,
  base: string | undefined,
): Resolved {
  const { attributes } = element;
  const { terms, texts }: Resolved = { terms: {}, texts: {} };
  const types = tokens(attributes.get('typeof'));
  if (attributes.has('typeof')) terms.typeof = names.resolve(element, 'typeof', types, !around.inLostType);
  const properties = names.properties(element, around);
  const missesTerms = around.inResource && !around.inLostType && types.length === (terms.typeof?.length ?? 0);
  if (properties.length > 0) terms.property = names.resolve(element, 'property', properties, missesTerms);
  for (const attribute of ['rel', 'rev'] as const) {
    const relations = names.relations(element, attribute, around);
    if (relations.length > 0) terms[attribute] = names.resolve(element, attribute, relations, false);
  }
  for (const attribute of ['about', 'resource'] as const) {
    const resource = names.resource(element, attribute);
    if (resource) terms[attribute] = [resource];
  }
  const link = terms.resource ? undefined : (attributes.get('href') ?? attributes.get('src'));
  if (link !== undefined) terms.href = [new NamedNode(resolveLink(escapeIri(link), base))];

  const hasObject = Boolean(terms.resource ?? terms.href);
  const relates = Boolean(terms.rel ?? terms.rev);
  // The parser cannot start an empty list on an element that sets its own subject.
  if (attributes.has('inlist') && !(terms.rel && terms.about && !hasObject)) texts.inlist = '';
  if (!terms.property) return { terms, texts };

  if (attributes.has('datatype'))
    terms.datatype = names
      .resolve(element, 'datatype', tokens(attributes.get('datatype')).slice(0, 1), false)
      .filter((type) => !MARKUP_TYPES.has(type.value));
  const content = attributes.get('content');
  const datetime = attributes.get('datetime');
  if (content !== undefined) texts.content = content.trim();
  else if (datetime !== undefined) texts.datetime = datetime.trim();
  else if (terms.datatype || !((hasObject && !relates) || (terms.typeof && !terms.about))) texts.content = element.text;
  else if (
    link !== undefined &&
    attributes.get('href') !== '' &&
    !terms.typeof &&
    !terms.about &&
    linkValue(link, base).termType === 'Literal'
  ) {
    texts.content = linkValue(link, base).value;
    delete terms.href;
  }
  return { terms, texts };
}
