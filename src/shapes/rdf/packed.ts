// Triples as JSON, which loads several times as fast as Turtle is parsed.
import { BlankNode, Literal, NamedNode, Quad, termKey, type Resource, type Term } from '../../model/terms.js';

/** Each distinct term once, as its `termKey`, and the triples as three indexes each. */
export interface PackedShapes {
  terms: string[];
  triples: number[];
}

/** Packs triples. Blank nodes get new labels. */
export function pack(quads: readonly Quad[]): PackedShapes {
  const indexes = new Map<string, number>();
  function indexOf(key: string): number {
    const index = indexes.get(key) ?? indexes.size;
    indexes.set(key, index);
    return index;
  }
  const triples = quads.flatMap(({ subject, predicate, object }) => [subject, predicate, object].map(termKey).map(indexOf));
  return { terms: [...indexes.keys()].map((key) => (key.startsWith('_') ? '_' : key)), triples };
}

function termAt(key: string, index: number): Term {
  if (key === '_') return new BlankNode(String(index));
  if (key.startsWith('<')) return new NamedNode(key.slice(1));
  const [, language, datatype = '', text = ''] = /^"([^^]*)\^(\S*) (.*)$/s.exec(key) ?? [];
  return new Literal(text, new NamedNode(datatype), language);
}

/** The triples that were packed. */
export function unpack(packed: PackedShapes): Quad[] {
  const terms = packed.terms.map(termAt);
  const at = (position: number): Term => terms[packed.triples[position] as number] as Term;
  const quads: Quad[] = [];
  for (let position = 0; position < packed.triples.length; position += 3)
    quads.push(new Quad(at(position) as Resource, at(position + 1) as NamedNode, at(position + 2)));
  return quads;
}
