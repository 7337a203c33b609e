// Makes the larger inputs of the benchmark from the corpus, in a temporary folder.
import { appendFileSync, copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import jsonld from 'jsonld';

/**
 * A folder with each page of the corpus as often as it takes to reach a number of pages. Returns how many it has.
 * @param {string} corpus
 * @param {string} folder
 * @param {number} atLeast
 * @returns {number}
 */
export function pageFolder(corpus, folder, atLeast) {
  mkdirSync(folder);
  const names = readdirSync(join(corpus, 'pages'));
  const copies = Math.ceil(atLeast / names.length);
  for (let copy = 0; copy < copies; copy++)
    for (const name of names) copyFileSync(join(corpus, 'pages', name), join(folder, `${copy}-${name}`));
  return copies * names.length;
}

/**
 * A page with nothing but the block whose size is nearest to 8 KB.
 * @param {string} corpus
 * @param {string} file
 * @returns {string}
 */
export function smallPage(corpus, file) {
  /** @type {(block: string) => number} */
  const distance = ({ length }) => Math.abs(length - 8192);
  const [block] = jsonLines(corpus)
    .split('\n')
    .sort((a, b) => distance(a) - distance(b));
  writeFileSync(file, `<!doctype html><title>A page</title><script type="application/ld+json">${block}</script>`);
  return file;
}

/**
 * A file of one text several times. Each copy has its number in the place of COPY.
 * @param {string} file
 * @param {string} text
 * @param {number} copies
 * @returns {string}
 */
export function repeated(file, text, copies) {
  for (let copy = 0; copy < copies; copy++) appendFileSync(file, text.replaceAll('COPY', String(copy)));
  return file;
}

/**
 * The blocks as JSON Lines.
 * @param {string} corpus
 * @returns {string}
 */
export const jsonLines = (corpus) => readFileSync(join(corpus, 'documents.jsonl'), 'utf8');

/**
 * The blocks as N-Quads, each in a graph of its own, with blank node labels that differ between graphs.
 * @param {string} corpus
 * @returns {Promise<string>}
 */
export async function nQuads(corpus) {
  /** @type {(url: string) => Promise<import('jsonld/jsonld-spec.js').RemoteDocument>} */
  const documentLoader = async (documentUrl) => ({
    documentUrl,
    document: { '@context': { '@vocab': 'http://schema.org/' } },
  });
  let text = '';
  for (const [index, line] of jsonLines(corpus).trim().split('\n').entries()) {
    const quads = await jsonld
      .toRDF(JSON.parse(line), { format: 'application/n-quads', documentLoader })
      .catch(() => '');
    text += String(quads)
      .replace(/(^| )_:b/gm, `$1_:cCOPYd${index}b`)
      .replace(/ \.$/gm, ` <https://example.com/COPY/${index}> .`);
  }
  return text;
}

/**
 * One graph in Turtle: a catalogue of products, at ten statements each, of which one in a hundred has a fault.
 * @param {string} file
 * @param {number} statements
 * @returns {string}
 */
export function catalogue(file, statements) {
  let text = '@prefix s: <https://schema.org/> .\n@prefix : <https://example.com/> .\n';
  for (let index = 0; index < statements / 10; index++) {
    const stock = index % 100 === 0 ? 's:Monday' : 's:InStock';
    text += `:p${index} a s:Product ; s:name "Lamp ${index}" ; s:sku "L-${index}" ; s:brand :b${index % 50} ; s:isRelatedTo :p${index >> 1} ;\n`;
    text += `  s:offers [ a s:Offer ; s:price "${index}.50" ; s:priceCurrency "EUR" ; s:availability ${stock} ] .\n`;
  }
  appendFileSync(file, text);
  return file;
}
