import jsonld from 'jsonld';
import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { credentialContext } from '../../src/read/jsonld/communities/credentials.js';

const [V1, V2] = ['https://www.w3.org/2018/credentials/v1', 'https://www.w3.org/ns/credentials/v2'];
const CREDENTIAL = { '@context': [V2], type: ['VerifiableCredential'], issuer: 'did:example:1' };

const documentLoader = async (url: string) => ({ documentUrl: url, document: { '@context': credentialContext(url) } });
const isSignable = (document: object) =>
  jsonld.toRDF(document, { safe: true, base: null, documentLoader }).then(
    () => true,
    () => false,
  );

async function rulesOf(document: object) {
  const { messages } = await validate(JSON.stringify(document), { baseIRI: 'https://a.example/' });
  return messages.filter(({ code }) => code !== 'no-data').map(({ rule }) => rule);
}

test.each([
  [{ id: 'urn:uuid:1', credentialSubject: { id: '_:a', name: 'Kim' } }, []],
  [{ '@context': [V1], issuanceDate: '2020-01-01T00:00:00Z' }, []],
  [{ '@context': [V2, 'https://www.w3.org/ns/credentials/undefined-terms/v2'], shoeSize: 9 }, []],
  [{ '@context': [V2, 'https://www.w3.org/ns/credentials/examples/v2'], shoeSize: 9 }, []],
  [{ '@context': [V2, { '@vocab': 'https://schema.org/' }], credentialSubject: { givenName: 'Kim' } }, []],
  [{ description: null }, []],
  [{ id: '1872' }, ['relative-url-in-credential']],
  [{ '@context': [V1], id: '/a' }, ['relative-url-in-credential']],
  [{ issuer: '#me' }, ['relative-url-in-credential']],
  [{ type: ['VerifiableCredential', 'Diver-Card'] }, ['relative-url-in-credential']],
  [{ type: ['VerifiableCredential', 'Diver'] }, ['term-not-in-context']],
  [{ shoeSize: 9 }, ['term-not-in-context']],
  [{ shoeSize: null }, ['unsignable-part']],
  [{ '@context': [V2, { note: null }], note: 'a' }, ['unsignable-part']],
  [{ description: { '@value': null } }, ['unsignable-part']],
  [{ description: { '@language': 'en' } }, ['unsignable-part']],
  [{ description: { '@value': 'a', '@language': 'en_GB' } }, ['malformed-language-tag']],
  [{ '@graph': [{ id: 'urn:a' }] }, ['unsignable-part']],
  [{ type: 'VerifiablePresentation', issuer: undefined, verifiableCredential: [{}] }, ['unsignable-part']],
  [{ proof: {} }, ['unsignable-part']],
])('%j has a finding exactly if jsonld refuses it in safe mode', async (members, rules) => {
  const document = JSON.parse(JSON.stringify({ ...CREDENTIAL, ...members }));
  expect([await rulesOf(document), await isSignable(document)]).toEqual([rules, rules.length === 0]);
});

test('the context gives a date its type', async () => {
  expect(await rulesOf({ ...CREDENTIAL, validFrom: '2020-01-01' })).toEqual(['ill-typed-literal']);
});

test('the context of schema.org cannot follow that of credentials, which protects "name"', async () => {
  expect(await rulesOf({ ...CREDENTIAL, '@context': [V2, 'https://schema.org'] })).toEqual(['invalid-term-definition']);
  expect(await rulesOf({ ...CREDENTIAL, '@context': [V1, 'https://schema.org'] })).toEqual([]);
});

test.each([
  [{ url: '/kim' }, ['relative-url-in-credential']],
  [{ url: 'https://a.example/kim', name: '/kim' }, []],
])('the context of schema.org makes links of some texts, which must be whole too: %j', async (members, rules) => {
  const credentialSubject = { type: 'Person', ...members };
  expect(await rulesOf({ ...CREDENTIAL, '@context': ['https://schema.org', V2], credentialSubject })).toEqual(rules);
});

test.each([
  ['<p property="dc:date" datatype="xsd:date">soon</p>', ['ill-typed-literal']],
  ['<time property="dc:date" datatype="xsd:dateTime" datetime="2030-06-21"></time>', ['ill-typed-literal']],
  ['<p property="dc:date" datatype="xsd:date">\n 2030-06-21 </p>', []],
  ['<time property="dc:date" datetime="2030-02-30"></time>', []],
])('RDFa is held to the data type that it names: %s', async (element, rules) => {
  const { messages } = await validate(`<!doctype html><div vocab="https://schema.org/" typeof="Book">${element}</div>`);
  expect(messages.map(({ rule }) => rule)).toEqual(rules);
});

test('a DID document may have relative identifiers', async () => {
  expect(
    await rulesOf({ '@context': 'https://www.w3.org/ns/did/v1', id: 'did:example:1', authentication: ['#key-1'] }),
  ).toEqual([]);
});
