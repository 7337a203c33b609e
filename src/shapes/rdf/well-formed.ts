// The syntax rules of SHACL that the engine relies on without checking: https://www.w3.org/TR/shacl/#syntax-rules
import { RDF_FIRST, RDF_NIL, RDF_REST, SH, XSD } from '../../model/namespaces.js';
import type { Quad, Term } from '../../model/terms.js';
import type { ShapeStore } from './store.js';
import { compilePattern } from '../patterns.js';

type Test = (value: Term, store: ShapeStore, shape: Term) => boolean;

function isList(head: Term, store: ShapeStore): boolean {
  const seen = new Set<string>();
  for (let cell: Term | undefined = head; cell?.value !== RDF_NIL; cell = store.object(cell, RDF_REST)) {
    if (!cell || seen.has(cell.value) || !store.object(cell, RDF_FIRST)) return false;
    seen.add(cell.value);
  }
  return true;
}

/** Whether a node is a well-formed path. */
export function isPath(path: Term, store: ShapeStore, outer: Term[] = []): boolean {
  if (path.termType !== 'BlankNode') return path.termType === 'NamedNode' && path.value !== RDF_NIL;
  if (outer.some((each) => each.equals(path))) return false;
  const isInner = (inner: Term): boolean => isPath(inner, store, [...outer, path]);
  const list = store.object(path, RDF_FIRST) ? path : store.object(path, `${SH}alternativePath`);
  if (list) return isList(list, store) && store.list(list).every(isInner);
  const operands = ['inverse', 'zeroOrMore', 'oneOrMore', 'zeroOrOne'].flatMap((kind) =>
    store.parameter(path, `${kind}Path`),
  );
  return operands.length === 1 && operands.every(isInner);
}

const isUndefined = (value: Term, store: ShapeStore): boolean =>
  value.termType === 'NamedNode' && store.about(value).length === 0;
const isShape = (value: Term): boolean => value.termType !== 'Literal';
const typed = (value: Term, datatype: string): boolean =>
  value.termType === 'Literal' && value.datatype.value === XSD + datatype;
const NODE_KIND = /^(?:IRI|Literal|BlankNode|BlankNodeOrIRI|BlankNodeOrLiteral|IRIOrLiteral)$/;

/** The parameters of SHACL Core, by what their values must be. */
const KINDS: [expected: string, names: string, test: Test][] = [
  [
    'an IRI',
    'class datatype equals disjoint lessThan lessThanOrEquals severity targetClass targetSubjectsOf targetObjectsOf',
    (value) => value.termType === 'NamedNode',
  ],
  [
    'a whole number',
    'minCount maxCount minLength maxLength qualifiedMinCount qualifiedMaxCount',
    (value) => value.termType === 'Literal' && /^\+?\d+$/.test(value.value),
  ],
  [
    'true or false',
    'closed deactivated uniqueLang qualifiedValueShapesDisjoint',
    (value) => typed(value, 'boolean') && /^(?:true|false|1|0)$/.test(value.value),
  ],
  ['a literal', 'minInclusive maxInclusive minExclusive maxExclusive', (value) => value.termType === 'Literal'],
  ['a list', 'in languageIn ignoredProperties', isList],
  ['a list of shapes', 'and or xone', (value, store) => isList(value, store) && store.list(value).every(isShape)],
  ['a shape', 'node not qualifiedValueShape', isShape],
  [
    'a shape with sh:path',
    'property',
    (value, store) => store.object(value, `${SH}path`) !== undefined || store.isDeactivated(value) || isUndefined(value, store),
  ],
  ['a SHACL path', 'path', (value, store) => isPath(value, store)],
  [
    'a node kind such as sh:IRI',
    'nodeKind',
    ({ value }) => value.startsWith(SH) && NODE_KIND.test(value.slice(SH.length)),
  ],
  [
    'a regular expression that JavaScript can run',
    'pattern',
    (value, store, shape) =>
      value.termType === 'Literal' && !!compilePattern(value.value, store.object(shape, `${SH}flags`)?.value),
  ],
  ['made of the letters s, m, i, x and q', 'flags', ({ value }) => /^[smixq]*$/.test(value)],
  ['a term', 'hasValue targetNode', () => true],
];

/** The parameters of SHACL Core, by local name. */
export const PARAMETERS = new Map(
  KINDS.flatMap(([expected, names, test]) => names.split(' ').map((name) => [name, { expected, test }])),
);

const SINGLE = /^(?:path|in|languageIn|flags|severity|deactivated|qualifiedValueShape)$/;
const NEEDS_PATH = /^(?:minCount|maxCount|lessThan|lessThanOrEquals|uniqueLang|qualifiedValueShape)$/;

function faultIn({ subject, predicate, object }: Quad, store: ShapeStore): string | undefined {
  const name = predicate.value.startsWith(SH) ? predicate.value.slice(SH.length) : '';
  const parameter = PARAMETERS.get(name);
  if (!parameter) return undefined;
  if (!parameter.test(object, store, subject)) return `an sh:${name} that is not ${parameter.expected}`;
  if (SINGLE.test(name) && store.parameter(subject, name).length > 1) return `more than one sh:${name}`;
  if (NEEDS_PATH.test(name) && !store.object(subject, `${SH}path`)) return `sh:${name} without sh:path`;
  return undefined;
}

/** Names each shape that breaks the syntax of SHACL. */
export function illFormedIn(store: ShapeStore): string[] {
  return store.active.flatMap((quad) => {
    const fault = faultIn(quad, store);
    return fault ? `${store.describe(quad.subject)} has ${fault}` : [];
  });
}

/** Names each `sh:node` and `sh:property` of which nothing is said, so that every value would pass it. */
export function undefinedShapesIn(store: ShapeStore): string[] {
  return ['node', 'property'].flatMap((name) =>
    store.active
      .filter(({ predicate, object }) => predicate.value === SH + name && isUndefined(object, store))
      .map(({ subject, object }) => `${store.describe(subject)} has an sh:${name} of ${object.value}, which is not defined`),
  );
}
