// Google read data-vocabulary.org before schema.org took its place. Its types are no part of any vocabulary here.
import type { Finding } from '../../model/finding.js';
import type { Graph } from '../../model/graph.js';
import { RDF_TYPE } from '../../model/namespaces.js';
import { quote } from '../../model/phrases.js';
import { sentence } from './wording.js';
import { ruleOfCode } from '../../model/rule.js';

const TYPE = /^https?:\/\/(?:www\.|rdf\.)?data-vocabulary\.org\/#?(.*)/;

const SUCCESSORS = new Map([
  ['address', 'PostalAddress'],
  ['breadcrumb', 'BreadcrumbList'],
  ['event', 'Event'],
  ['geo', 'GeoCoordinates'],
  ['offer', 'Offer'],
  ['offer-aggregate', 'AggregateOffer'],
  ['organization', 'Organization'],
  ['person', 'Person'],
  ['product', 'Product'],
  ['rating', 'Rating'],
  ['recipe', 'Recipe'],
  ['review', 'Review'],
  ['review-aggregate', 'AggregateRating'],
]);

/** Warns once of each type of data-vocabulary.org in a graph, and names the type that took its place. */
export function warnOfDataVocabulary({ nodes }: Graph, findings: Finding[]): void {
  for (const node of nodes) {
    const edge = node.outgoing ? undefined : node.in(RDF_TYPE)[0];
    const name = edge && TYPE.exec(node.term.value)?.[1];
    if (!name) continue;
    const successor = SUCCESSORS.get(name.toLowerCase());
    const advice = `use ${successor ? `${successor} of schema.org` : 'schema.org'} in place of ${quote(name)}.`;
    const message = sentence('google', ['data-vocabulary.org (retired)'], `Google no longer reads it; ${advice}`);
    findings.push({ rule: ruleOfCode('profile-recommended'), message, edge, value: edge.value });
  }
}
