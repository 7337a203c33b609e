// The validators that the benchmark compares. Each entry sets one up, and returns how it checks a block and a page.
// Both return the number of findings.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @typedef {(text: string) => number | Promise<number>} Check
 * @typedef {{ block: Check, page?: Check }} Rival
 * @typedef {typeof import('../../src/index.js')} Library
 */

/** @type {(corpus: string, file: string) => string} */
const release = (corpus, file) => readFileSync(join(corpus, 'schemaorg', `30.0-${file}`), 'utf8');

/**
 * @param {import('../../src/index.js').Options} [options]
 * @returns {Promise<Rival>}
 */
async function ours(options) {
  /** @type {Library} */
  const { createValidator } = await import(new URL('../../dist/lib/index.js', import.meta.url).href);
  const validator = await createValidator(options);
  return { block: async (text) => (await validator.validate(text)).messages.length };
}

/**
 * @param {string} corpus
 * @returns {Promise<Rival>}
 */
async function adobe(corpus) {
  const [{ default: Validator }, { default: Extractor }] = await Promise.all([
    import('@adobe/structured-data-validator'),
    import('@marbec/web-auto-extractor'),
  ]);
  const validator = new Validator(JSON.parse(release(corpus, 'http.jsonld')));
  /**
   * It throws on some published data, which counts as one finding.
   * @param {() => object} extract
   * @returns {Promise<number>}
   */
  async function check(extract) {
    try {
      return (await validator.validate(extract())).length;
    } catch {
      return 1;
    }
  }
  return {
    page: (html) => check(() => new Extractor({ addLocation: true, embedSource: ['rdfa', 'microdata'] }).parse(html)),
    // The form that its extractor gives, made without the cost of parsing HTML.
    block(text) {
      /** @type {Record<string, unknown[]>} */
      const jsonld = {};
      for (const item of [JSON.parse(text)].flat().flatMap((root) => root?.['@graph'] ?? root)) {
        for (const type of [item?.['@type'] ?? []].flat()) (jsonld[type] ??= []).push(item);
      }
      return check(() => ({ jsonld }));
    },
  };
}

/**
 * @param {string} corpus
 * @returns {Promise<Rival>}
 */
async function official(corpus) {
  const [{ default: jsonld }, { DataFactory, Parser, Store }, { Validator }] = await Promise.all([
    import('jsonld'),
    import('n3'),
    import('shacl-engine'),
  ]);
  const { default: datasets } = await import('@rdfjs/dataset');
  /** @type {(text: string) => import('n3').Quad[]} */
  const parse = (text) => new Parser().parse(text);
  const factory = { ...DataFactory, dataset: datasets.dataset };
  const fromTerm = /** @type {<Term>(term: Term) => Term} */ (DataFactory.fromTerm);
  const validator = new Validator(datasets.dataset(parse(release(corpus, 'shapes.ttl'))), { factory });
  // The official shapes need the class hierarchy in the data graph.
  const dataset = new Store(parse(release(corpus, 'subclasses.ttl')));
  const document = JSON.parse(release(corpus, 'context.jsonld'));
  /** @type {(url: string) => Promise<import('jsonld/jsonld-spec.js').RemoteDocument & { tag: string }>} */
  const documentLoader = async (documentUrl) => ({ documentUrl, document, tag: 'static' });
  return {
    async block(text) {
      const plain = /** @type {import('@rdfjs/types').Quad[]} */ (
        await jsonld.toRDF(JSON.parse(text), { documentLoader }).catch(() => [])
      );
      const quads = plain.map(({ subject, predicate, object }) =>
        factory.quad(fromTerm(subject), fromTerm(predicate), fromTerm(object)),
      );
      dataset.addQuads(quads);
      const { results } = await validator.validate({ dataset });
      dataset.removeQuads(quads);
      return results.length;
    },
  };
}

/**
 * The least that any validator must do: parse a block, and find each tag of a page.
 * @returns {Rival}
 */
function floor() {
  return {
    block: (text) => (JSON.parse(text), 0),
    page(html) {
      let tags = 0;
      for (let at = 0; (at = html.indexOf('<', at) + 1) > 0;) tags++;
      return tags;
    },
  };
}

/** @type {Record<string, (corpus: string) => Rival | Promise<Rival>>} */
const RIVALS = { ours: () => ours(), google: () => ours({ profiles: ['google'] }), adobe, official, floor };

/**
 * Sets up the validator of a name.
 * @param {string} name
 * @param {string} corpus
 * @returns {Promise<Rival>}
 */
export async function setUp(name, corpus) {
  const rival = RIVALS[name];
  if (!rival) throw new Error(`There is no rival "${name}".`);
  return rival(corpus);
}
