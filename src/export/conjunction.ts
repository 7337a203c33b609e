// Writes "all of these shapes" in the flattest way that engines run rightly.
import { propertiesOf } from '../shapes/path.js';
import { parametersOf, type Shape } from '../shapes/shape.js';
import { inChunks, LONGEST_LIST } from './short-lists.js';

/** Past this many shapes with paths, it pays to join them by `sh:property`. */
const MANY_PATHS = 8;

/** Whether a shape is nothing but this constraint, so that another shape can take its place. */
export const isJust = (shape: Shape, name: 'not' | 'or' | 'and'): boolean =>
  !shape.id && !shape.path && String(parametersOf(shape)) === name;
const negate = (shape: Shape): Shape => (isJust(shape, 'not') ? (shape.not as Shape) : { not: shape });
/** The members of a list, with those that are only such a list replaced by their own. */
export const flat = (members: Shape[], name: 'or' | 'and'): Shape[] =>
  members.flatMap((member) => (isJust(member, name) ? (member[name] as Shape[]) : member));

/** The named shapes that a shape leads to, itself included, each with a property of the last path on the way. */
function visitsOf(shape: Shape, via = [''], visits = new Set<string>()): Set<string> {
  if (shape.id) {
    const keys = via.map((property) => `${property} ${shape.id}`);
    if (keys.every((key) => visits.has(key))) return visits;
    for (const key of keys) visits.add(key);
  }
  const onward = shape.path ? propertiesOf(shape.path) : via;
  for (const inner of [shape.not, shape.and, shape.or, shape.property].flat())
    if (inner) visitsOf(inner, onward, visits);
  return visits;
}

/** shacl-engine runs the members of `sh:and` at once, and passes a shape that another member is still checking. */
function canRunAtOnce(members: Shape[]): boolean {
  const visits = members.flatMap((member) => [...visitsOf(member)]);
  return new Set(visits).size === visits.length;
}

function conjunction(members: Shape[]): Shape {
  // sh:property costs rdf-validate-shacl far less than a list does. The sh:or keeps shacl-engine from a second visit.
  if (members.length > MANY_PATHS && members.every(({ id, path }) => path && !id))
    return { or: [{ property: members }] };
  if (members.length > LONGEST_LIST) return conjunction(inChunks(members).map(conjunction));
  if (canRunAtOnce(members)) return { and: members };
  // The constraints of one shape run in turn.
  const sequential = members.find((member) => canRunAtOnce(members.filter((other) => other !== member)));
  if (sequential) return { and: members.filter((other) => other !== sequential), or: flat([sequential], 'or') };
  return { not: { or: flat(members.map(negate), 'or') } };
}

/** One shape for a shape and some more that must hold too. Those that can be are folded into it. */
export function joined(shape: Shape, members: Shape[]): Shape {
  const [only] = members;
  if (only && members.length === 1 && !shape.id && !shape.path && parametersOf(shape).length === 0) return only;
  const result = { ...shape };
  const rest: Shape[] = [];
  for (const member of members) {
    const folds =
      !member.id && !member.path && !member.and && parametersOf(member).every((key) => result[key] === undefined);
    // Every constraint of a shape is tested, while sh:and stops at the first member that fails.
    if (folds && (rest.length === 0 || !(member.or || member.not)))
      Object.assign(result, member, { id: shape.id, path: shape.path });
    else rest.push(member);
  }
  if (rest.length === 0) return result;
  const { or, not } = result;
  // rdf-validate-shacl gives the members of sh:and the path of a property shape, so there they go under sh:or.
  if (result.path) {
    const demands = or ? [{ or }, ...rest] : rest;
    return { ...result, or: flat(demands.length > 1 ? [conjunction(demands)] : demands, 'or') };
  }
  const all = conjunction(rest);
  if (all.or && or) return { ...result, and: [all] };
  return all.not && not ? { ...result, not: { or: flat([not, all.not], 'or') } } : { ...result, ...all };
}
