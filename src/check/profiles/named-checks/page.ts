// Rules that need the page: its address, or what else is on it.
import type { RuleContext } from '../../../rules/context.js';
import type { GraphNode } from '../../../model/graph.js';
import { RDF_TYPE } from '../../../model/namespaces.js';
import { NamedNode } from '../../../model/terms.js';
import { bareHostOf, pageKey } from '../../../values/addresses.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { Place } from '../model.js';
import { placeOf, statedBy } from '../stated.js';

const [URL_PROPERTY, PARENT] = [termIri('url'), termIri('parentItem')];
const [WEB_PAGE, COMMENT] = [termIri('WebPage'), termIri('Comment')];

const addressOf = ({ document }: RuleContext): string | undefined => document.page?.canonical?.value ?? document.base;

/** The addresses of the page on the web. A file or a local preview does not show where it will be published. */
export const publicAddressesOf = ({ document: { page, base } }: RuleContext): string[] =>
  [page?.canonical?.value, base].filter((url): url is string => {
    const host = bareHostOf(url) ?? '';
    return /\.[a-z-]+$/.test(host) && !/\.(?:localhost|local|test)$/.test(host);
  });

/** The `url` of a node, if it is the home page of the site that the page is on. */
export function homeOfThisSite(node: GraphNode, context: RuleContext): Place[] {
  const host = bareHostOf(addressOf(context));
  return statedBy(node, URL_PROPERTY)
    .filter(({ value }) => pageKey(value.value) === host)
    .map(placeOf);
}

/** A node whose `url` is the address that the page was read at. Later pages of a thread may share a canonical link. */
export function onThisPage(node: GraphNode, { document: { base } }: RuleContext): Place[] {
  const isHere = statedBy(node, URL_PROPERTY).some(({ value }) => base && pageKey(value.value) === pageKey(base));
  return isHere ? [{ node }] : [];
}

/** The values of the rule's properties that lead to the page itself, or to an anchor on it. */
export function linksToThisPage(node: GraphNode, context: RuleContext, properties: readonly string[]): Place[] {
  const address = addressOf(context);
  if (address === undefined) return [];
  return properties
    .flatMap((property) => statedBy(node, property))
    .filter(({ value }) => pageKey(value.value) === pageKey(address))
    .map(placeOf);
}

/** The values of the rule's properties that lead off the page's host and its subdomains. */
export function linksToOtherHosts(node: GraphNode, context: RuleContext, properties: readonly string[]): Place[] {
  const homes = publicAddressesOf(context).map(bareHostOf);
  const isOther = (host: string | undefined): boolean =>
    host !== undefined && homes.length > 0 && !homes.some((home) => host === home || host.endsWith(`.${home}`));
  return properties
    .flatMap((property) => statedBy(node, property))
    .filter(({ value }) => isOther(bareHostOf(value.value)))
    .map(placeOf);
}

/** Whether a document is one page, which a dump of statements need not be. */
export const isOnePage = ({ document: { format } }: RuleContext): boolean => format === 'html' || format === 'jsonld';

/** A top-level node that is not the first of its type on the page. WebPage does not count beside a narrower type. */
export function laterOfItsType(node: GraphNode, context: RuleContext): Place[] {
  if (!node.isTopLevel || !isOnePage(context)) return [];
  const types = node.out(RDF_TYPE);
  const type = types.find(({ value }) => value.value !== WEB_PAGE) ?? types[0];
  const first = type?.target?.in(RDF_TYPE).find(({ subject }) => subject.isTopLevel);
  return first?.subject === node ? [] : [{ node }];
}

/** The comments of a page that belong to nothing. They are given for the first post of the page alone. */
export function looseComments(post: GraphNode, context: RuleContext): Place[] {
  if (!isOnePage(context) || laterOfItsType(post, context).length > 0 || !post.isTopLevel) return [];
  const comments = post.graph.find(new NamedNode(COMMENT))?.in(RDF_TYPE) ?? [];
  return comments.flatMap(({ subject: node }) => (node.parent || node.out(PARENT).length > 0 ? [] : { node }));
}
