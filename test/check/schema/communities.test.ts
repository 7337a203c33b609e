import { expect, test } from 'vitest';
import { validate } from '../../../src/index.js';

const [CRATE, CODEMETA] = ['https://w3id.org/ro/crate/1.2/context', 'https://w3id.org/codemeta/3.0'];
const CROISSANT = { '@vocab': 'https://schema.org/', cr: 'http://mlcommons.org/croissant/' };
const CROISSANT_08 = { '@vocab': 'https://schema.org/', ml: 'http://mlcommons.org/schema/' };
const node = (type, members = {}) => ({ '@type': type, ...members });
const codesOf = async (input) => (await validate(input)).messages.map(({ code }) => code);
const [PROPERTY, CLASS, VALUE] = ['unexpected-property', 'unexpected-class', 'nonstandard-value'];

test.each<[string, unknown, object, string[]]>([
  ['the version of a language', CRATE, node('ComputerLanguage', { version: '1' }), [PROPERTY]],
  ['the moment of a download', CRATE, node('MediaObject', { sdDatePublished: '2030-06-01T08:00:00Z' }), [VALUE]],
  ['the day of an action', CRATE, node('CreateAction', { endTime: '2030-06-01' }), [VALUE]],
  ['the range of a term', CRATE, node('DefinedTerm', { rangeIncludes: node('DefinedTerm') }), [PROPERTY, CLASS]],
  ['a term as a part', CRATE, node('Dataset', { hasPart: node('DefinedTerm') }), [CLASS]],
  ['the parameter of a value', CRATE, node('PropertyValue', { exampleOfWork: node('CreativeWork') }), [PROPERTY]],
  ['the value of a parameter', CRATE, node('CreativeWork', { workExample: node('PropertyValue') }), [CLASS]],
  ['release notes on source code', CODEMETA, node('SoftwareSourceCode', { releaseNotes: 'New.' }), [PROPERTY]],
  ['the place of an author', CODEMETA, node('Person', { position: 1 }), [PROPERTY]],
  [
    'code that is required',
    CODEMETA,
    node('SoftwareApplication', { softwareRequirements: node('SoftwareSourceCode') }),
    [CLASS],
  ],
  ['a file format', CODEMETA, node('SoftwareSourceCode', { fileFormat: 'https://example.org/f' }), ['superseded-term']],
  ['a category in words', CODEMETA, node('SoftwareApplication', { applicationCategory: ['Tide tables'] }), []],
  ['a set of files', CROISSANT_08, node('FileSet', { name: 'Tables' }), ['unknown-term']],
  ['a key', CROISSANT_08, node('http://mlcommons.org/schema/RecordSet', { key: 'port' }), ['unknown-term']],
  ['a condition of use', CROISSANT, node('Dataset', { usageInfo: node('DefinedTerm') }), [CLASS]],
])('%s is no fault in its community, and elsewhere is judged as ever', async (_, context, thing, codes) => {
  expect(await codesOf({ '@context': context, ...thing })).toEqual([]);
  expect(await codesOf({ '@context': 'https://schema.org', ...thing })).toEqual(codes);
});

test('a variable may name the vocabulary of its values, and another value may not', async () => {
  const value = node('PropertyValue', { rangeIncludes: node('DefinedTermSet') });
  const under = (key) => codesOf({ '@context': 'https://schema.org', ...node('Dataset', { [key]: value }) });
  expect([await under('variableMeasured'), await under('identifier')]).toEqual([[], [PROPERTY, CLASS]]);
});

test.each<[unknown, object, string]>([
  [CRATE, node('Person', { version: '1' }), PROPERTY],
  [CRATE, node('CreativeWork', { workExample: node('Person') }), CLASS],
  [CRATE, node('CreateAction', { endTime: '2030-06-01 08:00' }), VALUE],
  [CRATE, node('SoftwareSourceCode', { releaseNotes: 'New.' }), PROPERTY],
  [CROISSANT_08, node('FileSets', { name: 'Tables' }), 'unknown-term'],
  [CROISSANT_08, node('Dataset', { key: 'port' }), 'unknown-term'],
  [CROISSANT, node('FileSet', { name: 'Tables' }), 'unknown-term'],
  [CODEMETA, node('Person', { releaseNotes: 'New.' }), PROPERTY],
  [CODEMETA, node('SoftwareSourceCode', { issueTracker: 'ask us' }), 'dropped-data'],
])('a near miss of a custom is still a fault: %s %j', async (context, thing, code) => {
  expect(await codesOf({ '@context': context, ...thing })).toEqual([code]);
});

test('a graph of statements shows its community, apart from the other graphs', async () => {
  const language = (
    graph,
  ) => `<urn:x:l> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://schema.org/ComputerLanguage> <${graph}> .
<urn:x:l> <http://schema.org/version> "1" <${graph}> .\n`;
  const mark = '<urn:x:m> <http://purl.org/dc/terms/conformsTo> <https://w3id.org/ro/crate/1.2> <urn:x:b> .\n';
  const { messages } = await validate(['urn:x:a', 'urn:x:b', 'urn:x:c'].map(language).join('') + mark, {
    format: 'nquads',
  });
  expect(messages.map(({ location }) => location?.line)).toEqual([2, 6]);
});
