import type { Edge, GraphNode } from '../model/graph.js';
import type { KeptThing, KeptValue } from '../model/kept-data.js';
import { termName } from '../model/namespaces.js';
import { termText, type Term } from '../model/terms.js';
import { normalForm, type ValueSettings } from '../normalize/values.js';
import type { RuleContext } from '../rules/context.js';
import { termIri } from '../vocabulary/vocabulary.js';
import { layOut, valuesOf, type Held } from './layout.js';

/** Writes things with their values in normal form. It rewrites no graph, which would take longer than the checks. */
class Keeper {
  constructor(
    private readonly places: Map<GraphNode, Held | undefined>,
    private readonly settings: ValueSettings,
  ) {}

  thing(node: GraphNode): KeptThing {
    const members = new Map<string, KeptValue[] | string>();
    const references = node.references.reduce((sum, { edges }) => sum + edges.length, 0);
    const ownPlaces = this.places.get(node) ? 1 : 0;
    if (node.term.termType === 'NamedNode' || references > ownPlaces) members.set('@id', termText(node.term));
    if (node.types.length > 0) members.set('@type', node.types.map(termName));
    for (const { holder, edge } of valuesOf(node)) {
      const value = this.value(holder, edge);
      const name = termName(holder.predicate);
      // A mistyped keyword can arrive as a term of schema.org, and must not pass for the keyword.
      const key = name.startsWith('@') ? holder.predicate : name;
      if (value !== '' && !(members.get(key) as KeptValue[] | undefined)?.push(value)) members.set(key, [value]);
    }
    return Object.fromEntries(members);
  }

  private value(holder: Edge, edge: Edge): KeptValue {
    const { target } = edge;
    if (!target?.outgoing)
      return edge.value.termType === 'BlankNode' ? {} : this.normal(holder.subject, holder.predicate, edge.value);
    const place = this.places.get(target);
    return place?.edge === edge && place.holder === holder ? this.thing(target) : { '@id': termText(target.term) };
  }

  private normal(subject: GraphNode, property: string, term: Term): KeptValue {
    const normal = normalForm(subject, property, term, this.settings);
    if ('termType' in normal) return termText(normal).trim();
    const values = normal.values.map(([name, value]) => [name, [this.normal(subject, termIri(name), value)]]);
    return Object.fromEntries(normal.types.length > 0 ? [['@type', normal.types.map(termName)], ...values] : values);
  }
}

/** The top-level things of a document. What only other vocabularies say of the page, as Open Graph does, is left out. */
export function keptDataOf({ document, vocabulary }: RuleContext): KeptThing[] {
  const settings = { vocabulary, baseIRI: document.base, readTelephone: undefined };
  const isData = (node: GraphNode): boolean =>
    node.types.length > 0 ||
    node.parent !== undefined ||
    node.groups.some(
      ({ predicate, edges }) =>
        vocabulary.governs(predicate) ||
        vocabulary.properties.has(predicate) ||
        edges.some(({ target }) => target?.outgoing),
    );
  return document.graphs.flatMap((graph) => {
    const places = layOut(graph);
    const keeper = new Keeper(places, settings);
    return [...places].filter(([node, place]) => !place && isData(node)).map(([node]) => keeper.thing(node));
  });
}
