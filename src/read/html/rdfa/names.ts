import { quote } from '../../../model/phrases.js';
import { isAbsoluteIri } from '../../../model/iri.js';
import { closest } from '../../../model/nearest.js';
import { canonicalIri, localName, intendedIri, SCHEMA } from '../../../model/namespaces.js';
import { NamedNode, type Resource } from '../../../model/terms.js';
import { RDFA_RULES } from '../../../rules/reading/rdfa.js';
import { bundledVocabulary } from '../../../vocabulary/bundled.js';
import type { Reading } from '../../reading.js';
import { namedResource } from '../links.js';
import { tokens } from '../marks.js';
import { isOpenGraph, LINK_TYPES } from '../page-metadata.js';
import type { MarkedElement } from '../page-data.js';
import { undefinedPrefix } from '../../prefixes.js';
import { VOCABULARY, type Mappings } from './mappings.js';

/** What lies around an element. */
export interface Surroundings {
  /** Whether it lies in a resource that the author marked up, rather than in the bare page or its head. */
  inResource: boolean;
  /** Whether it lies in a `typeof` that had no vocabulary, which has been reported. */
  inLostType: boolean;
}

const prefixOf = (name: string): string | undefined =>
  name.includes(':') ? name.slice(0, name.indexOf(':')) : undefined;

let propertyNames: string[] | undefined;

const sorted = (word: string): string => [...word].sort().join('');

/**
 * Whether a name in `rel` is a property with a letter lost, added or swapped in its middle. Other likenesses are chance,
 * as with `sponsored`, `preview` and `modal`.
 */
function isTypo(name: string, iri: string): boolean {
  if (!canonicalIri(iri).startsWith(SCHEMA) || name.length < 5) return false;
  propertyNames ??= [...bundledVocabulary().properties.keys()].map(localName);
  return closest(name, propertyNames).some(
    (meant) =>
      meant[0] === name[0] &&
      meant.at(-1) === name.at(-1) &&
      (Math.abs(meant.length - name.length) === 1 || sorted(meant) === sorted(name)),
  );
}

/** Turns the names in RDFa attributes into IRIs, leaves out those that are not meant as data, and reports the lost. */
export class Names {
  private readonly blankNodes = new Map<string, Resource>();
  private readonly terms = new Map<string, NamedNode>();

  constructor(
    private readonly reading: Reading,
    private readonly base: string | undefined,
    private readonly mappings: Mappings,
  ) {}

  /** The IRI of a term, a prefixed name or an absolute IRI. */
  expand(name: string): string | undefined {
    const prefix = prefixOf(name);
    const namespace = this.mappings.namespace(prefix ?? VOCABULARY);
    if (namespace && !name.startsWith('//', (prefix ?? name).length + 1))
      return namespace + name.slice(prefix === undefined ? 0 : prefix.length + 1);
    return (isAbsoluteIri(name) && !undefinedPrefix(name)) || intendedIri(name) ? name : undefined;
  }

  /** The IRIs of names. One that has none is reported, if the author would miss it. A class of schema.org is read as one. */
  resolve(element: MarkedElement, attribute: string, names: string[], reportsTerms: boolean): NamedNode[] {
    return names.flatMap((name) => {
      const iri = this.expand(name);
      if (iri) return this.term(iri);
      const prefix = prefixOf(name);
      // MediaWiki marks up the parts of its pages for its own editor, as in typeof="mw:File".
      if (prefix && prefix !== '_' && prefix !== 'mw') {
        const message = `The prefix of ${quote(name)} is not defined; declare it in a prefix attribute.`;
        this.reading.findings.push({ rule: RDFA_RULES['undeclared-rdfa-prefix'], message, span: element });
      } else if (prefix === undefined && reportsTerms) {
        const message = `The ${attribute} ${quote(name)} has no vocabulary, so readers drop it; add vocab="${SCHEMA}" to this element or one around it.`;
        this.reading.findings.push({ rule: RDFA_RULES['missing-vocab'], message, span: element });
        if (attribute !== 'typeof' || !bundledVocabulary().classes.has(SCHEMA + name)) return [];
        this.mappings.assumeSchema(element);
        this.reading.brokenBlocks.add(this.reading.block);
        return this.term(SCHEMA + name);
      }
      return [];
    });
  }

  /** The names in `property`, without Open Graph and the other metadata of the page. */
  properties(element: MarkedElement, { inResource }: Surroundings): string[] {
    const { name: tag, attributes } = element;
    const isMetadata =
      (tag === 'meta' || tag === 'link') && !inResource && !attributes.has('about') && !attributes.has('typeof');
    return tokens(attributes.get('property')).filter((name) => {
      // Old pages pass the HTML validator with this on a style sheet in the body.
      if (name === 'stylesheet') return false;
      if (!isMetadata && !isOpenGraph(name)) return true;
      const iri = this.expand(name);
      if (iri === undefined) return false;
      return isMetadata
        ? canonicalIri(iri).startsWith(SCHEMA) || prefixOf(name) === undefined
        : this.mappings.declares(prefixOf(name) ?? '') && !/ogp\.me|opengraph|facebook\.com|twitter\.com/.test(iri);
    });
  }

  /** The names in `rel` or `rev`, without the ordinary link types. */
  relations(element: MarkedElement, attribute: string, { inResource }: Surroundings): string[] {
    const { attributes } = element;
    const isDeliberate = ['about', 'resource', 'typeof', 'inlist'].some((name) => attributes.has(name));
    return tokens(attributes.get(attribute)).filter((name) => {
      // https://www.w3.org/TR/html-rdfa/#additional-rdfa-processing-rules, rule 7.
      if (!name.includes(':') && attributes.has('property')) return false;
      const iri = isOpenGraph(name) ? undefined : this.expand(name);
      if (iri === undefined) return false;
      if (name.includes(':')) return isDeliberate || inResource || canonicalIri(iri).startsWith(SCHEMA);
      const isProperty = bundledVocabulary().properties.has(canonicalIri(iri)) || isTypo(name, iri);
      if (!isDeliberate) return isProperty && !(LINK_TYPES.has(name) && attributes.has('href'));
      return isProperty || !attributes.has('href');
    });
  }

  /** The node that `about` or `resource` names: a blank node, a prefixed name, or an IRI. */
  resource(element: MarkedElement, attribute: string): Resource | undefined {
    const written = element.attributes.get(attribute)?.trim();
    if (written === undefined || written === '[]') return undefined;
    const isSafe = written.startsWith('[') && written.endsWith(']');
    const name = isSafe ? written.slice(1, -1) : written;
    if (name.startsWith('_:')) {
      if (!this.blankNodes.has(name)) this.blankNodes.set(name, this.reading.blankNode());
      return this.blankNodes.get(name);
    }
    if (isSafe) return name.includes(':') ? this.resolve(element, attribute, [name], false)[0] : undefined;
    return namedResource(
      this.reading,
      attribute,
      (name.includes(':') && this.expand(name)) || name,
      this.base,
      element,
    );
  }

  /** A page has few types and properties, and many uses of each. */
  private term(iri: string): NamedNode {
    if (!this.terms.has(iri)) this.terms.set(iri, new NamedNode(iri));
    return this.terms.get(iri) as NamedNode;
  }
}
