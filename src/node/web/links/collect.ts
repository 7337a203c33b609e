import type { GraphCheck } from '../../../rules/context.js';
import type { Edge, GraphNode } from '../../../model/graph.js';
import { localName, SCHEMA } from '../../../model/namespaces.js';
import { ruleOfCode } from '../../../model/rule.js';

const iris = (names: string): Set<string> => new Set(names.split(' ').map((name) => SCHEMA + name));

/** The value is an address, whatever else the data says about it. */
const ADDRESSES = iris('url sameAs contentUrl thumbnailUrl embedUrl downloadUrl installUrl');
/** The value is an address, or else stands for a thing that is described. */
const ADDRESSES_OR_THINGS = iris(
  'image logo photo screenshot thumbnail item offers hasMap hasMenu menu license acquireLicensePage codeRepository discussionUrl relatedLink significantLink merchantReturnLink',
);
const IMAGES = iris('image logo photo screenshot thumbnail thumbnailUrl');

/** What the `expected` of a link holds when it must be an image. */
export const IMAGE = `${SCHEMA}ImageObject`;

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
  return predicate === own && subject.types.includes(IMAGE);
}

/**
 * Gives every link in the data a `broken-link` whose sentence is only the property, so that it gets its place, path and level as any
 * finding does, on any thread. `checkLinks` then asks about each, and keeps those that are broken.
 */
export const collectLinks: GraphCheck = (graph, { findings }) => {
  for (const { groups } of graph.nodes)
    for (const { predicate, edges } of groups) {
      if (!ADDRESSES.has(predicate) && !ADDRESSES_OR_THINGS.has(predicate)) continue;
      for (const edge of edges) {
        const { value } = edge;
        // What is no URL at all is for the other checks.
        if (!isLink(edge) || !/^(?:https?:\/\/|\.{0,2}\/)[^{}]*$/i.test(value.value.trim())) continue;
        findings.push({
          rule: ruleOfCode('broken-link'),
          message: localName(predicate),
          edge,
          value,
          expected: isImage(edge) ? [IMAGE] : undefined,
        });
      }
    }
};
