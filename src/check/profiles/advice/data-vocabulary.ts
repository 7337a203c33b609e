// Google read data-vocabulary.org before schema.org took its place. Its types are no part of any vocabulary here.
import type { Violation } from '../../../model/finding.js';
import { RDF_TYPE } from '../../../model/namespaces.js';
import { quote } from '../../../model/phrases.js';
import type { Advice } from './advice.js';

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

const person = (site: string): string => `<p itemscope itemtype="${site}/Person"></p>`;

/** Warns once of each type of data-vocabulary.org in a graph, and names the type that took its place. */
export const DATA_VOCABULARY: Advice = {
  name: 'google/data-vocabulary',
  code: 'profile-recommended',
  topic: 'data-vocabulary.org (retired)',
  description: 'A type is from data-vocabulary.org, which Google no longer reads.',
  example: {
    wrong: person('https://schema.org') + person('http://data-vocabulary.org'),
    right: person('https://schema.org').repeat(2),
    options: { profiles: ['google'] },
  },
  check({ nodes }) {
    const violations: Violation[] = [];
    for (const node of nodes) {
      const edge = node.outgoing ? undefined : node.in(RDF_TYPE)[0];
      const name = edge && TYPE.exec(node.term.value)?.[1];
      if (!name) continue;
      const successor = SUCCESSORS.get(name.toLowerCase());
      const advice = `use ${successor ? `${successor} of schema.org` : 'schema.org'} in place of ${quote(name)}.`;
      violations.push({ message: `Google no longer reads it; ${advice}`, edge, value: edge.value });
    }
    return violations;
  },
};
