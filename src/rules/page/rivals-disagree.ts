import type { Violation } from '../../model/finding.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { localName } from '../../model/namespaces.js';
import { quote } from '../../model/phrases.js';
import type { Rule } from '../../model/rule.js';
import { periodOf, secondsOf } from '../../values/instants.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { RuleContext } from '../context.js';
import { sample } from '../graph/rule.js';
import { lettersOf, valuesAt } from './rivals.js';

const script = (datePublished: string): string =>
  `<script type="application/ld+json">${sample('Article', { headline: 'Mending nets', datePublished })}</script>`;

export const RIVALS_DISAGREE: Rule = {
  name: 'descriptions-disagree',
  code: 'implausible-value',
  description:
    'A page describes its main thing twice, as a theme and a plugin do, and the two differ in the name, a price, a currency, availability, a rating, a date, a total time or the author.',
  example: {
    wrong: `${script('2020-03-01')}\n${script('2020-02-11')}`,
    right: `${script('2020-03-01')}\n${script('2020-03-01')}`,
  },
};

/** Whether two values cannot both be true. What cannot be read does not differ. */
type Differ = (first: Edge, second: Edge) => boolean;

/** JSON-LD turns the number 4.7 into 4.7E0. */
const textOf = ({ value }: Edge): string =>
  value.value.trim().replace(/^\d\.\d+E-?\d+$/, (text) => String(Number(text)));
const AUTHOR = termIri('author');
const DAY = 86_400_000;
/** A list with more values than these is one of variants, and comparing them in pairs would be slow. */
const MOST_VALUES = 20;

/** Many programs give the local time as UTC, so a day lies between dates that differ. */
const datesDiffer: Differ = (first, second) => {
  const [one, other] = [periodOf(textOf(first)), periodOf(textOf(second))];
  return !!one && !!other && Math.max(one.start - other.end, other.start - one.end) >= DAY;
};

/** Either may be rounded to the digits that it has. */
const numbersDiffer: Differ = (first, second) => {
  const [one, other] = [textOf(first), textOf(second)];
  const digits = Math.min(...[one, other].map((text) => text.split('.')[1]?.length ?? 0));
  return Math.abs(Number(one) - Number(other)) > 0.999 * 10 ** -digits && Number(one) * Number(other) > 0;
};

/** Without a common scale or currency, numbers say nothing against each other. */
const onOneScale =
  (scale: string, usual: string): Differ =>
  (first, second) => {
    const [one, other] = [first, second].map(({ subject }) => valuesAt(subject, scale).map(textOf)[0] ?? usual);
    return (!one || !other || one === other || Number(one) === Number(other)) && numbersDiffer(first, second);
  };

const isSoldOut = (edge: Edge): boolean => /(?:OutOfStock|SoldOut|Discontinued)$/.test(textOf(edge));
const isInStock = (edge: Edge): boolean => textOf(edge).endsWith('InStock');
const durationsDiffer: Differ = (first, second) =>
  Math.abs((secondsOf(textOf(first)) || NaN) - (secondsOf(textOf(second)) || NaN)) > 60;

/** One may be a user's name, or have a title or the other authors in it. A shared word is enough. */
const namesDiffer: Differ = (first, second) => {
  // A publisher may sign what its staff wrote.
  const isPublisher = (edge: Edge): boolean => {
    const work = edge.subject.in(AUTHOR)[0]?.subject;
    return !!work && valuesAt(work, 'publisher.name').some((name) => textOf(name).startsWith(textOf(edge)));
  };
  if (isPublisher(first) || isPublisher(second)) return false;
  const hasWordOf = (edge: Edge, other: Edge): boolean =>
    textOf(other)
      .split(/[\s,._-]+/)
      .map(lettersOf)
      .some((word) => word.length > 1 && lettersOf(textOf(edge)).includes(word));
  return (
    !hasWordOf(first, second) && !hasWordOf(second, first) && lettersOf(textOf(first)) !== lettersOf(textOf(second))
  );
};

/** One is often written for search engines, or has the name of the site in it. They differ if no long word is shared. */
const titlesDiffer: Differ = (first, second) => {
  const stemsOf = (edge: Edge): string[] =>
    textOf(edge)
      .split(/[\s-]+/)
      .map(lettersOf)
      .filter(({ length }) => length > 3)
      .map((word) => word.slice(0, 4));
  const lacks = (edge: Edge, other: Edge): boolean => {
    const letters = lettersOf(textOf(edge));
    const stems = stemsOf(other).slice(0, MOST_VALUES);
    return stems.length > 0 && !stems.some((stem) => letters.includes(stem));
  };
  return lacks(first, second) && lacks(second, first);
};

/** `dateModified` is not here, since programs differ in what they count as a change. */
const COMPARISONS: Readonly<Record<string, Differ>> = {
  name: titlesDiffer,
  headline: titlesDiffer,
  datePublished: datesDiffer,
  datePosted: datesDiffer,
  'author.name': namesDiffer,
  totalTime: durationsDiffer,
  'offers.price': onOneScale('priceCurrency', ''),
  'offers.priceCurrency': (first, second) => lettersOf(textOf(first)) !== lettersOf(textOf(second)),
  'offers.availability': (first, second) =>
    (isSoldOut(first) && isInStock(second)) || (isInStock(first) && isSoldOut(second)),
  'aggregateRating.ratingValue': onOneScale('bestRating', '5'),
};

/** Where a later description contradicts an earlier one: no value of the one agrees with any of the other. */
export function* disagreements(rivals: GraphNode[], context: RuleContext): Iterable<Violation & { edge: Edge }> {
  for (const [path, differ] of Object.entries(COMPARISONS)) {
    const isComparable = (edges: readonly Edge[]): boolean =>
      edges.length > 0 && edges.length <= MOST_VALUES && edges.every((edge) => textOf(edge) && context.isSound(edge));
    const [first = [], ...later] = rivals.map((node) => valuesAt(node, path)).filter(isComparable);
    const [theirs] = first;
    const [edge] = later.find((edges) => edges.every((one) => first.every((other) => differ(other, one)))) ?? [];
    if (!edge || !theirs) continue;
    const line = context.document.lines.lineAt(theirs.statement.value?.start ?? 0);
    const type = localName(rivals[0]?.types[0] ?? '');
    const message = `The page describes this ${type} more than once, and ${path} is ${quote(textOf(edge))} here but ${quote(textOf(theirs))} on line ${line}; make them agree, or keep one description.`;
    yield { edge, message };
  }
}
