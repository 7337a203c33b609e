// Runs shapes on rdf-validate-shacl as it is published, and prints what the whole process took:
// node run-shapes.js SHAPES DATA...
import { readFileSync } from 'node:fs';
import datasets from '@rdfjs/dataset';
import { Parser } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';

/** @type {(files: string[]) => import('@rdfjs/types').DatasetCore} */
const load = (files) => datasets.dataset(files.flatMap((file) => new Parser().parse(readFileSync(file, 'utf8'))));
const [shapes = '', ...data] = process.argv.slice(2);
const { results } = await new SHACLValidator(load([shapes])).validate(load(data));
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ seconds: process.uptime(), megabytes, results: results.length }));
