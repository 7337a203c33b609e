// Which site a page belongs to, and which pages are versions of one another.
import type { GraphNode } from '../../../model/graph.js';
import { oncePer } from '../../../model/once.js';
import { pageKey, pageOf } from '../../../values/addresses.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { RuleContext } from '../../context.js';
import type { FactSource, Run } from '../rule.js';

/** What a page says of where it stands. */
export interface StatedPlace {
  /** The host of its site, for a file, which has none of its own. */
  host: string | undefined;
  canonical: string | undefined;
  language: string;
}

/** The host of a web URL with its port, and without `www`. */
export const authorityOf = (url = ''): string | undefined =>
  /^\s*https?:\/\/(?:www\.)?([^/?#\s]+)/i.exec(url)?.[1]?.toLowerCase();

const irisOf = oncePer((names: readonly string[]): string[] => names.map(termIri));

/** The classes of what every page of a site repeats, and of a branch. */
export const WEBSITE = ['WebSite'];
export const ORGANIZATION = ['Organization'];
export const LOCAL_BUSINESS = ['LocalBusiness'];

/** Whether a thing is of one of some classes. */
export const isAny = ({ types }: GraphNode, classes: readonly string[], { vocabulary }: RuleContext): boolean =>
  irisOf(classes).some((iri) => types.some((type) => vocabulary.isA(type, iri)));

/** The things of a page. The sites that other documents belong to are unknown, and an example belongs to none. */
export const thingsOf = oncePer(({ document, isExample }: RuleContext): GraphNode[] =>
  document.page && !isExample ? document.graphs.flatMap(({ nodes }) => nodes.filter(({ types }) => types.length)) : [],
);

/** The `@id` of a thing, unless it is relative to a base that is not the page's own address. */
export function idOf({ term }: GraphNode, { document: { base }, options }: RuleContext): string | undefined {
  if (term.termType !== 'NamedNode' || !authorityOf(term.value)) return undefined;
  return base && !options.response?.url && pageOf(term.value) === pageOf(base) ? undefined : term.value;
}

/** The same for the usual spellings of an `@id`. */
export const idKey = (id: string): string => pageKey(id) + id.slice(pageOf(id).length);

function hostInData(context: RuleContext): string | undefined {
  const things = thingsOf(context).filter(({ isTopLevel }) => isTopLevel);
  const owners = [WEBSITE, ORGANIZATION].flatMap((type) => things.filter((each) => isAny(each, type, context)));
  const urls = [...owners, ...things].flatMap((each) => [
    each.out(termIri('url'))[0]?.value.value,
    idOf(each, context),
  ]);
  return urls.map(authorityOf).find(Boolean);
}

export const statedPlaceOf = oncePer((context: RuleContext): StatedPlace => {
  const { page } = context.document;
  const canonical = page?.canonical?.value;
  const alternate =
    canonical && page?.alternates.find((each) => each.value === canonical && each.language !== 'x-default');
  return {
    host: authorityOf(canonical) ?? authorityOf(page?.meta.get('og:url')?.[0]?.value) ?? hostInData(context),
    canonical: authorityOf(canonical) && canonical,
    language: (alternate ? alternate.language : (page?.lang?.value ?? '')).trim().toLowerCase(),
  };
});

/** Where a page stands. Pages are compared if they have one `site` and one `language`, and differ in `page`. */
export interface Place {
  site: string;
  language: string;
  page: string;
}

/** A language in an address: `/de/`, `/pt-br/`, `lamp.de.html` or `?lang=de`. */
const LANGUAGES =
  /(?<=^|[/\\])[a-z]{2}(?:[-_][a-z]{2,4})?(?=[/\\]|$|\.html?$)|(?<=\.)[a-z]{2}(?=\.html?$)|(?<=[?&](?:lang|language|locale|hl)=)[\w-]+/gi;
const LATER_PAGE = /[/-](?:page|seite|pagina)[/-]?\d+(?=$|\?)/;
/** The parameters that choose a thing, and not a variant, an order or a later page. */
const CHOOSES = /^(?:p|id|pid|sku|item|products?(?:_?id)?|page_id)=/;

function pageIn(url: string): string {
  const [path = '', query = ''] = pageKey(url).replace(LATER_PAGE, '').split('?');
  return [path, ...query.split('&').filter((parameter) => CHOOSES.test(parameter))].join('?');
}

/** The folder that was given as input is the site of those files that name none. */
export const placeOf = oncePer(locate);

function locate(from: FactSource, stated: StatedPlace, run: Run): Place {
  const { source, finalUrl = source } = from;
  const path = finalUrl.replace(/^https?:\/\/[^/]*/i, '');
  // Templates often keep one `lang` for all languages.
  const languages = [stated.language, ...(path.match(LANGUAGES) ?? [])];
  return {
    site: authorityOf(finalUrl) ?? stated.host ?? `file:${run.folderOf(from) ?? ''}`,
    language: languages.join(' ').toLowerCase(),
    page: pageIn(stated.canonical ?? finalUrl),
  };
}
