import { expect, test } from 'vitest';
import { validate } from '../../../src/index.js';

const PREFIXES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix : <urn:x:> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n`;
const DATA = `${PREFIXES}:a :size "3"^^xsd:nonNegativeInteger ;
  :price 10.50,
    9.0 ;
  :on "1"^^xsd:boolean ; :lasts "PT60M"^^xsd:duration ; :at "2030-01-01T00:00:00.000+00:00"^^xsd:dateTime ; :name "A" .`;

const found = async (shapes: string) =>
  (await validate(DATA, { shapes: PREFIXES + shapes })).messages.filter(({ rule }) => rule?.startsWith('own-'));

test.each([
  ['?x { $this :size ?v BIND (DATATYPE(?v) = xsd:nonNegativeInteger AS ?x) }', ['true']],
  ['?x { $this :size ?v BIND (DATATYPE(?v) AS ?x) }', ['http://www.w3.org/2001/XMLSchema#nonNegativeInteger']],
  ['?x { $this :price ?v FILTER (?v>10) BIND (STR(?v) AS ?x) }', ['10.50']],
  ['?x { $this :price ?x FILTER isNumeric(?x) FILTER (?x-1 = 8) }', ['9.0']],
  ['?x { $this :price ?v FILTER (?v IN (9, 8)) BIND (?v AS ?x) }', ['9.0']],
  ['?x { $this :price ?x FILTER (?x<10&&?x>1) }', ['9.0']],
  ['?x { $this :on ?x FILTER (?x) }', ['1']],
  ['?x { $this :lasts ?x FILTER (?x = "PT1H"^^xsd:duration) }', ['PT60M']],
  ['(YEAR(?v) AS ?x) { $this :at ?v }', ['2030']],
  ['(SUM(?v) AS ?x) { $this :price ?v } GROUP BY $this HAVING (MAX(?v) > 10)', ['19.5']],
  ['?x { $this :price ?x } GROUP BY (?x) $this HAVING (?x < 10)', ['9.0']],
  ['?x { $this :price ?x } ORDER BY ?x LIMIT 1', ['9.0']],
  ['?x { { SELECT $this ?x { $this :price ?x } ORDER BY DESC(?x) LIMIT 1 } $this :price 9.0 }', ['10.50']],
  ['?x { $this :name ?x ; :price 10.50 ; :size "3"^^xsd:nonNegativeInteger. }', ['A']],
  ['?x { $this :name ?x FILTER NOT EXISTS { $this (:price|:size) 9.0 } }', []],
  ['?x { $this :name ?x FILTER (EXISTS { $this :price ?v FILTER (?v = 9) } && !BOUND(?w)) $this (:price) 9.0 }', ['A']],
  ['?x { $this :price ?x, ?y FILTER (!sameTerm(?x, ?y) && ?x < ?y) }', ['9.0']],
  ['?x { $this :price ?x FILTER (sameTerm(?x, 9.0)) }', ['9.0']],
])('a query sees literals as they were written, and computes with their values: %s', async (query, values) => {
  const messages = await found(
    `[] sh:targetNode :a ; sh:sparql [ sh:message "{?x}" ; sh:select '''PREFIX : <urn:x:> SELECT $this ${query}''' ] .`,
  );
  expect(messages.map(({ message }) => message)).toEqual(values);
});

test('so does a validator, of its value and its parameters', async () => {
  const messages = await found(`:C sh:parameter [ sh:path :least ] ; sh:validator [ sh:message "{$value}" ;
      sh:ask "ASK { FILTER (REGEX(STR($value), '[.]..$') && $value > $least && STR($least) = '1.0') }" ] .
    [] sh:targetNode :a ; sh:property [ sh:path :price ; :least 1.0 ] .`);
  expect(messages.map(({ message }) => message)).toEqual(['9.0']);
});

test('a literal that a target selects is that of the data, and has its place', async () => {
  const messages = await found(
    '[] sh:target [ sh:select "SELECT ?this { ?s <urn:x:price> ?this }" ] ; sh:pattern "[.]..$" .',
  );
  expect(messages).toMatchObject([{ value: '9.0', location: { line: 5 } }]);
});

test('a literal that lacks a property has its place', async () => {
  const messages = await found('[] sh:targetObjectsOf :name ; sh:property [ sh:path :name ; sh:minCount 1 ] .');
  expect(messages).toMatchObject([{ location: { line: 6 } }]);
});
