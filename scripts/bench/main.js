// Measures sdo-validate beside other validators, and prints a Markdown table. docs/performance.md has the method.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { compareCases } from './compare.js';
import { generateCorpus } from './generated-corpus.js';
import { growthCases } from './growth.js';
import { catalogue, jsonLines, nQuads, pageFolder, repeated, smallPage } from './inputs.js';
import { figure, here, least, mapValues, printed, sideBySide, timed, weighed } from './measure.js';

/** @typedef {(ours: number, other: number) => string} Ratio */

/** @type {(...args: string[]) => string[]} */
const command = (...args) => [here('../../dist/cli/main.js'), '--no-config', ...args];
/** @type {(...cells: string[]) => void} */
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/**
 * The rows of one piece of work, with the profile and without.
 * @param {string} work
 * @param {Record<'google' | 'ours' | 'adobe' | 'floor', number>} figures
 * @param {(figure: number) => string} show
 * @param {Ratio} ratio
 * @returns {void}
 */
function compare(work, { google, ours, adobe, floor }, show, ratio) {
  row(`${work}, \`google\``, show(google), `Adobe: ${show(adobe)}`, ratio(google, adobe), show(floor));
  row(work, show(ours), `Adobe: ${show(adobe)}`, ratio(ours, adobe), show(floor));
}

/** @type {(name: string, corpus: string, step?: string) => string[]} */
const onBlocks = (name, corpus, step = '1') => [here('blocks.js'), name, corpus, step];
/** @type {(args: string[]) => Record<'first' | 'warm', number>} */
const rates = printed;
/** @type {(rate: number) => string} */
const perSecond = (rate) => `${figure(rate)} a second`;
/** @type {Ratio} */
const asFast = (ours, other) => `${figure(ours / other)} × as fast`;
/** @type {(seconds: number) => string} */
const inSeconds = (seconds) => `${figure(seconds)} s`;
/** @type {(corpus: string, input: string) => Record<'adobe' | 'floor', string[]>} */
const rivalsOn = (corpus, input) => ({
  adobe: [here('pages.js'), 'adobe', corpus, input],
  floor: [here('pages.js'), 'floor', corpus, input],
});

/**
 * @param {string} work
 * @param {string} small
 * @param {string} large
 * @returns {void}
 */
function growth(work, small, large) {
  const { one, ten } = sideBySide(3, weighed, {
    one: command('--format', 'jsonl', small),
    ten: command('--format', 'jsonl', large),
  });
  /** @type {(run: typeof one) => string} */
  const cost = ({ seconds, megabytes }) => `${figure(seconds)} s, ${figure(megabytes)} MB`;
  const ratios = `${figure(ten.seconds / one.seconds)} × the time, ${figure(ten.megabytes / one.megabytes)} × the memory`;
  row(work, cost(ten), `a tenth of it: ${cost(one)}`, ratios, '');
}

/** @type {Record<string, (corpus: string, temporary: string) => void | Promise<void>>} */
const PARTS = {
  blocks(corpus) {
    const runs = sideBySide(5, rates, {
      google: onBlocks('google', corpus),
      ours: onBlocks('ours', corpus),
      adobe: onBlocks('adobe', corpus),
      floor: onBlocks('floor', corpus),
    });
    const warm = mapValues(runs, (run) => run.warm);
    const first = mapValues(runs, (run) => run.first);
    compare('Blocks, warm', warm, perSecond, asFast);
    compare('Blocks, first pass', first, perSecond, asFast);
  },
  folder(corpus, temporary) {
    const folder = join(temporary, 'pages');
    const count = pageFolder(corpus, folder, 500);
    const commands = {
      like: command('--profile', 'google', '--rule', 'page-mismatch=off', '--rule', 'site-conflict=off', folder),
      every: command('--profile', 'google', folder),
      ...rivalsOn(corpus, folder),
    };
    const runs = sideBySide(3, timed, commands, least);
    const { like, every, adobe, floor } = mapValues(runs, ({ seconds }) => seconds);
    for (const [work, ours] of Object.entries({ 'like for like': like, 'every check': every })) {
      const cells = [inSeconds(ours), `Adobe: ${inSeconds(adobe)}`, `${figure(adobe / ours)} × as fast`];
      row(`${count} pages, \`google\`, ${work}`, ...cells, inSeconds(floor));
    }
  },
  page(corpus, temporary) {
    const page = smallPage(corpus, join(temporary, 'small.html'));
    const commands = { google: command('--profile', 'google', page), ours: command(page), ...rivalsOn(corpus, page) };
    const times = mapValues(sideBySide(21, timed, commands), ({ seconds }) => seconds);
    compare('One small page', times, inSeconds, (ours, adobe) => `${figure(ours / adobe)} × the time`);
  },
  official(corpus) {
    if (!existsSync(join(corpus, 'schemaorg', '30.0-shapes.ttl'))) return;
    const ours = rates(onBlocks('ours', corpus)).warm;
    const { warm } = rates(onBlocks('official', corpus, '15'));
    row('Blocks, warm', perSecond(ours), `official shapes: ${perSecond(warm)}`, asFast(ours, warm), '');
  },
  async dumps(corpus, temporary) {
    const dumps = [
      { name: 'JSON Lines', extension: 'jsonl', text: jsonLines(corpus), copies: 8 },
      { name: 'N-Quads', extension: 'nq', text: await nQuads(corpus), copies: 3 },
    ];
    for (const { name, extension, text, copies } of dumps) {
      const small = repeated(join(temporary, `small.${extension}`), text, copies);
      const large = repeated(join(temporary, `large.${extension}`), text, 10 * copies);
      growth(`${name}, ${figure(10 * copies * (text.split('\n').length - 1))} lines`, small, large);
    }
  },
  compare: (_, temporary) => compareCases(temporary, row),
  growth: () => growthCases(row),
  graph(_, temporary) {
    growth(
      'One graph of 1,000,000 statements',
      catalogue(join(temporary, 'small.ttl'), 1e5),
      catalogue(join(temporary, 'large.ttl'), 1e6),
    );
  },
};

const args = process.argv.slice(2);
const chosen = args.filter((name) => name in PARTS);
const [given, ...others] = args
  .filter((name) => !(name in PARTS))
  .map((path) => resolve(process.env.INIT_CWD ?? '.', path));
if (others.length > 0 || (given && !existsSync(join(given, 'documents.jsonl')))) {
  console.error(`Usage: npm run bench -- [CORPUS] [${Object.keys(PARTS).join('] [')}]`);
  console.error('CORPUS is a folder laid out as docs/performance.md describes. Without it, the input is generated.');
  process.exit(2);
}
const temporary = mkdtempSync(join(tmpdir(), 'sdo-validate-bench-'));
try {
  const corpus = given ?? (await generateCorpus(join(temporary, 'corpus')));
  console.log(`Node.js ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
  console.log(`Input: ${given ? `the corpus in ${given}` : 'generated'}\n`);
  row('Work', 'sdo-validate', 'Against', 'Ratio', 'Floor');
  row('---', '---', '---', '---', '---');
  for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) await PARTS[name]?.(corpus, temporary);
} finally {
  rmSync(temporary, { recursive: true });
}
