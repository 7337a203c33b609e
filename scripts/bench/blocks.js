// Prints how many blocks a second one validator checks in this one thread: on its first pass, and warm.
// Arguments: the validator's name, the corpus folder, and the step between the blocks that are taken.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from './measure.js';
import { setUp } from './rivals.js';

const [name = '', corpus = '', step] = process.argv.slice(2);
const lines = readFileSync(join(corpus, 'documents.jsonl'), 'utf8').trim().split('\n');
// Each block gets a string of its own, as it would from a file.
const blocks = lines.filter((_, index) => index % Number(step) === 0).map((line) => Buffer.from(line).toString());
const { block } = await setUp(name, corpus);

/** @returns {Promise<number>} */
async function pass() {
  const start = performance.now();
  for (const text of blocks) await block(text);
  return (1000 * blocks.length) / (performance.now() - start);
}

const [warmUps, passes] = step === '1' ? [4, 5] : [1, 1];
const rates = [];
for (let count = 0; count < warmUps + passes; count++) rates.push(await pass());
console.log(JSON.stringify({ first: rates[0], warm: median(rates.slice(warmUps)) }));
