// The organisation and the website that every page of a site repeats.
import type { Edge, GraphNode } from '../../../model/graph.js';
import { merged } from '../../../model/merged.js';
import { groupBy } from '../../../model/group-by.js';
import { oncePer } from '../../../model/once.js';
import { quote } from '../../../model/phrases.js';
import { bareHostOf, pageKey } from '../../../values/addresses.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { RuleContext } from '../../context.js';
import type { Fact, RunRule } from '../rule.js';
import { pages, siteRule } from './declare.js';
import { isSameName, namesOf } from './names.js';
import { idKey, idOf, isAny, LOCAL_BUSINESS, ORGANIZATION, statedPlaceOf, thingsOf, WEBSITE } from './place.js';
import { oddOnesOut, Tally, whereIs, type Agreement, type Claim } from './tally.js';

const MOST_OF_A_PAGE = 10;
/** Fewer pages than this, each with an `@id` of its own, show no habit. */
const FEWEST_IDS = 3;

/** An organisation or a website that can be recognised on another page. */
interface Owner {
  node: GraphNode;
  kind: 'organisation' | 'website';
  id: string | undefined;
  /** Its URL, where it is one that no other thing of its kind would have. */
  home: string | undefined;
}

function ownerOf(node: GraphNode, context: RuleContext): Owner | [] {
  const kind = isAny(node, ORGANIZATION, context) ? 'organisation' : isAny(node, WEBSITE, context) && 'website';
  if (!kind) return [];
  // Branches, departments and an author called "Newsroom" all give the URL of the whole.
  const isPart = isAny(node, LOCAL_BUSINESS, context) || node.out(termIri('parentOrganization')).length > 0;
  const standsForSite = !isPart && (node.isTopLevel || kind === 'website' || node.in(termIri('publisher')).length > 0);
  const url = node.out(termIri('url'))[0]?.value.value;
  const home = standsForSite && url && bareHostOf(url) ? pageKey(url.trim()) : undefined;
  const id = idOf(node, context);
  return id || home ? { node, kind, id, home } : [];
}

const ownersOf = oncePer((context: RuleContext): Owner[] => {
  const owners = thingsOf(context).flatMap((node) => ownerOf(node, context));
  // Two with one key on one page are two things, and nothing says which is which on the next.
  return groupBy(owners, keyOf)
    .flatMap((group) => (group.length === 1 ? group : []))
    .slice(0, MOST_OF_A_PAGE);
});

/** A publisher is described for articles, and may have a masthead's name and logo. */
const keyOf = ({ node, kind, id, home }: Owner): string => `${kind} ${id ? idKey(id) : `${node.isTopLevel} ${home}`}`;

/** A value of an owner. Those with another `aspect` are not compared with it. */
type Trait = { edge: Edge; forms: string[]; aspect?: string };

function rule(
  declaration: Pick<RunRule, 'name' | 'description' | 'example'>,
  noun: string,
  traitsOf: (node: GraphNode, context: RuleContext) => Trait[],
  agree: Agreement = (a, b) => a === b,
): RunRule<Claim> {
  return siteRule({
    ...declaration,
    *collect(context) {
      for (const owner of ownersOf(context))
        for (const { edge, forms, aspect = '' } of traitsOf(owner.node, context)) {
          const claim = {
            key: `${aspect} ${keyOf(owner)}`,
            subject: owner.kind,
            shown: quote(edge.value.value),
            forms,
          };
          yield { edge, value: edge.value, data: merged(claim, { place: statedPlaceOf(context) }) };
        }
    },
    start: (run) =>
      oddOnesOut(
        run,
        agree,
        ({ subject, shown }, other) =>
          `The ${noun} of this ${subject} is ${shown} here, and ${other.shown} on ${whereIs(other)}.`,
      ),
  });
}

