import { expect, test } from 'vitest';
import { createValidator, OptionError } from '../../../src/index.js';
import { block, codes } from '../../findings.js';
import { PREFIXES } from '../../vocabulary/library.js';

const withShape = (rest: string) => `${PREFIXES} lib:S sh:targetClass s:Book ; ${rest} .`;

test.each([
  ['sh:property [ sh:path s:name ; sh:sparql [] ]', 'the shape for name uses an sh:sparql that has no sh:select'],
  ['sh:target [ a lib:Everything ]', 'uses an sh:target that has no sh:select'],
  ['sh:entailment lib:rdfs', 'sh:entailment asks for inference'],
  ['sh:rule []', 'uses sh:rule (SHACL Advanced Features)'],
  ['sh:js []', 'uses sh:js (SHACL-JS)'],
  ['<http://datashapes.org/dash#singleLine> true', 'uses dash:singleLine'],
  [
    'lib:even true . lib:Even sh:parameter [ sh:path lib:even ] ; sh:validator [ sh:jsFunctionName "even" ]',
    'uses the constraint component Even, which has no validator in SPARQL',
  ],
  ['<https://www.w3.org/ns/shacl#class> s:Book', 'the SHACL namespace is http://www.w3.org/ns/shacl#'],
  ['owl:imports lib:more', 'give https://example.org/library#more as a shapes file too'],
  ['sh:minCount 1', 'has sh:minCount without sh:path'],
  ['sh:path s:name ; sh:minCount "many"', 'has an sh:minCount that is not a whole number'],
  ['sh:path s:name, s:url', 'has more than one sh:path'],
  ['sh:path "name"', 'has an sh:path that is not a SHACL path'],
  ['sh:path _:p . _:p sh:inversePath _:p', 'has an sh:path that is not a SHACL path'],
  ['sh:in "A"', 'has an sh:in that is not a list'],
  ['sh:or _:l . _:l rdf:first [] ; rdf:rest _:l', 'has an sh:or that is not a list of shapes'],
  ['sh:class "Book"', 'has an sh:class that is not an IRI'],
  ['sh:closed "true"', 'has an sh:closed that is not true or false'],
  ['sh:nodeKind sh:Iri', 'has an sh:nodeKind that is not a node kind'],
  ['sh:pattern "("', 'has an sh:pattern that is not a regular expression'],
  ['sh:pattern "[a-z-[aeiou]]"', 'has an sh:pattern that is not a regular expression'],
  ['sh:pattern "a" ; sh:flags "g"', 'has an sh:flags that is not made of'],
  ['sh:property [ sh:minCount 1 ]', 'without sh:path'],
  ['sh:node lib:Missing', 'has an sh:node of https://example.org/library#Missing, which is not defined'],
  ['sh:targetClass s:Recipie', 'did you mean <https://schema.org/Recipe>?'],
  ['sh:targetSubjectsOf s:autor', '<https://schema.org/actor> or <https://schema.org/author>?'],
  ['sh:class <https://www.schema.org/Book>', 'did you mean <https://schema.org/Book>?'],
  ['sh:class', 'The shapes file cannot be read at line 8'],
])('%s is refused by name', async (rest, message) => {
  const refused = createValidator({ shapes: withShape(rest) });
  await expect(refused).rejects.toThrow(OptionError);
  await expect(refused).rejects.toThrow(message);
});

test('shapes without a target are refused', async () => {
  await expect(createValidator({ shapes: `${PREFIXES} lib:S a sh:NodeShape ; sh:class s:Book .` })).rejects.toThrow(
    'none has a target',
  );
});

test('an import that is given too, and a component that nothing uses, are accepted', async () => {
  const shapes = [
    withShape('owl:imports lib:more ; sh:node lib:T'),
    `${PREFIXES} lib:more a owl:Ontology . lib:T sh:class s:Event . lib:Even sh:parameter [ sh:path lib:even ] ; sh:validator [ sh:ask "" ] .`,
  ];
  expect(await codes(block({ '@type': 'Book' }), { shapes })).toEqual(['shape-violation']);
});

test('one refusal names every offender', async () => {
  const shapes = withShape(`sh:rule [] ; owl:imports lib:more ; sh:class "Book" ; sh:targetClass s:Recipie ;
    sh:property [ sh:path s:name ; sh:js [] ] ; sh:sparql [ sh:select "SELECT $this { $this ?p }" ]`);
  const error = await createValidator({ shapes }).catch((refusal) => refusal);
  expect(error.message.split('\n')).toEqual([
    'The shapes cannot be used, for 6 reasons:',
    expect.stringContaining('- the shape S uses sh:rule'),
    expect.stringContaining('- the shape for name uses sh:js'),
    '- the shape S has an sh:class that is not an IRI.',
    expect.stringContaining('- owl:imports is not followed'),
    expect.stringContaining('did you mean <https://schema.org/Recipe>?'),
    '- a query of the shape S is not valid SPARQL 1.1.',
  ]);
});

test.each([
  'sh:rule [ sh:deactivated true ]',
  'sh:sparql [ sh:deactivated true ; sh:select "nonsense" ]',
  'sh:property [ sh:path s:name ; sh:js [] ; sh:deactivated true ]',
  'sh:deactivated true ; sh:property [ sh:path s:name ; sh:js [] ; sh:minCount "many" ]',
])('what is deactivated is not refused: %s', async (rest) => {
  expect(await codes(block({ '@type': 'Book' }), { shapes: withShape(rest) })).toEqual([]);
});

test('a shape that a deactivated one shares with another is still refused', async () => {
  const shapes = withShape('sh:node lib:T . lib:Off sh:deactivated true ; sh:node lib:T . lib:T sh:js []');
  await expect(createValidator({ shapes })).rejects.toThrow('the shape T uses sh:js');
});

test('an imported file need not say what it is, but each import needs a file', async () => {
  const more = `${PREFIXES} lib:T sh:class s:Event .`;
  const shapes = [withShape('owl:imports lib:more ; sh:node lib:T'), more];
  expect(await codes(block({ '@type': 'Book' }), { shapes })).toEqual(['shape-violation']);
  await expect(createValidator({ shapes: [withShape('owl:imports lib:more, lib:most'), more] })).rejects.toThrow(
    '#most',
  );
});
