// Sorts the shapes of a profile into features, groups and rules. docs/own-rules.md tells how they are written.
import { localName, RDFS, SDV, SH } from '../../model/namespaces.js';
import { OptionError } from '../../model/options.js';
import { withArticle } from '../../model/phrases.js';
import type { Rule } from '../../model/rule.js';
import { termKey, type Resource } from '../../model/terms.js';
import { ShapeParser } from '../../shapes/rdf/parse.js';
import type { ShapeStore } from '../../shapes/rdf/store.js';
import { anyOf, parametersOf, partsOf, type Parameter, type Shape } from '../../shapes/shape.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { Conventions } from './conventions.js';
import { rulesOf, type Absence, type Feature, type Group, type Profile, type ProfileRule } from './model.js';
import { makeNamesDistinct, prefixOf, slugOf } from './names.js';
import { CODES, namesOf, ruleOf, rulesByConstraint, shortName, type Setting } from './rules.js';
import { termsOf } from './term-sets.js';

/** The parameters by which a shape holds further rules. */
const holdsRules = (parameter: Parameter): boolean => ['property', 'node', 'or'].includes(parameter);

function refuseUndefined({ source }: Shape, { parser, refusal }: Pick<Setting, 'parser' | 'refusal'>): void {
  if (source?.termType === 'NamedNode' && parser.store.about(source).length === 0)
    throw refusal(`the shape ${source.value} is used, but not defined`);
}

/** Sorts shapes into rules, which each give a result of their own, and groups of further rules. */
function gather(shapes: Shape[], setting: Setting): Pick<Group, 'rules' | 'groups'> {
  const [rules, groups]: [ProfileRule[], Group[]] = [[], []];
  for (const shape of shapes) {
    refuseUndefined(shape, setting);
    const has = (predicate: string): boolean => !!setting.parser.store.object(shape.source as Resource, predicate);
    const isGraded = has(`${SH}severity`);
    if (has(`${SH}message`) || has(`${SDV}check`) || (isGraded && !shape.path)) rules.push(ruleOf(shape, setting));
    else if (isGraded) rules.push(...rulesByConstraint(shape, () => true, setting));
    else {
      if (shape.path) rules.push(...rulesByConstraint(shape, (parameter) => !holdsRules(parameter), setting));
      if (!shape.path || parametersOf(shape).some(holdsRules)) groups.push(readGroup(shape, setting));
    }
  }
  return { rules, groups };
}

function readGroup(shape: Shape, outer: Setting): Group {
  const { conventions, feature, refusal } = outer;
  const parts = partsOf(shape);
  const stray = shape.path ? undefined : parts.flatMap(parametersOf).find((parameter) => !holdsRules(parameter));
  if (stray) throw refusal(`a shape of ${feature} has sh:${stray}, but no sh:message or sh:severity to make it a rule`);
  if (shape.recursive) throw refusal(`a shape of ${feature} holds itself; use a path such as sh:oneOrMorePath`);

  const setting = shape.path
    ? { ...outer, prefix: `${outer.prefix}${namesOf(shape.source as Resource, outer)[0]}.` }
    : outer;
  const own = gather([...(shape.property ?? []), ...parts.flatMap(({ node }) => node ?? [])], setting);
  const conditional = parts
    .flatMap(({ or }) => (or ? [or] : []))
    .map((members): Group => ({
      unless: anyOf(...members.slice(0, -1).map((member) => conventions.shape(member))),
      ...gather(members.slice(-1), setting),
    }));
  const groups = [...own.groups, ...conditional];
  if (shape.path)
    return { via: conventions.path(shape.path), unless: conventions.undescribed, rules: own.rules, groups };
  const [only] = conditional;
  return only && groups.length === 1 && own.rules.length === 0 ? only : { rules: own.rules, groups };
}

/** Rules with the same IRI are exported as one shape, with one severity and message. So different ones get a number. */
function numberSharedIris(rules: ProfileRule[]): void {
  const wordings = new Map<string, string[]>();
  for (const rule of rules) {
    const words = [rule.code, rule.labels, rule.properties, rule.message].join();
    const known = wordings.get(rule.iri) ?? [];
    wordings.set(rule.iri, known);
    const number = known.indexOf(words) + 1 || known.push(words);
    if (number > 1) rule.iri += `.${number}`;
  }
}

