// The rules of `--check-links`.
import type { Edge, GraphNode } from '../../model/graph.js';
import { localName, SCHEMA } from '../../model/namespaces.js';
import type { RuleContext } from '../context.js';
import type { Destination, Judge, Run, RunRule } from './rule.js';

const iris = (names: string): Set<string> => new Set(names.split(' ').map((name) => SCHEMA + name));

/** The value is an address, whatever else the data says about it. */
const ADDRESSES = iris('url sameAs contentUrl thumbnailUrl embedUrl downloadUrl installUrl');
/** The value is an address, or else stands for a thing that is described. */
const ADDRESSES_OR_THINGS = iris(
  'image logo photo screenshot thumbnail item offers hasMap hasMenu menu license acquireLicensePage codeRepository discussionUrl relatedLink significantLink merchantReturnLink',
);
const IMAGES = iris('image logo photo screenshot thumbnail thumbnailUrl');

/** A breadcrumb gives its page as the `@id` of its item. Any other `@id` is a name, which need not lead anywhere. */
function isLink({ predicate, value, target, subject }: Edge): boolean {
  if (value.termType === 'BlankNode') return false;
  if (ADDRESSES.has(predicate) || !target) return true;
  if (predicate === `${SCHEMA}item`) return isCrumb(subject) || !(target.outgoing || value.value.includes('#'));
  return !target.outgoing && !value.value.includes('#');
}

function isCrumb(entry: GraphNode): boolean {
  return entry.in(`${SCHEMA}itemListElement`).some(({ subject }) => subject.types.includes(`${SCHEMA}BreadcrumbList`));
}

/** Beside a `contentUrl`, the `url` of an image may be the page that shows it. */
function isImage({ predicate, subject }: Edge): boolean {
  if (IMAGES.has(predicate)) return true;
  const own = `${SCHEMA}${subject.out(`${SCHEMA}contentUrl`).length ? 'contentUrl' : 'url'}`;
  return predicate === own && subject.types.includes(`${SCHEMA}ImageObject`);
}

/** What is no URL at all is for the other checks. */
export const isFetchable = (url: string): boolean => /^(?:https?:\/\/|\.{0,2}\/)[^{}]*$/i.test(url);

/** A URL as it was written, and the name of its property. */
interface Link {
  url: string;
  name: string;
}

function* linksIn({ document }: RuleContext, isWanted?: (edge: Edge) => boolean): ReturnType<RunRule<Link>['collect']> {
  for (const { groups } of document.graphs.flatMap(({ nodes }) => nodes))
    for (const { predicate, edges } of groups) {
      if (!ADDRESSES.has(predicate) && !ADDRESSES_OR_THINGS.has(predicate)) continue;
      for (const edge of edges) {
        const url = edge.value.value.trim();
        if (isLink(edge) && isFetchable(url) && (isWanted?.(edge) ?? true))
          yield { edge, value: edge.value, data: { url, name: localName(predicate) } };
      }
    }
}

/** @param faultOf Ends the sentence "The link leads", if that is a fault. */
function linkJudge(run: Run, faultOf: (destination: Destination) => string | undefined): Judge<Link> {
  return {
    async document(facts) {
      const destinations = await Promise.all(facts.map(({ data, from }) => run.follow(data.url, from)));
      return facts.flatMap((fact, index) => {
        const fault = destinations[index] && faultOf(destinations[index]);
        return fault ? { fact, message: `The ${fact.data.name} ${run.quoteUrl(fact.data.url)} leads ${fault}` } : [];
      });
    },
  };
}

export const deadLink: RunRule<Link> = {
  name: 'dead-link',
  code: 'broken-link',
  description:
    'With `--check-links`: the server of a URL in the data answers 404 or 410, or its host name does not exist.',
  needsOption: 'checkLinks',
  needsServer: true,
  example: { wrong: 'The URL /lamp answers 404.', right: 'The URL /lamp answers 200.' },
  collect: (context) => linksIn(context),
  start: (run) => linkJudge(run, (end) => ('broken' in end ? `nowhere: ${end.broken.replace(/^T/, 't')}` : undefined)),
};

export const notAnImage: RunRule<Link> = {
  name: 'not-an-image',
  code: 'broken-link',
  description:
    'With `--check-links`: the URL of an image leads to a page, or to another file that is plainly no image.',
  needsOption: 'checkLinks',
  needsServer: true,
  example: { wrong: 'The image /lamp.jpg answers with a page.', right: 'The image /lamp.jpg answers with a JPEG.' },
  collect: (context) => linksIn(context, isImage),
  start: (run) => linkJudge(run, (end) => ('notImage' in end ? `to ${end.notImage}, not to an image.` : undefined)),
};
