import type { GraphNode } from '../model/graph.js';
import { intern } from '../model/intern.js';
import { BlankNode, Literal, NamedNode, XSD_STRING, type Term } from '../model/terms.js';
import type { Shape } from '../shapes/shape.js';
import type { Hierarchy } from './hierarchy.js';
import type { Verdict } from './logic.js';
import type { Value } from './value.js';

/**
 * All literals of one data type, or all IRIs or all blank nodes with the same types. Real data has few kinds, and the
 * kind settles most of what a shape asks, so that part of each verdict is reached once and remembered.
 */
export interface Kind {
  /** Counts the kinds in the order in which they were met, so the common ones have small numbers. */
  number: number;
  /** A term of this kind, whose text means nothing. */
  sample: Term;
  types: readonly string[];
  /** The types, and all classes above them. */
  classes: ReadonlySet<string>;
  /** By shape, with a value of this kind as its focus. */
  asFocus: Map<Shape, Verdict>;
  /** By property shape, with a value of this kind at the end of its path. */
  asValue: Map<Shape, Verdict>;
}

/** When this many kinds and verdicts are remembered, all are forgotten. */
const MOST_REMEMBERED = 200_000;
/** The kind of a node with more types than this is kept, since many statements may refer to that node. */
const MANY_TYPES = 4;
const NO_TYPES: readonly string[] = [];

/** Sorts values into their kinds. */
export class Kinds {
  private readonly literals = new Map<string, Kind>();
  private readonly iris = new Map<string, Kind>();
  private readonly blanks = new Map<string, Kind>();
  private ofNodes = new WeakMap<GraphNode, Kind>();
  private remembered = 0;
  private made = 0;
  /** The kind of most values. */
  private text: Kind | undefined = undefined;

  constructor(private readonly hierarchy: Hierarchy) {}

  /** The kind of a value. */
  of({ value, target }: Value): Kind {
    if (value.termType === 'Literal')
      return value.datatype === XSD_STRING ? (this.text ??= this.ofLiteral(value)) : this.ofLiteral(value);
    const table = value.termType === 'NamedNode' ? this.iris : this.blanks;
    if (!target || target.types.length === 0) return table.get('') ?? this.add(table, '', value);
    const { types, graph } = target;
    if (types.length <= MANY_TYPES && !graph.statesSubclasses) {
      const key = (types.length === 1 && types[0]) || `\n${types.join('\n')}`;
      return table.get(key) ?? this.add(table, key, value, target);
    }
    let kind = this.ofNodes.get(target);
    if (kind) return kind;
    const key = JSON.stringify([types, ...this.classesOf(target)]);
    this.ofNodes.set(target, (kind = table.get(key) ?? this.add(table, key, value, target)));
    return kind;
  }

  /** Counts what is remembered, which keeps memory bounded. */
  count(amount = 1): void {
    if ((this.remembered += amount) < MOST_REMEMBERED) return;
    for (const table of [this.literals, this.iris, this.blanks]) table.clear();
    this.ofNodes = new WeakMap();
    this.text = undefined;
    this.remembered = 0;
  }

  private ofLiteral(value: Term & { termType: 'Literal' }): Kind {
    return this.literals.get(value.datatype.value) ?? this.add(this.literals, value.datatype.value, value);
  }

  private classesOf({ types, graph }: GraphNode): Set<string> {
    return new Set(types.flatMap((type) => [...this.hierarchy.ancestors(intern(type), graph)]));
  }

  private add(table: Map<string, Kind>, key: string, like: Term, node?: GraphNode): Kind {
    let sample: Term = like.termType === 'BlankNode' ? new BlankNode('') : new NamedNode('');
    if (like.termType === 'Literal') sample = new Literal('', new NamedNode(intern(like.datatype.value)));
    const [types, classes] = node ? [node.types.map(intern), this.classesOf(node)] : [NO_TYPES, new Set<string>()];
    const kind = { number: this.made++, sample, types, classes, asFocus: new Map(), asValue: new Map() };
    this.count(10 + classes.size);
    table.set(intern(key), kind);
    return kind;
  }
}
