// Two SHACL engines as they are published, with their default options, and the validator's verdicts beside theirs.
import { readFileSync } from 'node:fs';
import datasets from '@rdfjs/dataset';
import { DataFactory, Parser } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';
import ShaclEngine from 'shacl-engine/Validator.js';
import { catalogue, validate } from '../../src/index.js';
import { canonicalIri, RDF_FIRST, RDF_REST, RDF_TYPE, SCHEMA, SDV } from '../../src/model/namespaces.js';
import { termText } from '../../src/model/terms.js';
import { sharedShapeIri } from '../../src/shapes/shared-rules.js';
import { VALUE_RULES } from '../../src/rules/value/index.js';
import { bundledVocabulary } from '../../src/vocabulary/bundled.js';

export const parse = (text: string) => new Parser().parse(text);
export const shippedFile = (name: string) => readFileSync(new URL(`../../shapes/${name}`, import.meta.url), 'utf8');

const { namedNode, quad } = DataFactory;

/** Each engine, as a function from shapes to a function from data to results. */
export const ENGINES = {
  'shacl-engine'(shapes) {
    const engine = new ShaclEngine(datasets.dataset([...shapes]), { factory: DataFactory });
    return async (quads) =>
      (await engine.validate({ dataset: datasets.dataset(quads) })).results.map((result) => ({
        shape: result.shape.ptr.value,
        focus: result.focusNode.term,
        value: result.value?.term,
        severity: result.severity.value,
        constraint: result.constraintComponent.value,
      }));
  },
  'rdf-validate-shacl'(shapes) {
    const engine = new SHACLValidator(shapes);
    return async (quads) =>
      (await engine.validate(datasets.dataset(quads))).results.map((result) => ({
        shape: result.sourceShape.value,
        focus: result.focusNode,
        value: result.value,
        path: result.path,
        severity: result.severity.value,
        constraint: result.sourceConstraintComponent.value,
      }));
  },
};

