// A rival as a command, since Adobe ships none. Arguments: its name, the corpus folder, and a page or a folder of pages.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setUp } from './rivals.js';

const [rival = '', corpus = '', input = ''] = process.argv.slice(2);
const files = statSync(input).isDirectory() ? readdirSync(input).map((name) => join(input, name)) : [input];
const { page } = await setUp(rival, corpus);
if (!page) throw new Error(`${rival} checks no pages.`);
for (const file of files) console.log(file, await page(readFileSync(file, 'utf8')));
