import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { block } from '../findings.js';
import { inFolder } from '../node/fixtures.js';
import { findings, sdoValidate } from './scenario.js';

const onWorks = (rest: string) => `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix s: <http://schema.org/> .
  [] sh:targetClass s:CreativeWork ; ${rest} .`;
const BOOK = JSON.stringify(block({ '@type': 'Book' }));

test('a skipped part of the shapes is told once in a run', async () => {
  inFolder({ 's.ttl': onWorks('sh:mincount 1'), 'a.jsonld': BOOK, 'b.jsonld': BOOK });
  expect(await findings('a.jsonld b.jsonld --shapes s.ttl')).toEqual([0, 'a.jsonld warning skipped-constraint']);
  const { status, stdout } = await sdoValidate(
    'a.jsonld b.jsonld --shapes s.ttl --rule skipped-constraint=error -f jsonl',
  );
  const verdicts = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).valid);
  expect([status, ...verdicts]).toEqual([1, false, true]);
});

test('a refusal has a line for each reason', async () => {
  inFolder({ 's.ttl': onWorks('sh:class "A" ; sh:closed 1'), 'a.jsonld': BOOK });
  expect(await sdoValidate('a.jsonld --shapes s.ttl')).toEqual({
    status: 2,
    stdout: '',
    stderr: `sdo-validate: The shapes cannot be used, for 2 reasons:
- the shape for CreativeWork has an sh:class that is not an IRI.
- the shape for CreativeWork has an sh:closed that is not true or false.\n`,
  });
});

test('a baseline of version 1 knows a result without its pointer to --plain-shacl', async () => {
  inFolder({ 's.ttl': onWorks('sh:property [ sh:path s:name ; sh:minCount 1 ]'), 'a.jsonld': BOOK });
  const entry = { code: 'shape-violation', path: 'Book', about: 'name is required.', count: 1 };
  writeFileSync('b.json', JSON.stringify({ version: 1, findings: { 'a.jsonld': [entry] } }));
  expect(await findings('a.jsonld --shapes s.ttl')).toEqual([1, 'a.jsonld error shape-violation']);
  expect(await findings('a.jsonld --shapes s.ttl --baseline b.json')).toEqual([0]);
});