function readRules(source: Resource, setting: Setting): Group {
  const shape = setting.parser.shape(source);
  const { unless, ...group } = shape.path ? (gather([shape], setting) as Group) : readGroup(shape, setting);
  numberSharedIris(rulesOf(group));
  return { unless: unless && { id: `${setting.feature}.exempt`, or: [unless] }, ...group };
}

function topLevelRule(scope: string, iri: string, classes: string[]): Absence {
  const wanted = withArticle(classes.map(localName).join(' or '));
  return {
    name: `${scope}at-top-level`,
    code: 'profile-required',
    description: `The top level of a document must have ${wanted}.`,
    iri,
    message: `the top-level node must be ${wanted} of schema.org.`,
  };
}

const unreadableRule = (prefix: string): Rule => ({
  name: `${prefix}unreadable-value`,
  code: 'profile-required',
  description: 'A property that a feature needs has only values that cannot be read, or that contradict another.',
});

/** The features of a profile. Reading the rules of one throws an `OptionError` for a shape that would be skipped. */
export function readProfile(name: string, store: ShapeStore, vocabulary: Vocabulary): Profile {
  const refusal = (cause: string): Error => new OptionError(`The profile ${name} cannot be used: ${cause}.`);
  const prefix = prefixOf(name);
  const scopes = new Map<Feature, string>();
  const parser = new ShapeParser(store);
  const conventions = new Conventions(name, vocabulary, (shape) => refuseUndefined(shape, { parser, refusal }));

  function readAbsent(feature: Resource): Feature['absent'] {
    const source = store.object(feature, `${SDV}absent`);
    if (!source) return undefined;
    const message = source.termType === 'NamedNode' && store.message(source);
    const code = message && CODES[store.object(source, `${SH}severity`)?.value ?? `${SH}Violation`];
    if (!code) throw refusal('sdv:absent must name a shape with an sh:message, and no unknown severity');
    const description = `A document has none of the features that the profile is for: ${message}`;
    return { name: prefix + slugOf(shortName(source.value)), code, description, iri: source.value, message };
  }

  function readFeature(source: Resource, index: number): Feature {
    const values = (parameter: string): string[] => store.parameter(source, parameter).map(({ value }) => value);
    const isNamed = source.termType === 'NamedNode';
    const iri = isNamed ? source.value : `${SDV}${encodeURIComponent(name)}:feature${index + 1}`;
    const [classes, subjectsOf] = [values('targetClass'), values('targetSubjectsOf')];
    const title = values('name')[0] ?? shortName((isNamed ? iri : (classes[0] ?? subjectsOf[0])) ?? '');
    const scope = `${prefix}${slugOf(isNamed ? shortName(iri) : title)}/`;
    const topLevel = store.object(source, `${SDV}topLevel`)?.value === 'true';
    const absent = readAbsent(source);
    let group: Group | undefined;
    const feature: Feature = {
      iri,
      name: title,
      documentation: store.object(source, `${RDFS}seeAlso`)?.value,
      retired: store.object(source, `${SDV}retired`)?.value,
      classes,
      subjectsOf: subjectsOf.flatMap((each) => termsOf(each, vocabulary)),
      absent,
      missingAtTop: topLevel ? (absent ?? topLevelRule(scope, iri, classes)) : undefined,
      get group() {
        if (group) return group;
        const retired = feature.retired !== undefined;
        group = readRules(source, { parser, conventions, feature: iri, title, scope, prefix: '', retired, refusal });
        makeNamesDistinct([...scopes].flatMap(([each, its]) => (its === scope ? rulesOf(each.group) : [])));
        return group;
      },
    };
    scopes.set(feature, scope);
    return feature;
  }

  const targets = store.quads.filter(
    ({ subject, predicate }) => predicate.value.startsWith(`${SH}target`) && !store.isDeactivated(subject),
  );
  const other = targets.find(({ predicate }) => !/#target(?:Class|SubjectsOf)$/.test(predicate.value));
  if (other)
    throw refusal(
      `a feature is found by sh:targetClass or sh:targetSubjectsOf, not by sh:${localName(other.predicate.value)}`,
    );
  if (targets.length === 0) throw refusal('it has no feature, which is a shape with a target such as sh:targetClass');
  const sources = new Map(targets.map(({ subject }) => [termKey(subject), subject]));
  return { name, store, features: [...sources.values()].map(readFeature), unreadable: unreadableRule(prefix) };
}
