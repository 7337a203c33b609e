// Values of one node that can hardly all be true.
import { subjectOf } from '../../mapper/sentences.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { isList, listMembers } from '../../model/lists.js';
import { intern } from '../../model/intern.js';
import { localName } from '../../model/namespaces.js';
import { quote } from '../../model/phrases.js';
import { termText } from '../../model/terms.js';
import { isClearlyBefore, secondsOf } from '../../values/instants.js';
import { termIri } from '../../vocabulary/vocabulary.js';
import type { Inspection } from './inspection.js';
import { ruleOfCode } from '../../model/rule.js';

/** Checks the values that a node has for one property. */
export type Comparison = (edges: [Edge, ...Edge[]], inspection: Inspection) => void;

const textOf = ({ value }: Edge): string => termText(value).trim();
const stated = (edge: Edge): string => `${localName(edge.predicate)} ${quote(textOf(edge))}`;

function report(edge: Edge, fault: string, inspection: Inspection): void {
  inspection.report(edge, {
    rule: ruleOfCode('implausible-value'),
    message: `${subjectOf(edge.predicate, edge.value)} ${fault}.`,
  });
}

/** The values of those properties that a node has once, and that have no message. */
function singleValues(node: GraphNode, properties: string[], inspection: Inspection): Edge[] {
  const values: Edge[] = [];
  for (const property of properties) {
    const [edge, other] = node.out(property);
    if (edge && !other && inspection.isSound(edge)) values.push(edge);
  }
  return values;
}

const iris = (...names: string[]): string[] => names.map((name) => intern(termIri(name)));
const BEGINNINGS = iris('datePublished', 'dateCreated');
const PARTS = iris('cookTime', 'prepTime', 'performTime');
const [RATINGS = '', REVIEWS = ''] = iris('ratingCount', 'reviewCount');
const [POSITION = '', ORDER = ''] = iris('position', 'itemListOrder');

const modifiedTooEarly: Comparison = ([modified, other], inspection) => {
  if (other) return;
  const isLater = (edge: Edge): boolean => inspection.isSound(edge) && isClearlyBefore(textOf(modified), textOf(edge));
  for (const property of BEGINNINGS) {
    const beginnings = modified.subject.out(property);
    if (beginnings[0] && beginnings.every(isLater))
      report(modified, `is before the ${stated(beginnings[0])}`, inspection);
  }
};

const totalTooShort: Comparison = ([total, other], inspection) => {
  const seconds = other ? undefined : secondsOf(textOf(total));
  if (seconds === undefined) return;
  const longer = singleValues(total.subject, PARTS, inspection).find(
    (part) => (secondsOf(textOf(part)) ?? 0) > seconds,
  );
  if (longer) report(total, `is less than the ${stated(longer)}, which is part of it`, inspection);
  else if (seconds === 0) report(total, 'is zero; give the real time, or leave the property out', inspection);
};

const averageOfNothing: Comparison = ([rating], inspection) => {
  if (!inspection.isSound(rating)) return;
  const counts = [...rating.subject.out(RATINGS), ...rating.subject.out(REVIEWS)];
  if (counts[0] && counts.every((count) => /^0+(?:\.0*)?$/.test(textOf(count))))
    report(
      counts[0],
      `says that nobody voted, so the ${stated(rating)} is an average of nothing; leave the rating out until there is a vote`,
      inspection,
    );
};

const twoDates: Comparison = (edges, inspection) => {
  if (edges.length < 2) return;
  const [first, ...others] = edges.filter((edge) => inspection.isSound(edge));
  if (!first) return;
  const text = textOf(first);
  const second = others.find((edge) => isClearlyBefore(text, textOf(edge)) || isClearlyBefore(textOf(edge), text));
  if (second) report(second, `differs from the other ${stated(first)}, and there can be only one`, inspection);
};

const samePosition: Comparison = (edges, inspection) => {
  // A list that is sorted by something is a ranking, which can have ties.
  const [{ subject, target: first }] = edges;
  if (subject.out(ORDER).length > 0 && !subject.types.includes(termIri('BreadcrumbList'))) return;
  const entries = isList(first) ? listMembers(first) : edges;
  const counts = new Map<string | number, number>();
  for (const { target } of entries) {
    const [position, other] = target?.out(POSITION) ?? [];
    // An entry with several positions is in several lists.
    if (!position || other) continue;
    const place = Number(textOf(position)) || textOf(position);
    const count = (counts.get(place) ?? 0) + 1;
    counts.set(place, count);
    if (count === 2)
      report(
        position,
        'is already taken by an earlier entry of the list; give each entry its own position',
        inspection,
      );
  }
};

const CHECKS: [properties: string, Comparison][] = [
  [
    'datePublished dateCreated dateModified datePosted uploadDate birthDate deathDate foundingDate dissolutionDate',
    twoDates,
  ],
  ['dateModified', modifiedTooEarly],
  ['totalTime', totalTooShort],
  ['ratingValue', averageOfNothing],
  ['itemListElement step recipeInstructions', samePosition],
];

/** The checks, by the property that calls for them. */
export const COMPARISONS = new Map<string, Comparison[]>();
for (const [properties, check] of CHECKS)
  for (const property of iris(...properties.split(' ')))
    COMPARISONS.set(property, [...(COMPARISONS.get(property) ?? []), check]);