/** The same statements in one graph, with schema.org in this namespace. */
export function inNamespace(quads, namespace: string) {
  const moved = (term) =>
    term.termType === 'NamedNode'
      ? namedNode(canonicalIri(term.value).replace(/^https:\/\/schema\.org\//, namespace))
      : term;
  return quads.map(({ subject, predicate, object }) => quad(moved(subject), moved(predicate), moved(object)));
}

const SEVERITIES = { error: 'Violation', warning: 'Warning' };
const text = (term) => (term.termType === 'NamedNode' ? canonicalIri(term.value) : termText(term));

/** What is known of a graph, to tell a documented difference from a fault. */
function surveyOf(quads) {
  const cells = new Set(
    quads.filter(({ predicate }) => predicate.value === RDF_FIRST).map(({ subject }) => text(subject)),
  );
  const toLists = quads.filter(({ object }) => object.termType !== 'Literal' && cells.has(text(object)));
  const objects = (subject: string, predicate: string) =>
    quads
      .filter((each) => each.predicate.value === predicate && text(each.subject) === subject)
      .map(({ object }) => text(object));
  const membersOf = (list: string): string[] => [
    ...objects(list, RDF_FIRST),
    ...objects(list, RDF_REST).flatMap(membersOf),
  ];
  return {
    cells,
    membersOf,
    uses: (value: string) => quads.filter(({ object }) => text(object) === value).length,
    listed: new Set(toLists.map(({ subject, predicate }) => `${text(subject)} ${text(predicate).replace(SCHEMA, '')}`)),
    members: new Set(quads.filter(({ predicate }) => predicate.value === RDF_FIRST).map(({ object }) => text(object))),
    nested: new Set(quads.filter(({ predicate }) => predicate.value !== RDF_TYPE).map(({ object }) => text(object))),
  };
}

const EXCEPTED_BY_TYPE = VALUE_RULES.filter(({ exceptOn }) => exceptOn).map(sharedShapeIri);

/** The messages from shapes that docs/exports.md lists as beyond the export. */
function isBeyondExport({ code, shape, focus, property, value }, survey, vocabulary) {
  if (code === 'action-unbound-constraint') return survey.nested.has(focus);
  if (code === 'role-unpropagated-property') return survey.members.has(value);
  if (EXCEPTED_BY_TYPE.includes(shape) && survey.uses(value) > 1) return true;
  return shape.startsWith(`${SDV}values.`) && !vocabulary.properties.has(property) && !survey.members.has(value);
}

/** A verdict as text. A result for a list names the list and not its member, and one for a term has no subject. */
function verdict({ shape, focus, value, severity, constraint }, survey) {
  const [group, name, code] = shape.slice(SDV.length).split('.');
  const isOnValue = group === 'values' || (group === 'annotations' && name !== 'action-unbound-constraint');
  const isOnNode =
    !isOnValue && group !== 'types' && (!code || code === 'superseded-term' || survey.listed.has(`${focus} ${name}`));
  const place = isOnValue ? value : isOnNode ? focus : `${focus} ${value}`;
  return `${shape.slice(SDV.length)} ${place} ${severity.replace(/.*#/, '')} ${constraint.replace(/.*#/, '')}`;
}

/** The verdicts of the validator and of an engine on the same quads, sorted, without the documented differences. */
export async function bothVerdicts(engine, quads, vocabulary = bundledVocabulary()) {
  const survey = surveyOf(quads);
  const all = (await validate(quads)).messages;
  const messages = all.filter(({ shape }) => shape);
  // A shape has the level of its code, also where some of its findings are notes.
  const ofMessage = (message) =>
    verdict({ ...message, severity: SEVERITIES[catalogue[message.code].severity] }, survey);
  const excused = new Set(messages.filter((message) => isBeyondExport(message, survey, vocabulary)).map(ofMessage));
  const ours = new Set(messages.map(ofMessage));

  // The validator gives a value one message, where an engine also gives those of the shared rules.
  const faulty = new Set(all.map(({ value }) => value));
  const theirs = new Set<string>();
  for (const result of await engine(quads)) {
    const value = result.value ? text(result.value) : undefined;
    const isShared = result.shape.startsWith(`${SDV}values.`) && result.shape !== `${SDV}values.unknown-term`;
    const candidates = isShared && survey.cells.has(value) ? survey.membersOf(value) : [value];
    const verdicts = candidates.map((each) => verdict({ ...result, focus: text(result.focus), value: each }, survey));
    const agreed = verdicts.filter((each) => ours.has(each));
    const isSecond = isShared && candidates.some((each) => faulty.has(each));
    for (const each of agreed.length > 0 || isSecond ? agreed : verdicts) theirs.add(each);
  }
  return {
    ours: [...ours].filter((each) => theirs.has(each) || !excused.has(each)).sort(),
    theirs: [...theirs].sort(),
  };
}

/** The same for the lean shapes, without what docs/exports.md says that they skip. */
export async function leanVerdicts(engine, quads) {
  const [{ listed }, vocabulary] = [surveyOf(quads), bundledVocabulary()];
  const isRole = ({ predicate, object }) =>
    predicate.value === RDF_TYPE && vocabulary.isA(text(object), `${SCHEMA}Role`);
  const roles = new Set(quads.filter(isRole).map(({ subject }) => text(subject)));
  const { ours, theirs } = await bothVerdicts(engine, quads);
  const isJudged = (each: string) => {
    const [, name, code, focus, value] = /^property\.(\w+)(\.unexpected-(?:class|value))? (\S+) (\S+)/.exec(each) ?? [];
    if (!name || (code ? listed.has(`${focus} ${name}`) : roles.has(focus))) return false;
    const takesMembers = vocabulary.properties.get(SCHEMA + name).range.some((iri) => vocabulary.isEnumeration(iri));
    return code !== '.unexpected-class' || takesMembers || !vocabulary.classes.has(canonicalIri(value));
  };
  return { ours: ours.filter((each) => isJudged(each) || theirs.includes(each)), theirs };
}
