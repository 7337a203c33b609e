// Jobs whose time once grew faster than their size. Each is run at one size and at ten times that.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { figure, here, printed, sideBySide } from './measure.js';

/** Ten times the work may take this many times as long. */
const MOST = 12;
const SELF = fileURLToPath(import.meta.url);

/** @type {(path: string) => Promise<any>} */
const built = (path) => import(new URL(`../../dist/lib/${path}`, import.meta.url).href);

/** @type {(count: number, thing: (index: number) => object) => string} */
const graph = (count, thing) =>
  JSON.stringify({ '@context': 'https://schema.org', '@graph': Array.from({ length: count }, (_, i) => thing(i)) });

/**
 * Each fix of a name here uncovers a value that is wrong, so none is plainly for the better.
 * @type {(count: number) => string}
 */
const offers = (count) => graph(count, (index) => ({ '@type': 'Offer', Price: `Call ${index}`, ValidFrom: 'soon' }));

/**
 * No page rule finds what it looks for here, so each reads the page to its end.
 * @param {number} count
 * @returns {string}
 */
function contradictedPage(count) {
  const rows = Array.from({ length: count }, (_, index) => index);
  const offer = { '@type': 'Offer', price: '0.07', priceCurrency: 'USD', availability: 'https://schema.org/InStock' };
  const steps = rows.map((index) => `Bake the plums of tray ${index} until golden.`);
  const things = [
    { '@type': 'Product', name: 'Garden hose', offers: offer },
    { '@type': 'Recipe', name: 'Plum cake', author: 'Kim Vale', totalTime: 'PT20M', recipeInstructions: steps },
  ];
  const body = rows.map((index) => `<div><b>$${index + 20}.50</b> Boil leeks.<p>Total time: 45 minutes</p></div>`);
  const data = graph(things.length, (index) => things[index] ?? {});
  return `<!doctype html><script type="application/ld+json">${data}</script><h1>Kettle</h1>${body.join('\n')}`;
}

/**
 * The copies of the place merge by their `@id`, so it ends with an address from each.
 * @type {(type: string, property: string, things: string) => (typeof CASES)[string]}
 */
const atOnePlace = (type, property, things) => ({
  work: `${things} that repeat one place, with \`google\``,
  size: 200,
  async prepare(/** @type {number} */ size) {
    const validator = await (await built('index.js')).createValidator({ profiles: ['google'] });
    const address = { '@type': 'PostalAddress', streetAddress: '1 Quay', addressCountry: 'IE' };
    const place = { '@type': 'Place', '@id': 'https://example.com/#hall', name: 'The Hall', address };
    const text = graph(size, (index) => ({ '@type': type, name: `Number ${index}`, [property]: place }));
    return () => validator.validate(text);
  },
});

/**
 * Opens a text in the language server, which ends with this process. The job asks for the actions at its first fault.
 * @param {string} text
 * @returns {Promise<() => Promise<unknown>>}
 */
async function codeAction(text) {
  const { createProtocolConnection } = await import('vscode-languageserver/node');
  const server = spawn(process.execPath, [here('../../dist/cli/main.js'), 'lsp', '--no-config']);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  const textDocument = { uri: 'untitled:offers.jsonld', languageId: 'jsonld', version: 1, text };
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  const start = { line: 0, character: text.indexOf('ValidFrom') };
  const request = { textDocument, range: { start, end: start }, context: { diagnostics: [] } };
  return async () => {
    const actions = await connection.sendRequest('textDocument/codeAction', request);
    if (!Array.isArray(actions) || actions.length === 0) throw new Error('The server offered no action.');
  };
}

/**
 * Each case has its smaller size, and makes the job of a size. Only the job is timed.
 * @type {Record<string, { work: string, size: number, prepare: (size: number) => Promise<() => Promise<unknown>> }>}
 */
const CASES = {
  jobs: atOnePlace('JobPosting', 'jobLocation', 'job postings'),
  events: atOnePlace('Event', 'location', 'events'),
  page: {
    work: 'rows of prices and steps, on a page that its markup contradicts',
    size: 1000,
    async prepare(size) {
      const validator = await (await built('index.js')).createValidator();
      const text = contradictedPage(size);
      return () => validator.validate(text);
    },
  },
  fix: {
    work: 'offers whose fixes uncover other faults, with `--fix`',
    size: 20,
    async prepare(size) {
      const validator = await (await built('index.js')).createValidator();
      const text = offers(size);
      return () => validator.fix(text);
    },
  },
  action: {
    work: 'withheld fixes, one code action',
    size: 30,
    prepare: (size) =>
      codeAction(graph(size, (index) => ({ '@type': 'Offer', sku: `${index}`, ValidFrom: ['soon', 'later'] }))),
  },
};

/**
 * Prints a row for each case, and fails the run if one grows too fast.
 * @param {(...cells: string[]) => void} row
 * @returns {void}
 */
export function growthCases(row) {
  for (const [name, { work, size }] of Object.entries(CASES)) {
    /** @type {(args: string[]) => Record<'seconds', number>} */
    const measure = printed;
    const { one, ten } = sideBySide(3, measure, { one: [SELF, name, `${size}`], ten: [SELF, name, `${10 * size}`] });
    const ratio = ten.seconds / one.seconds;
    if (ratio > MOST) process.exitCode = 1;
    row(
      `${figure(10 * size)} ${work}`,
      `${figure(ten.seconds)} s`,
      `a tenth of it: ${figure(one.seconds)} s`,
      `${figure(ratio)} × the time${ratio > MOST ? `, more than ${MOST}` : ''}`,
      '',
    );
  }
}

if (process.argv[1] === SELF) {
  const [name = '', size] = process.argv.slice(2);
  const job = await CASES[name]?.prepare(Number(size));
  if (!job) throw new Error(`There is no case ${name}.`);
  // The first run loads and compiles, which would hide the growth.
  await job();
  const start = performance.now();
  await job();
  console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000 }));
  process.exit();
}
