// The lean export: domains, ranges and enumerations alone.
import { RDF_TYPE, SCHEMA, SCHEMA_HTTP, SDV } from '../model/namespaces.js';
import { slug, typeIn, type ShapeParts } from '../shapes/parts.js';
import { propertyRules } from '../shapes/rules.js';
import { anyOf, not, type ShapeRule, type Shape } from '../shapes/shape.js';
import { commonShapeIri, shapeIri } from '../shapes/targets.js';
import { escapePattern } from '../values/lexical.js';
import type { Range } from '../vocabulary/range.js';
import { termIri, type TermInfo } from '../vocabulary/vocabulary.js';
import { fittingString, onlyOfClasses, plainText, typesUnder } from './shortcuts.js';
import { applied } from './targets.js';

/** A value of one of these classes, or one whose class is not judged: a Role, or a value with no known type. */
function ofClasses(parts: ShapeParts, classes: string[]): Shape {
  const unjudged = parts.named('lean.is.unjudged', () => anyOf(not(parts.typed), parts.role, parts.termLike));
  return parts.named(`lean.of.${classes.map(slug).join('-')}`, () =>
    anyOf(onlyOfClasses(parts, classes), typeIn({ in: typesUnder(parts, classes) }), unjudged),
  );
}

/** An IRI without a fragment is also the URL of a document, whatever else is said about it. */
const documentUrl = (parts: ShapeParts): Shape =>
  parts.named('lean.is.url', () => ({ nodeKind: 'IRI', pattern: '^[^#]*$' }));

/** The rule on values, which leaves every typed node and every class to the rule on classes. */
function fitting(parts: ShapeParts, { id = '', or = [] }: Shape, range: Range): Shape[] {
  const ofClass = parts.named('lean.is.of-class', () => anyOf(parts.typed, parts.classReference(termIri('Thing'))));
  const nodes = range.classes.length > 0 ? [parts.node] : [];
  const rest = or.map((each) => (each.id?.startsWith(`${SDV}wrong-class.`) ? ofClass : each));
  const strings = fittingString(parts, range);
  const quick = range.forms.includes('Text') ? [...strings, ...nodes] : [...nodes, ...strings];
  // A list of named shapes is written once, and many ranges come to the same list.
  if (rest.every((each) => each.id)) return [...new Set([...quick, ...rest])];
  return [...quick, parts.named(`lean.${id.slice(SDV.length)}`, () => ({ or: rest }))];
}

function shapesOf(parts: ShapeParts, property: TermInfo): Shape {
  const { domain, values, range } = propertyRules(parts, property);
  const predicates = parts.spellings(property.iri);
  const own = (rule: ShapeRule, alternatives: Shape[]): Shape =>
    applied(shapeIri(property.iri, rule), rule, ...alternatives);
  const onValues = values.flatMap((rule) => {
    if (rule.code === 'unexpected-value' && rule.kind === 'range') return own(rule, fitting(parts, rule.shape, range));
    if (rule.code !== 'unexpected-class') return [];
    // Only the full rule catches the name of a class, which is easily written for a member of an enumeration.
    if (range.enumerations.length > 0) return own(rule, [plainText(parts), rule.shape]);
    return own(rule, [
      ...(range.forms.includes('Text') ? fittingString(parts, range) : []),
      ofClasses(parts, range.entries),
      ...(range.forms.includes('URL') ? [documentUrl(parts)] : []),
    ]);
  });
  return {
    ...(domain ? own(domain, [ofClasses(parts, property.domain)]) : { id: `${SDV}property.${slug(property.iri)}` }),
    targetSubjectsOf: predicates,
    property: onValues.map((shape) => ({ ...shape, path: { anyOf: predicates } })),
  };
}

/** Data in the namespace that the shapes are not for would pass unchecked, so its types get a result. */
function otherNamespace({ namespaces }: ShapeParts): Shape[] {
  const other = [SCHEMA, SCHEMA_HTTP].find((namespace) => !namespaces.includes(namespace));
  if (!other) return [];
  const message = `The type is in ${other}, and these shapes are for ${namespaces[0]}. Export them with the other --namespace.`;
  const rule: ShapeRule = {
    code: 'unknown-term',
    kind: 'term',
    message,
    shape: not({ pattern: `^${escapePattern(other)}` }),
  };
  const inOwn: Shape = { pattern: `^${escapePattern(namespaces[0] as string)}` };
  return [
    {
      ...applied(commonShapeIri('types', rule), rule, inOwn, rule.shape),
      targetSubjectsOf: [RDF_TYPE],
      path: RDF_TYPE,
    },
  ];
}

/** The lean shapes of these properties. A Role may have any property, and the members of lists are not judged. */
export const leanShapes = (parts: ShapeParts, properties: TermInfo[]): Shape[] => [
  ...otherNamespace(parts),
  ...properties.map((property) => shapesOf(parts, property)),
];
