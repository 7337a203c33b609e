// https://www.w3.org/TR/shacl/#constraint-components-syntax
import { RDF_TYPE, SH } from '../../model/namespaces.js';
import { termKey, type Resource, type Term } from '../../model/terms.js';
import type { ShapeStore } from '../rdf/store.js';

/** A parameter of a component or of a type of target. Its `name` is that of its variable. */
export interface Parameter {
  iri: string;
  name: string;
  isOptional: boolean;
}

/** A constraint component that the shapes declare themselves. */
export interface Component {
  node: Resource;
  parameters: Parameter[];
}

const VALIDATORS = ['validator', 'nodeValidator', 'propertyValidator'];

/** The parameters that a node declares. */
export function parametersOf(node: Term, store: ShapeStore): Parameter[] {
  return store.parameter(node, 'parameter').flatMap((parameter) =>
    store.parameter(parameter, 'path').map(({ value: iri }) => ({
      iri,
      name: iri.replace(/^.*[/#:]/, ''),
      isOptional: store.object(parameter, `${SH}optional`)?.value === 'true',
    })),
  );
}

/** The components of a shapes graph, but for those of SHACL itself. */
export function componentsIn(store: ShapeStore): Component[] {
  const nodes = new Map(store.withPredicate(`${SH}parameter`).map(({ subject }) => [termKey(subject), subject]));
  const isComponent = (node: Resource): boolean =>
    VALIDATORS.some((name) => store.object(node, SH + name)) ||
    store.object(node, RDF_TYPE)?.value === `${SH}ConstraintComponent`;
  return [...nodes.values()]
    .filter((node) => !node.value.startsWith(SH) && isComponent(node) && !store.isDeactivated(node))
    .map((node) => ({ node, parameters: parametersOf(node, store) }));
}

/** Each shape that has all the mandatory parameters of a component, once for each choice of their values. */
export function usesOf({ parameters }: Component, store: ShapeStore): [Resource, Map<string, Term>][] {
  const given = store.active.filter(({ predicate }) => parameters.some(({ iri }) => iri === predicate.value));
  const shapes = new Map(given.map(({ subject }) => [termKey(subject), subject]));
  return [...shapes.values()].flatMap((shape) => {
    let choices: [string, Term][][] = [[]];
    for (const { iri, name, isOptional } of parameters) {
      const quads = store.about(shape).filter(({ predicate }) => predicate.value === iri);
      if (quads.length > 0 || !isOptional)
        choices = choices.flatMap((choice) => quads.map(({ object }): [string, Term][] => [...choice, [name, object]]));
    }
    return choices.map((choice): [Resource, Map<string, Term>] => [shape, new Map(choice)]);
  });
}
