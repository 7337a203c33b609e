import type { Edge } from '../model/graph.js';
import { localName } from '../model/namespaces.js';
import type { Plan } from '../shapes/plan.js';
import { termIri, type Vocabulary } from '../vocabulary/vocabulary.js';

/** What other types call a property, in the order of preference. */
const COUNTERPARTS = new Map(
  Object.entries({
    category: ['recipeCategory', 'articleSection', 'applicationCategory', 'occupationalCategory'],
    title: ['headline', 'name'],
    headline: ['name'],
    yield: ['recipeYield'],
    servesCuisine: ['recipeCuisine'],
    recipeCuisine: ['servesCuisine'],
    articleBody: ['reviewBody', 'text'],
    reviewBody: ['articleBody', 'text'],
    currency: ['priceCurrency', 'salaryCurrency'],
    priceCurrency: ['currency'],
    status: ['eventStatus', 'orderStatus', 'reservationStatus'],
  }),
);

/** The property that says the same on the types of a thing, if the thing lacks it and it takes the values. */
export function counterpartOn(
  { subject, predicate }: Edge,
  vocabulary: Vocabulary,
  planOf: (predicate: string) => Plan,
): string | undefined {
  const types = vocabulary.known(subject.types);
  const meant = COUNTERPARTS.get(localName(predicate))
    ?.map(termIri)
    .find((iri) => {
      const property = vocabulary.properties.get(iri);
      return property && vocabulary.belongsTo(property, types);
    });
  if (!meant || subject.out(meant).length > 0) return undefined;
  // The title of a person is an honorific or a job.
  if (localName(predicate) === 'title' && types.includes(termIri('Person'))) return undefined;
  return subject.out(predicate).some(({ value, target }) => planOf(meant).value(value, target)) ? undefined : meant;
}
