import { forbiddenInIri, resolveLink } from '../../model/iri.js';
import { Literal, NamedNode, type Resource } from '../../model/terms.js';
import { quote } from '../../model/phrases.js';
import type { Span } from '../../model/statement.js';
import { HTML_RULES } from '../../rules/reading/html.js';
import type { Reading } from '../reading.js';

/**
 * The value of an attribute such as `href`. One that is empty or can be no IRI stays text, so that it is judged as the
 * same string in JSON-LD is.
 */
export function linkValue(written: string, base: string | undefined): NamedNode | Literal {
  // Browsers take no notice of the line breaks and tabs in a URL, or of the spaces around it.
  const url = written.trim().replace(/[\t\n]/g, '');
  return url === '' || forbiddenInIri(url) ? new Literal(url) : new NamedNode(resolveLink(url, base));
}

/** The node that an attribute such as `itemid` names. A malformed name is reported, and gives a blank node. */
export function namedResource(
  reading: Reading,
  attribute: string,
  written: string,
  base: string | undefined,
  span: Span,
): Resource {
  const forbidden = forbiddenInIri(written.trim());
  if (!forbidden) return new NamedNode(resolveLink(written.trim(), base));
  const message = `The ${attribute} ${quote(written)} is not a URL, because it holds ${quote(forbidden)}, so RDF readers drop it.`;
  reading.findings.push({ rule: HTML_RULES['malformed-id-attribute'], message, span });
  return reading.blankNode();
}
