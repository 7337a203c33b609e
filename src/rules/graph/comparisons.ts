// Values of one node that can hardly all be true.
import type { Edge, GraphNode } from '../../model/graph.js';
import { isList, listMembers } from '../../model/lists.js';
import { isClearlyBefore, isWithinADay, secondsOf } from '../../values/instants.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { RuleContext } from '../context.js';
import { comparing, iris, stated, textOf, type Comparison, type Doubt } from './comparing.js';
import { exampleOf, type GraphRule } from './rule.js';

/** The values of those properties that a node has once, and that have no message. */
function singleValues(node: GraphNode, properties: string[], context: RuleContext): Edge[] {
  const values: Edge[] = [];
  for (const property of properties) {
    const [edge, other] = node.out(property);
    if (edge && !other && context.isSound(edge)) values.push(edge);
  }
  return values;
}

const BEGINNINGS = iris('datePublished', 'dateCreated');
const PARTS = iris('cookTime', 'prepTime', 'performTime');
const [RATINGS = '', REVIEWS = ''] = iris('ratingCount', 'reviewCount');
const [POSITION = '', ORDER = ''] = iris('position', 'itemListOrder');

const twoDates: Comparison = (edges, context) => {
  if (edges.length < 2) return undefined;
  const [first, ...others] = edges.filter((edge) => context.isSound(edge));
  if (!first) return undefined;
  const text = textOf(first);
  const second = others.find((edge) => isClearlyBefore(text, textOf(edge)) || isClearlyBefore(textOf(edge), text));
  return second && [[second, `differs from the other ${stated(first)}, and there can be only one`]];
};

/** @param shortly Whether to find the edits that came less than a day too early, or the others. */
const modifiedTooEarly =
  (shortly: boolean): Comparison =>
  ([modified, other], context) => {
    if (other) return undefined;
    const isLater = (edge: Edge): boolean => context.isSound(edge) && isClearlyBefore(textOf(modified), textOf(edge));
    const later = BEGINNINGS.flatMap((property) => {
      const beginnings = modified.subject.out(property);
      return beginnings[0] && beginnings.every(isLater) ? beginnings[0] : [];
    });
    const far = later.find((edge) => !isWithinADay(textOf(modified), textOf(edge)));
    if (!shortly) return far && [[modified, `is before the ${stated(far)}`]];
    return later[0] && !far
      ? [[modified, `is shortly before the ${stated(later[0])}, as when a post is scheduled`]]
      : undefined;
  };

const totalTooShort: Comparison = ([total, other], context) => {
  const seconds = other ? undefined : secondsOf(textOf(total));
  if (seconds === undefined) return undefined;
  const longer = singleValues(total.subject, PARTS, context).find((part) => (secondsOf(textOf(part)) ?? 0) > seconds);
  if (longer) return [[total, `is less than the ${stated(longer)}, which is part of it`]];
  return seconds === 0 ? [[total, 'is zero; give the real time, or leave the property out']] : undefined;
};

/** The count of a rating that says that nobody voted, unless another says that somebody did. */
export function countOfNoVotes(rating: GraphNode): Edge | undefined {
  const counts = [...rating.out(RATINGS), ...rating.out(REVIEWS)];
  return counts.every((count) => /^0+(?:\.0*)?$/.test(textOf(count))) ? counts[0] : undefined;
}

const averageOfNothing: Comparison = ([rating], context) => {
  const count = countOfNoVotes(rating.subject);
  if (!count || !context.isSound(rating)) return undefined;
  const fault = `says that nobody voted, so the ${stated(rating)} is an average of nothing; leave the rating out until there is a vote`;
  return [[count, fault]];
};

const samePosition: Comparison = (edges) => {
  // A list that is sorted by something is a ranking, which can have ties.
  const [{ subject, target: first }] = edges;
  if (subject.out(ORDER).length > 0 && !subject.types.includes(termIri('BreadcrumbList'))) return undefined;
  const counts = new Map<string | number, number>();
  const doubts: Doubt[] = [];
  for (const { target } of isList(first) ? listMembers(first) : edges) {
    const [position, other] = target?.out(POSITION) ?? [];
    // An entry with several positions is in several lists.
    if (!position || other) continue;
    const place = Number(textOf(position)) || textOf(position);
    const count = (counts.get(place) ?? 0) + 1;
    counts.set(place, count);
    if (count === 2)
      doubts.push([position, 'is already taken by an earlier entry of the list; give each entry its own position']);
  }
  return doubts;
};

const steps = (...positions: number[]): object => ({
  step: positions.map((position, index) => ({ '@type': 'HowToStep', position, text: index ? 'Bake.' : 'Mix.' })),
});

/** The rules that hold one value against others of its thing. */
export const COMPARISONS: GraphRule[] = [
  {
    name: 'two-dates',
    code: 'implausible-value',
    description: 'A thing has two different dates of publication, birth or another event that happens once.',
    example: exampleOf('Article', { datePublished: ['2026-05-02', '2026-06-09'] }, { datePublished: '2026-05-02' }),
    on: 'datePublished dateCreated dateModified datePosted uploadDate birthDate deathDate foundingDate dissolutionDate'.split(
      ' ',
    ),
    check: comparing(twoDates),
  },
  {
    name: 'modified-before-published',
    code: 'implausible-value',
    description: '`dateModified` is a day or more before `datePublished` or `dateCreated`.',
    example: exampleOf(
      'Article',
      { datePublished: '2026-05-09', dateModified: '2026-05-02' },
      { dateModified: '2026-05-12' },
    ),
    on: ['dateModified'],
    check: comparing(modifiedTooEarly(false)),
  },
  {
    name: 'modified-shortly-before-published',
    code: 'implausible-value',
    level: 'info',
    description: '`dateModified` is less than a day before `datePublished` or `dateCreated`, as for a scheduled post.',
    example: exampleOf(
      'Article',
      { datePublished: '2026-05-09T09:00:00Z', dateModified: '2026-05-09T08:40:00Z' },
      { dateModified: '2026-05-09T09:00:00Z' },
    ),
    on: ['dateModified'],
    check: comparing(modifiedTooEarly(true)),
  },
  {
    name: 'total-time-too-short',
    code: 'implausible-value',
    description: '`totalTime` is zero, or less than `cookTime`, `prepTime` or `performTime`.',
    example: exampleOf('Recipe', { cookTime: 'PT40M', totalTime: 'PT15M' }, { totalTime: 'PT55M' }),
    on: ['totalTime'],
    check: comparing(totalTooShort),
  },
  {
    name: 'rating-without-votes',
    code: 'implausible-value',
    description: 'A rating is the average of no votes.',
    example: exampleOf('AggregateRating', { ratingValue: 4.5, ratingCount: 0 }, { ratingCount: 12 }),
    on: ['ratingValue'],
    check: comparing(averageOfNothing),
  },
  {
    name: 'repeated-position',
    code: 'implausible-value',
    description: 'Two entries of a list, or two steps, have one `position`. A list with `itemListOrder` may have ties.',
    example: exampleOf('HowTo', steps(1, 1), steps(1, 2)),
    on: ['itemListElement', 'step', 'recipeInstructions'],
    check: comparing(samePosition),
  },
];
