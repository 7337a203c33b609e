// References to another page of a site, which only a whole crawl can follow.
import { localName } from '../../../model/namespaces.js';
import { quote } from '../../../model/phrases.js';
import { levelOf } from '../../../model/rule.js';
import { pageKey } from '../../../values/addresses.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import { ownPages } from '../../graph/own-pages.js';
import { openReferencesTo } from '../../graph/references.js';
import type { Fact } from '../rule.js';
import { pages, siteRule } from './declare.js';
import { authorityOf, idKey } from './place.js';

/** With more pages and identifiers than this in a run, the rule gives no verdict. */
const MOST_KNOWN = 200_000;
/** Their value may well be a part of a page that has no data. */
const PLACES = new Set(['mainEntityOfPage', 'hasPart', 'subjectOf', 'sameAs'].map(termIri));

/** The page and the things that a document describes, or one reference that it leaves open. */
type Mention = { known: string[] } | { id: string; key: string; page: string; property: string };

const book = { '@type': 'Book', name: 'Tides', author: { '@id': '/b#kim' } };
const person = (id: string): object => ({ '@type': 'Person', '@id': id, name: 'Kim Vale' });

export const undescribedOnSite = siteRule<Mention>({
  name: 'undescribed-on-site',
  description: 'With `--crawl`: a reference points to an `@id` on another page of the site, and no page describes it.',
  needsOption: 'crawl',
  example: pages([book, person('/b#vale')], [book, person('/b#kim')]),
  *collect(context) {
    const { document, options } = context;
    const url = options.response?.url;
    if (!url || !document.page) return;
    const host = authorityOf(url) ?? '';
    // The data of a preview names the live site, as its canonical link does.
    const hosts = [host, authorityOf(document.page.canonical?.value)];
    const onSite = (iri: string): string => iri.replace(/^[^/]*\/\/[^/?#]*/, `//${host}`);
    const known: string[] = [];
    for (const graph of document.graphs)
      for (const node of graph.nodes) {
        const id = node.term.value;
        if (!id.includes('#') || !authorityOf(id)) continue;
        if (node.outgoing) known.push(idKey(onSite(id)));
        if (!hosts.includes(authorityOf(id))) continue;
        const edge = openReferencesTo(node, context)?.find(({ predicate }) => !PLACES.has(predicate));
        // A reference within the page has a rule of its own.
        if (!edge || ownPages(graph, context).has(pageKey(id))) continue;
        const data = { id, key: idKey(onSite(id)), page: pageKey(onSite(id)), property: localName(edge.predicate) };
        yield { edge, value: edge.value, data };
      }
    // What could not be read may describe anything.
    const isRead = !document.findings.some(({ rule }) => levelOf(rule) === 'error' || rule.code === 'unread-data');
    yield { data: { known: isRead ? [...known, pageKey(url)] : known } };
  },
  start() {
    const known = new Set<string>();
    const suspects = ({ data }: Fact<Mention>): boolean =>
      'key' in data && known.size < MOST_KNOWN && !known.has(data.key);
    return {
      note({ data }) {
        if ('known' in data && known.size < MOST_KNOWN) for (const key of structuredClone(data.known)) known.add(key);
      },
      suspects,
      isSettled: (fact) => !suspects(fact),
      conclude(fact, isWholeRun) {
        const { data } = fact;
        // A page that the crawl left out may describe it.
        if (!isWholeRun || !('key' in data) || !suspects(fact) || !known.has(data.page)) return undefined;
        const message = `${data.property} points to ${quote(data.id)}, but no page of the site describes that; describe the thing, or correct the reference.`;
        return { fact, message };
      },
    };
  },
});
