import type { Quad } from '@rdfjs/types';
import { MicrodataRdfParser } from 'microdata-rdf-streaming-parser';
import { SCHEMA, SCHEMA_HTTP } from '../../../model/namespaces.js';
import { literal, NamedNode, XSD_STRING, type Term } from '../../../model/terms.js';
import { linkValue } from '../links.js';
import type { MarkedElement } from '../page-data.js';

/** The attribute that holds an element's value: https://html.spec.whatwg.org/multipage/microdata.html#values */
const VALUE_ATTRIBUTES = new Map(
  Object.entries({
    href: 'a area link',
    src: 'audio embed iframe img source track video',
    data: 'object',
    value: 'data meter',
    datetime: 'time',
  }).flatMap(([attribute, names]) => names.split(' ').map((name) => [name, attribute] as const)),
);
const LINKS = new Set(['href', 'src', 'data']);

/**
 * Turns names and values into RDF terms, by https://w3c.github.io/microdata-rdf/. The parser is given one property at
 * a time: on a whole page its cost grows with the depth, and a typed item would inherit the vocabulary around it.
 */
export class Converter extends MicrodataRdfParser {
  private last: Quad | undefined;

  constructor(private readonly base: string | undefined) {
    // The default registry makes `additionalType` a type.
    super({ vocabRegistry: { [SCHEMA]: {}, [SCHEMA_HTTP]: {}, 'http://microformats.org/profile/hcard': {} } });
  }

  override push(quad: Quad): boolean {
    this.last ??= quad;
    return true;
  }

  /** Starts on the properties of an item whose names lie in the vocabulary of this type. */
  enter(type: string | undefined): void {
    if (this.getDepth() > 0) this.onTagClose();
    this.onTagOpen('div', { itemscope: '', itemtype: type ?? '' });
  }

  /** The predicate for one of an element's names, and the element's value. `content` wins on any element. */
  convert(
    itemprop: string,
    { name, attributes, text, language }: MarkedElement,
  ): { predicate: NamedNode; object: Term } {
    const attribute = attributes.has('content') ? 'content' : (VALUE_ATTRIBUTES.get(name) ?? 'content');
    const written = attributes.get(attribute);
    const isLink = written !== undefined && LINKS.has(attribute);
    this.last = undefined;
    this.onTagOpen(name, {
      itemprop,
      [isLink || written === undefined ? 'content' : attribute]: written?.trim() ?? text,
    });
    this.onTagClose();

    const { predicate, object } = this.last as unknown as Quad & { object: { datatype: NamedNode } };
    // The parser takes whatever starts with a digit for a number.
    const isText =
      object.datatype.value === XSD_STRING.value || (attribute === 'value' && !/^[+-]?[\d.]+$/.test(object.value));
    return {
      predicate: new NamedNode(predicate.value),
      object: isLink ? linkValue(written, this.base) : literal(object.value, isText ? language : object.datatype),
    };
  }
}
