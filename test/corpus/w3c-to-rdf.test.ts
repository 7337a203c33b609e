import { readFileSync } from 'node:fs';
import { Parser } from 'n3';
import { expect, test } from 'vitest';
import { catalogue } from '../../src/index.js';
import { canonical, readRaw } from '../read/quads.js';
import { corpusPath } from './data.js';

const file = (path) => readFileSync(corpusPath('w3c-json-ld', path), 'utf8');
const { baseIri, sequence } = JSON.parse(file('toRdf-manifest.jsonld'));

const EXCEPTIONS = { '#twf05': 'a text with a malformed language tag is reported as dropped, and kept to be checked' };

function reasonToSkip({ '@id': id, option = {} }) {
  if (option.specVersion === 'json-ld-1.0' || option.processingMode === 'json-ld-1.0')
    return 'only JSON-LD 1.1 is read';
  if (option.produceGeneralizedRdf) return 'generalized RDF is an option that we do not have';
  if (option.rdfDirection) return 'rdfDirection is an option that we do not have';
  return EXCEPTIONS[id];
}

function run({ input, option = {} }) {
  const documentLoader = (url) => ({ document: file(url.replace(baseIri, '')), documentUrl: url });
  const contextUrl = option.expandContext && baseIri + option.expandContext;
  return readRaw(file(input), {
    format: 'jsonld',
    baseIRI: option.base ?? baseIri + input,
    documentLoader,
    contextUrl,
  });
}

test('the suite is there', () => expect(sequence.length).toBeGreaterThan(400));

for (const entry of sequence) {
  const reason = reasonToSkip(entry);
  test.skipIf(reason)(`${entry['@id']} ${entry.name}${reason ? ` (${reason})` : ''}`, async () => {
    const { findings, statements } = await run(entry);
    const errors = findings
      .filter(({ rule: { code } }) => catalogue[code].severity === 'error')
      .map(({ message }) => message);
    if (entry.expectErrorCode) return expect(errors.join('\n')).toContain(entry.expectErrorCode);
    expect(errors).toEqual([]);
    if (entry.expect)
      expect(await canonical(statements)).toBe(
        await canonical(new Parser({ format: 'N-Quads' }).parse(file(entry.expect))),
      );
  });
}
