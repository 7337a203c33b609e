import { Parser } from 'n3';
import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { codes } from '../findings.js';
import { located } from './html/statements.js';
import { canonical, readRaw } from './quads.js';

const NAMESPACES =
  'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="https://schema.org/" xmlns:s="https://schema.org/"';
const rdf = (content) => `<rdf:RDF ${NAMESPACES}>\r\n${content}\r\n</rdf:RDF>`;
const book = (content) => rdf(`<Book>${content}</Book>`);
const baseIRI = 'https://example.com/a/b';

test.each([
  [
    rdf('<Book rdf:about="c" s:name="A" xml:lang="en"><url rdf:resource="/d"/></Book>'),
    '<c> a :Book; :name "A"@en; :url </d>',
  ],
  [`<?xml version="1.0"?><Book ${NAMESPACES} rdf:about="#a" s:name="A"/>`, '<#a> a :Book; :name "A"'],
  [book('<name>A<!-- B --> <![CDATA[<C>]]> &amp;</name>'), '[] a :Book; :name "A <C> &"'],
  [book('<author rdf:parseType="Resource"><name>A</name></author>'), '[] a :Book; :author [ :name "A" ]'],
  [book('<author rdf:parseType="Collection"><Person/></author>'), '[] a :Book; :author ([ a :Person ])'],
  [rdf('<Book><author rdf:nodeID="b0"/></Book><Person rdf:nodeID="b0"/>'), '[] a :Book; :author [ a :Person ]'],
  [
    `<!DOCTYPE rdf:RDF [<!ENTITY e "https://example.com/"><!ENTITY f '&e;f/'>]>${rdf('<Book rdf:about="&f;g"/>')}`,
    '</f/g> a :Book',
  ],
])('%s is read', async (xml, turtle) => {
  const { statements, findings, format } = await readRaw(xml, { baseIRI });
  const expected = new Parser({ baseIRI }).parse(`@prefix : <https://schema.org/> . ${turtle} .`);
  expect([format, findings, await canonical(statements)]).toEqual(['rdfxml', [], await canonical(expected)]);
});

test.each([
  ['<nmae>😀</nmae>', ['unknown-term <nmae>']],
  ['<autor><Person/></autor>', ['unknown-term <autor>']],
  ['<author><Event rdf:about="e"/></author>', ['unexpected-class <Event rdf:about="e"/>']],
  ['<author resource="a">A</author>', ['dropped-data <author resource="a">']],
  ['Tides', ['dropped-data <Book>']],
  ['<author><rdf:li><nmae/></rdf:li></author><nmae>A</nmae>', ['invalid-syntax <rdf:li>', 'unknown-term <nmae>']],
  ['<name xmlns="">A</name>', ['invalid-syntax <name xmlns="">']],
  ['<nmae>A</nmae><x:a/>', ['unknown-term <nmae>', 'invalid-syntax >']],
])('the faults of %s have their places', async (content, expected) => {
  expect(await located(book(content), { format: undefined })).toEqual(expected);
});

test('a file that is cut short, or empty, is broken', async () => {
  expect(await codes(book('').replace('</rdf:RDF>', ''))).toEqual(['invalid-syntax']);
  expect(await codes('', { format: 'rdfxml' })).toEqual(['invalid-syntax']);
});

test('an external entity is never read', async () => {
  expect(await codes(`<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]>${book('<name>&e;</name>')}`)).toEqual([
    'invalid-syntax',
  ]);
});

test('the limits hold', async () => {
  const entities = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');
  expect(await codes(`<!DOCTYPE a [<!ENTITY e0 "a">${entities}]>${book('')}`)).toEqual(['limit-exceeded']);
  expect(await codes(book('<name>A</name>'.repeat(9)), { limits: { values: 5 } })).toEqual(['limit-exceeded']);
  expect(await codes(book('<name>A</name>'), { limits: { htmlDepth: 2 } })).toEqual(['limit-exceeded']);
});

test('broken elements count toward the limit on values', async () => {
  const text = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">${'<a/>'.repeat(50)}</rdf:RDF>`;
  const found = await codes(text, { limits: { values: 2 } });
  expect(found.sort()).toEqual(['invalid-syntax', 'invalid-syntax', 'invalid-syntax', 'limit-exceeded']);
});

test('an entity in a comment is not declared', async () => {
  const doctype = '<!DOCTYPE Book [<!ENTITY s "https://schema.org/"><!-- <!ENTITY s "https://schema.org/x"> -->]>';
  const report = await validate(`${doctype}<Book xmlns="&s;"><name>A</name></Book>`, { format: 'rdfxml' });
  expect([report.types, report.messages]).toEqual([['Book'], []]);
});
