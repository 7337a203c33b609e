import type { Code } from '../../model/catalogue/index.js';
import { merged } from '../../model/merged.js';
import { localName, SDV, SH } from '../../model/namespaces.js';
import { listOf } from '../../model/phrases.js';
import type { Resource } from '../../model/terms.js';
import { demandOf } from '../../shapes/demands.js';
import type { ShapeParser } from '../../shapes/rdf/parse.js';
import { parametersOf, partsOf, type Parameter, type Shape } from '../../shapes/shape.js';
import type { Conventions } from './conventions.js';
import { firstProperties, labelsOf } from './labels.js';
import type { ProfileRule } from './model.js';
import { NAMED_CHECKS } from './named-checks/index.js';
import { digestOf, digestOfPath, joinedSlug } from './names.js';

/** The code of each severity. */
export const CODES: Record<string, Code> = {
  [`${SH}Violation`]: 'profile-required',
  [`${SH}Warning`]: 'profile-recommended',
  [`${SH}Info`]: 'best-practice',
};

/** The constraints that are about the values of a path together, and not about one of them. */
const TOGETHER = /Count$|^(?:hasValue|uniqueLang|equals|disjoint|lessThan|closed)/;

/** The constraints whose names say nothing of what they ask. */
const COMPOUND = /^(?:and|or|xone|not|node|property)$/;

/** Where a shape stands: in which feature, and at the end of which properties. */
export interface Setting {
  parser: ShapeParser;
  conventions: Conventions;
  feature: string;
  /** The name of the feature, where `feature` is its IRI. */
  title: string;
  /** What the names of the feature's rules begin with. */
  scope: string;
  prefix: string;
  retired: boolean;
  /** The error for something that a profile cannot have. */
  refusal(cause: string): Error;
}

/** What a shape is about: its `sh:name`, or else its path. */
export function namesOf(source: Resource, { parser, feature, refusal }: Setting): string[] {
  const path = parser.pathOf(source);
  const names = parser.store.object(source, `${SH}name`)?.value.split(' or ') ?? (path && labelsOf(path));
  if (!names) throw refusal(`a rule of ${feature} has neither sh:path nor sh:name`);
  return names;
}

/** The shape without its path, for each of its values. */
function onValues(shape: Shape): Shape {
  return { ...shape, id: undefined, path: undefined, also: shape.also?.map(onValues) };
}

/** The kinds of constraint of a shape, as words for its name. The plainest, that there is a value, needs none. */
function kindsOf(shape: Shape): string[] {
  const kinds = partsOf(shape).flatMap((part) =>
    parametersOf(part).filter((parameter) => parameter !== 'minCount' || part.minCount !== 1),
  );
  return [...new Set(kinds.map((kind) => (COMPOUND.test(kind) ? 'valid' : kind)))].sort();
}

/** The name of a shape in its file, without its namespace. */
export const shortName = (iri: string): string => localName(iri).replace(/^.*:/, '');

/**
 * A shape as one rule.
 * @param isPart Whether `shape` is one of several rules in the shape that was written.
 */
export function ruleOf(shape: Shape, setting: Setting, isPart = false): ProfileRule {
  const { parser, conventions, feature, refusal } = setting;
  const source = shape.source as Resource;
  const value = (predicate: string): string | undefined => parser.store.object(source, predicate)?.value;
  const [code, check] = [CODES[value(`${SH}severity`) ?? `${SH}Violation`], value(`${SDV}check`)];
  if (!code) throw refusal(`a rule of ${feature} has an unknown severity`);
  if (check !== undefined && !NAMED_CHECKS.has(check))
    throw refusal(`there is no named check "${check}"; use ${listOf([...NAMED_CHECKS.keys()], 'or', Infinity)}`);

  let [labels, prefix] = [namesOf(source, setting), setting.prefix];
  // A named check finds its own way to the node at fault, and its name shows that way.
  const way = check && labels.length === 1 ? /^.*\./.exec(labels[0] as string)?.[0] : undefined;
  if (way) [labels, prefix] = [labels.map((label) => label.slice(way.length)), prefix + way];
  const isNamed = source.termType === 'NamedNode';
  const name = isNamed ? shortName(source.value) : labels.join('-or-').replace('@', '');
  const kinds = check ? [check] : kindsOf(shape);
  const stem =
    setting.scope + joinedSlug([...prefix.split('.'), [name, ...(isNamed && !isPart ? [] : kinds)].join(' ')]);
  const rule = {
    name: stem,
    stem,
    feature: setting.title,
    digest: () => (kinds.length > 0 ? digestOf(source, parser.store) : digestOfPath(shape.path)),
    iri: `${feature}.${encodeURI(prefix + name)}`,
    code,
    required: code === 'profile-required' || value(`${SDV}required`) === 'true',
    retired: setting.retired,
    searchConsole: value(`${SDV}searchConsole`) === 'true',
    labels,
    properties: firstProperties(labels, shape.path),
    prefix,
    message: parser.store.message(source),
  };
  if (check) return merged(rule, { shape: {}, check });
  if (!shape.path) return merged(rule, { shape: conventions.shape(shape) });
  const valuesOf = conventions.path(shape.path);
  if (shape.maxCount === 0) return merged(rule, { valuesOf, forbids: true, shape: conventions.empty });
  return partsOf(shape).some((part) => parametersOf(part).some((parameter) => TOGETHER.test(parameter)))
    ? merged(rule, { path: valuesOf, shape: conventions.shape(shape) })
    : merged(rule, { valuesOf, shape: conventions.shape(onValues(shape)) });
}

/** For a property shape with no message: a rule for each of these of its constraints, in words that fit it. */
export function rulesByConstraint(
  shape: Shape,
  isRule: (parameter: Parameter) => boolean,
  setting: Setting,
): ProfileRule[] {
  const isPart = partsOf(shape).flatMap(parametersOf).length > 1;
  return partsOf(shape).flatMap((part, index) =>
    parametersOf(part)
      .filter(isRule)
      .map((parameter) => {
        const { source, path, flags, qualifiedValueShape } = part;
        const rule = ruleOf(
          { source, path, flags, qualifiedValueShape, [parameter]: part[parameter] },
          setting,
          isPart,
        );
        if (parameter === 'minCount' && part.minCount === 1) return rule;
        const demand = demandOf(part, parameter, setting.parser.store).replace(
          /^must/,
          rule.code === 'profile-required' ? 'must' : rule.required ? 'needs to' : 'should',
        );
        const message = `${listOf(rule.labels.map((label) => `"${label}"`))} ${demand}.`;
        return { ...rule, iri: `${rule.iri}.${parameter}${index || ''}`, message };
      }),
  );
}
