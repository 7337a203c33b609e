import type { GraphNode } from '../../model/graph.js';
import { forbiddenInIri, isAbsoluteIri, resolveIri } from '../../model/iri.js';
import { canonicalIri, intendedIri, RDF_FIRST } from '../../model/namespaces.js';
import { NamedNode } from '../../model/terms.js';
import { formatOf } from '../../rules/value/formats.js';
import { FORM_PATTERNS, GOOD_RELATIONS, matches, ODD_URL, whole } from '../../values/lexical.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { Slot, Step } from '../step.js';

/** The schemes that tell a URL from words with a colon, such as Re:Zero. */
const SURE_URL = /^(?:(?:https?|ftps?):\/\/|(?:mailto|tel|urn):)\S/i;
/** The relative URLs that are no name: a path, a fragment, or a page or media file. */
const PATH = /^(?:(?:\.{0,2}\/|#)\S*|[^\s:]+\.(?:html?|jpe?g|png|gif|webp|svg|pdf|mp[34]))$/;
/** The name of a file or folder, as against N/A or MIT. */
const FILE = /^(?:[^?#]*(?:\.[a-z]\w{1,4}|\/)(?:[?#]|$)|\?)/i;

/** Whether a string is meant as a URL, though it may be a template or be malformed. */
export function looksLikeUrl({ text, range }: Slot): boolean {
  if (range.forms.includes('URL') && (matches(FORM_PATTERNS.URL, text) || matches(ODD_URL, text))) return true;
  return SURE_URL.test(text) || PATH.test(text) || /^www\.\S+$/.test(text);
}

/** Whether an IRI is better kept as a string. HTML makes an IRI of every `href`, whatever its property takes. */
export function isReallyText(slot: Slot): boolean {
  const { text, range, property } = slot;
  if (formatOf(property)) return false;
  if (range.forms.includes('URL')) {
    const isUsable = !forbiddenInIri(text) && (isAbsoluteIri(text) || text.includes('#'));
    return !isUsable && looksLikeUrl(slot);
  }
  return range.forms.includes('Text') && range.classes.length + range.enumerations.length === 0;
}

/** Whether the range takes this node as a value, so that a reference to it is no error. */
function takesNode({ range, vocabulary }: Slot, node: GraphNode): boolean {
  const types = node.types.filter((type) => vocabulary.classes.has(type));
  const isA = (entry: string): boolean => types.some((type) => vocabulary.isA(type, entry));
  if (isA(termIri('Role')) || node.out(RDF_FIRST).length > 0) return false;
  if (types.length === 0 || range.classes.length + range.enumerations.length === 0 || range.entries.some(isA))
    return true;
  return range.forms.includes('URL') && !node.term.value.includes('#');
}

function isReference(slot: Slot): boolean {
  const { text, range } = slot;
  const takesUrl = range.forms.includes('URL');
  const takesText = range.forms.includes('Text');
  if (SURE_URL.test(text))
    return (
      takesUrl ||
      range.indirectLiterals ||
      range.openEnumeration ||
      (takesText && range.enumerations.length > 0) ||
      isGoodRelations(slot)
    );
  if (takesText) return false;
  const isUrl = takesUrl
    ? isAbsoluteIri(text) || PATH.test(text) || FILE.test(text)
    : range.indirectLiterals && PATH.test(text);
  return isUrl && !matches(ODD_URL, text);
}

const isGoodRelations = ({ range, text }: Slot): boolean =>
  range.enumerations.length > 0 && matches(whole(GOOD_RELATIONS), text);

/** A URL in a string becomes an IRI. A relative one does if there is a base, or a node with that very IRI. */
export const reference: Step = (slot) => {
  if (slot.kind !== 'string' || forbiddenInIri(slot.text) || !isReference(slot)) return undefined;
  const iri = new NamedNode(canonicalIri(resolveIri(slot.text, slot.baseIRI)));
  // As an IRI, a near miss of schema.org would be read as a term.
  if (intendedIri(iri.value) || forbiddenInIri(iri.value)) return undefined;
  const node = slot.subject.graph.find(iri);
  if (node?.groups.length) return takesNode(slot, node) ? iri : undefined;
  return isAbsoluteIri(iri.value) ? iri : undefined;
};