/** The same for the sizes, formats and fingerprints of one image, on any host. */
function imageName(url: string): string {
  const file = /[^/=]+?(?=(?:\.\w{3,4})+(?:$|[?&#/]))/.exec(
    url.replace(/^[^/]*\/\/[^/]*/, '').replace(/%2f/gi, '/'),
  )?.[0];
  return (file ?? pageKey(url)).toLowerCase().replace(/[-_.@](?:\d+x\d*|[\da-f]{8,})\b/g, '');
}

function logosOf(node: GraphNode, context: RuleContext): Trait[] {
  const edges = node.out(termIri('logo')).flatMap((logo) => {
    const addresses = ['contentUrl', 'url'].flatMap((name) => logo.target?.out(termIri(name)) ?? []);
    // What is only referred to by a fragment is described on another page.
    return logo.target?.outgoing || logo.value.value.includes('#') ? addresses : logo;
  });
  const [edge] = edges.filter((each) => context.isSound(each) && each.value.value.trim());
  return edge
    ? [{ edge, forms: edges.slice(0, MOST_OF_A_PAGE).map(({ value }) => imageName(value.value.trim())) }]
    : [];
}

/** A page that lists fewer networks only says less, so each is compared by itself. */
function profilesOf(node: GraphNode, context: RuleContext): Trait[] {
  const links = node.out(termIri('sameAs')).filter((edge) => context.isSound(edge) && bareHostOf(edge.value.value));
  const pathOf = ({ value }: Edge): string =>
    pageKey(value.value.trim())
      .replace(/\?(?!id=).*|@/g, '')
      .replace(/\/$/, '');
  // A network may know one account in several ways: `/user/quay`, `/channel/UC1`.
  const networkOf = (edge: Edge): string => pathOf(edge).replace(/[^/]*$/, '');
  return groupBy(links, networkOf)
    .slice(0, MOST_OF_A_PAGE)
    .map((group) => ({
      edge: group[0],
      forms: group.slice(0, MOST_OF_A_PAGE).map(pathOf),
      aspect: networkOf(group[0]),
    }));
}

const FIRM = { '@type': 'Organization', name: 'Quay', url: 'https://example.com/' };
function withFirms(property: string, usual: string, odd: string): RunRule['example'] {
  const firms = (...values: string[]): object[] => values.map((value) => ({ ...FIRM, [property]: value }));
  return pages(firms(usual, odd), firms(usual, usual));
}
const withIds = (...paths: string[]): object[] =>
  paths.map((path) => ({ ...FIRM, '@id': `https://example.com/${path}#firm` }));

const idPerPage = siteRule<Claim>({
  name: 'new-id-on-each-page',
  description: 'One organisation or website has another `@id` on each page, so that readers take it for many.',
  example: pages(withIds('a', 'b', 'c'), withIds('', '', '')),
  *collect(context) {
    for (const { node, kind, id, home } of ownersOf(context)) {
      const name = id && home && namesOf(node, context)?.forms[0];
      if (!id || !name) continue;
      const claim = { key: `${kind} ${home} ${name}`, subject: kind, shown: quote(id), forms: [idKey(id)] };
      yield { node, data: merged(claim, { place: statedPlaceOf(context) }) };
    }
  },
  start(run) {
    const tally = new Tally(run, (a, b) => a === b);
    function conclude(fact: Fact<Claim>): { fact: Fact; message: string } | undefined {
      const readings = tally.readingsOf(fact);
      const other = readings.find((each) => tally.contradicts(each, fact));
      const isHabit = new Set(readings.map(({ page }) => page)).size >= FEWEST_IDS && readings[0]?.count === 1;
      if (!other || !isHabit) return undefined;
      const { subject, shown } = fact.data;
      const message = `This ${subject} has a new @id on each page: ${shown} here, and ${other.shown} on ${other.source}; give it one for the whole site.`;
      return { fact, message };
    }
    return {
      note: (fact) => tally.note(fact),
      suspects: (fact) => conclude(fact) !== undefined,
      isSettled: (fact) => tally.isSettled(fact),
      conclude,
    };
  },
});

export const OWNER_RULES: readonly RunRule<Claim>[] = [
  rule(
    {
      name: 'name-differs-across-pages',
      description: 'An organisation or a website has another name than on most pages of its site.',
      example: withFirms('name', 'Quay', 'Harbour'),
    },
    'name',
    (node, context) => {
      const names = namesOf(node, context);
      return names ? [merged(names, { aspect: names.language })] : [];
    },
    isSameName,
  ),
  rule(
    {
      name: 'logo-differs-across-pages',
      description:
        'An organisation has another logo than on most pages of its site. Sizes and formats of one file are one logo.',
      example: withFirms('logo', 'https://example.com/quay.png', 'https://example.com/theme.png'),
    },
    'logo',
    logosOf,
  ),
  rule(
    {
      name: 'profile-differs-across-pages',
      description: 'In `sameAs`, an organisation has another account of one network than on most pages of its site.',
      example: withFirms('sameAs', 'https://github.com/quay', 'https://github.com/harbour'),
    },
    'profile',
    profilesOf,
  ),
  idPerPage,
];
