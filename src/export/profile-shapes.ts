import { pathsOf, type Feature, type Group, type ProfileRule } from '../check/profiles/model.js';
import { loadProfile } from '../check/profiles/sources.js';
import { complaint, sentence } from '../check/profiles/wording.js';
import { RDF_REST, RDFS, SDV } from '../model/namespaces.js';
import type { ProfileOption } from '../model/options.js';
import { Literal, NamedNode, Quad, type Term } from '../model/terms.js';
import { ShapeParts } from '../shapes/parts.js';
import { ShapeWriter } from '../shapes/rdf/write.js';
import { allOf, anyOf, type Shape } from '../shapes/shape.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { INTO_LIST } from './flat-paths.js';
import { Portable } from './portable.js';
import { RawShapes } from './raw-shapes.js';

const LIST_TAIL: Shape = { path: { inverse: RDF_REST }, minCount: 1 };

/** Each rule of a group, with all that it asks of the node where the group starts. */
function standalone({ via, unless, rules, groups }: Group): [ProfileRule, Shape][] {
  const own = rules.map((rule): [ProfileRule, Shape] => [
    rule,
    rule.valuesOf ? { path: rule.valuesOf, or: [rule.shape] } : rule.shape,
  ]);
  return [...own, ...groups.flatMap(standalone)].map(([rule, shape]) => {
    // Most nodes keep most rules, and an exemption costs more to test.
    const or = unless ? [shape, unless] : [shape];
    return [rule, via ? { path: [via, ...INTO_LIST], or: [...or, LIST_TAIL] } : anyOf(...or)];
  });
}

function annotations(rule: ProfileRule, { name, documentation }: Feature): Quad[] {
  const facts: [string, Term | false][] = [
    [`${SDV}feature`, new Literal(name)],
    [`${SDV}asksFor`, new Literal(pathsOf(rule).join(' or '))],
    [`${SDV}check`, !!rule.check && new Literal(rule.check)],
    [`${RDFS}comment`, !!rule.check && new Literal('Left out: SHACL Core cannot state this rule.')],
    [`${RDFS}seeAlso`, !!documentation && new NamedNode(documentation)],
  ];
  return facts.flatMap(([predicate, object]) =>
    object ? new Quad(new NamedNode(rule.iri), new NamedNode(predicate), object) : [],
  );
}

/**
 * A profile as SHACL Core for raw data: one shape for each rule, with the feature's node as its focus. A named check
 * is only listed.
 * @param namespaces The spellings of the schema.org namespace that the data may use.
 */
export async function profileShapes(
  option: ProfileOption,
  vocabulary: Vocabulary,
  namespaces: readonly string[],
): Promise<Quad[]> {
  const { name, features } = await loadProfile(option, vocabulary);
  const quads: Quad[] = [];
  const writer = new ShapeWriter((quad) => quads.push(quad), `${name.replace(/\W/g, '_')}-`);
  const parts = new ShapeParts(vocabulary, namespaces);
  const [raw, portable] = [new RawShapes(parts, `${SDV}${encodeURIComponent(name)}:`), new Portable()];
  const spelled = (iris: string[]): string[] => iris.flatMap((iri) => parts.spellings(iri));

  for (const feature of features) {
    const uses = standalone(feature.group);
    const targetClass = spelled(feature.classes.flatMap((iri) => vocabulary.descendants(iri)));
    for (const rule of new Map(uses.map(([each]) => [each.iri, each])).values()) {
      if (!rule.check) {
        const shape = raw.shape(allOf(...uses.filter(([{ iri }]) => iri === rule.iri).map(([, each]) => each)));
        const message = sentence(name, [feature.name], complaint(rule, pathsOf(rule)));
        const { iri: id, code } = rule;
        writer.write(
          portable.applied({
            id,
            code,
            message,
            targetClass,
            targetSubjectsOf: spelled(feature.subjectsOf),
            or: [shape],
          }),
        );
      }
      quads.push(...annotations(rule, feature));
    }
  }
  return quads;
}
