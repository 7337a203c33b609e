// The datasets that users get are those of rdf-ext, which takes longer to load than a page takes to check.
import Core from '@rdfjs/dataset/DatasetCore.js';
import type { DatasetCore, Quad } from '@rdfjs/types';
import type { Dataset } from '../model/dataset.js';
import { termKey } from '../model/terms.js';

type Constructor = new (quads?: Iterable<Quad>) => DatasetCore;

function quadKey({ subject, predicate, object, graph }: Quad): string {
  const s = termKey(subject);
  const g = graph.termType === 'DefaultGraph' ? '' : termKey(graph);
  // A malformed IRI may hold any separator, so lengths tell the parts apart.
  return `${s.length} ${predicate.value.length} ${g.length} ${s}${predicate.value}${g}${termKey(object)}`;
}

/**
 * Makes a dataset give its quads back in the order that they came in. RDF has no order, but the ingredients of a
 * recipe read better in the author's.
 */
function ordered(Base: Constructor): Constructor {
  return class OrderedDataset extends Base {
    private readonly quads = new Map<string, Quad>();
    /** For `match`, and built by the first. */
    private index: { quads: DatasetCore; ranks: WeakMap<Quad, number>; count: number } | undefined;

    constructor(quads: Iterable<Quad> = []) {
      super();
      for (const quad of quads) this.add(quad);
    }

    override get size(): number {
      return this.quads.size;
    }

    override add(quad: Quad): this {
      const key = quadKey(quad);
      if (this.quads.has(key)) return this;
      this.quads.set(key, quad);
      this.enter(quad);
      return this;
    }

    override delete(quad: Quad): this {
      if (this.quads.delete(quadKey(quad))) this.index?.quads.delete(quad);
      return this;
    }

    override has(quad: Quad): boolean {
      return this.quads.has(quadKey(quad));
    }

    override match(...pattern: Parameters<DatasetCore['match']>): DatasetCore {
      if (!this.index) {
        this.index = { quads: new Core(), ranks: new WeakMap(), count: 0 };
        for (const quad of this) this.enter(quad);
      }
      const { quads, ranks } = this.index;
      return new OrderedDataset([...quads.match(...pattern)].sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0)));
    }

    override [Symbol.iterator](): Iterator<Quad> {
      return this.quads.values();
    }

    private enter(quad: Quad): void {
      this.index?.quads.add(quad);
      this.index?.ranks.set(quad, this.index.count++);
    }
  };
}

let OrderedDataset: Constructor | undefined;

/** Loads rdf-ext, and makes a dataset of these quads. */
export async function createDataset(quads: Iterable<Quad> = []): Promise<Dataset> {
  OrderedDataset ??= ordered((await import('rdf-ext/lib/Dataset.js')).default as Constructor);
  return new OrderedDataset(quads) as Dataset;
}

/** Node.js can load a module without waiting for it. A browser cannot, and nor can Jest. */
function loadAtOnce(): Constructor | undefined {
  try {
    const { createRequire } = globalThis.process.getBuiltinModule('node:module');
    return ordered(createRequire(import.meta.url)('rdf-ext/lib/Dataset.js').default);
  } catch {
    return undefined;
  }
}

/** The same, without waiting. Where rdf-ext is not loaded and cannot be at once, it has the RDF/JS methods alone. */
export function createDatasetNow(quads: Iterable<Quad>): Dataset {
  OrderedDataset ??= loadAtOnce();
  return new (OrderedDataset ?? ordered(Core as Constructor))(quads) as Dataset;
}
