// Measures what the SHACL exports cost on another engine, beside the shapes that schema.org publishes:
// node scripts/bench/export.js CORPUS [ROUNDS]
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Parser } from 'n3';
import { nQuads } from './inputs.js';
import { here, printed, sideBySide } from './measure.js';

/** @typedef {Record<'seconds' | 'megabytes' | 'results', number>} Run */

const FEW = 500;
const MANY = 10_000;
/** The lean shapes may take this many times as long as the official ones. */
const RATIO_ALLOWED = 2;

/** @type {(args: string[]) => Run} */
const runOf = printed;

const [corpus, rounds = 3] = process.argv.slice(2);
if (!corpus) {
  console.error(
    'Usage: node scripts/bench/export.js CORPUS [ROUNDS]\nCORPUS is a folder laid out as docs/performance.md describes.',
  );
  process.exit(2);
}
/** @type {typeof import('../../src/index.js')} */
const { exportAs } = await import(here('../../dist/lib/index.js'));
const temporary = mkdtempSync(join(tmpdir(), 'sdo-validate-bench-'));

/**
 * @param {string} name
 * @param {string} text
 * @returns {string}
 */
function saved(name, text) {
  writeFileSync(join(temporary, name), text);
  return join(temporary, name);
}

/**
 * The triples of whole blocks, taken at even steps through the corpus, up to a number.
 * @param {string[][]} blocks
 * @param {number} size
 * @returns {string}
 */
function sample(blocks, size) {
  const step = Math.floor(blocks.flat().length / size);
  const triples = [];
  for (let start = 0; start < step; start++)
    for (let index = start; index < blocks.length; index += step) {
      const block = blocks[index] ?? [];
      if (triples.length + block.length <= size) triples.push(...block);
    }
  return triples.join('\n');
}

/** @type {Map<string, string[]>} */
const blocks = new Map();
for (const [, triple, graph = ''] of (await nQuads(corpus)).matchAll(/^(.*) (<[^<>]*>) \.$/gm))
  if (!blocks.get(graph)?.push(`${triple} .`)) blocks.set(graph, [`${triple} .`]);

try {
  /** @type {(name: string) => string} */
  const official = (name) => join(corpus, 'schemaorg', `30.0-${name}.ttl`);
  const shapes = [
    { name: 'Official', file: official('shapes'), scheme: 'http', added: [official('subclasses')] },
    { name: '`--lean`', file: here('../../shapes/schemaorg.lean.ttl'), scheme: 'https' },
    { name: 'Full', file: here('../../shapes/schemaorg.ttl'), scheme: 'https' },
    {
      name: '`--profile google`',
      file: saved('google.ttl', await exportAs('turtle', { profiles: ['google'] })),
      scheme: 'https',
      onlyFew: true,
    },
  ];
  /** @type {(size: number) => Record<string, Run>} */
  const runsOn = (size) => {
    const text = sample([...blocks.values()], size);
    const commands = shapes
      .filter(({ onlyFew }) => size === FEW || !onlyFew)
      .map(({ name, file, scheme, added = [] }) => {
        const data = saved(`${scheme}-${size}.nt`, text.replace(/<https?(?=:\/\/schema\.org\/)/g, `<${scheme}`));
        return [name, [here('run-shapes.js'), file, data, ...added]];
      });
    return sideBySide(Number(rounds), runOf, Object.fromEntries(commands));
  };
  const few = runsOn(FEW);
  const many = runsOn(MANY);

  /** @type {(run: Run | undefined) => string} */
  const cell = (run) =>
    run ? `${run.seconds.toFixed(1)} s, ${Math.round(run.megabytes)} MB, ${run.results} results` : '';
  console.log(
    `| Shapes | Triples | File | ${FEW} triples of data | ${MANY.toLocaleString('en')} triples of data |\n| --- | --- | --- | --- | --- |`,
  );
  shapes.forEach(({ name, file }) => {
    const triples = new Parser().parse(readFileSync(file, 'utf8')).length.toLocaleString('en');
    console.log(
      `| ${name} | ${triples} | ${(statSync(file).size / 1e6).toFixed(1)} MB | ${cell(few[name])} | ${cell(many[name])} |`,
    );
  });
  const ratios = [few, many].map((runs) => Number(runs['`--lean`']?.seconds) / Number(runs.Official?.seconds));
  console.log(
    `\nThe lean shapes take ${ratios.map((ratio) => ratio.toFixed(2)).join(' and ')} × the time of the official ones.`,
  );
  process.exitCode = Math.max(...ratios) > RATIO_ALLOWED ? 1 : 0;
} finally {
  rmSync(temporary, { recursive: true });
}
