// Which page a document is.
import type { Graph } from '../../model/graph.js';
import { oncePer } from '../../model/once.js';
import { pageKey } from '../../values/addresses.js';
import { isPublicUrl } from '../../values/hosts.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { RuleContext } from '../context.js';

/** What a site describes once, and repeats on its pages under the address of another. */
const SITE_WIDE = ['WebSite', 'Blog', 'Organization', 'Person', 'Place', 'Brand', 'MediaObject', 'WebPageElement'].map(
  termIri,
);
const WEB_PAGE = termIri('WebPage');

/** The one page that the top-level things of a graph are named after, if there is one. */
function describedPage(graph: Graph, { vocabulary }: RuleContext): string | undefined {
  const pages = new Set<string>();
  for (const { term, types, isTopLevel } of graph.nodes) {
    if (term.termType !== 'NamedNode' || !isTopLevel) continue;
    const isA = (ancestor: string): boolean => types.some((type) => vocabulary.isA(type, ancestor));
    const key = pageKey(term.value);
    const isOwn = term.value.includes('#') && key.includes('/') && !SITE_WIDE.some(isA);
    if (isOwn || isA(WEB_PAGE)) pages.add(key);
  }
  return pages.size === 1 ? [...pages][0] : undefined;
}

/** The one page that all identified things of a graph are named after, if there is one. */
function onlyPage({ nodes }: Graph): string | undefined {
  const pages = new Set(
    nodes.flatMap(({ term, outgoing }) => (outgoing && term.termType === 'NamedNode' ? pageKey(term.value) : [])),
  );
  return pages.size === 1 ? [...pages][0] : undefined;
}

/** The keys of a document's own addresses. The empty one is that of a bare `#fragment` where there is no base. */
export const ownPages = oncePer((graph: Graph, context: RuleContext): Set<string> => {
  const { document, options } = context;
  const urls = ['', options.baseIRI, document.base, document.page?.canonical?.value].flatMap((url) =>
    url === undefined ? [] : pageKey(url),
  );
  const hasAddress = [options.baseIRI, document.base, document.page?.canonical?.value].some((url) =>
    url?.startsWith('http'),
  );
  return new Set([...urls, describedPage(graph, context) ?? (hasAddress ? undefined : onlyPage(graph)) ?? '']);
});

const webUrl = (url: string | undefined): string | undefined => (url?.startsWith('http') ? url : undefined);

/** Whether a document is known to be on the web: by where it was found, or else by its canonical link. */
export const isPublic = ({ options, document }: RuleContext): boolean =>
  isPublicUrl(webUrl(options.baseIRI) ?? webUrl(document.page?.canonical?.value) ?? webUrl(document.base) ?? '');
