// The faults of Turtle and its kin, RDF/XML and datasets, and those of namespaces and identifiers in any format.
import { declareRules, type Example } from '../../model/rule.js';
import { PLAIN_THING, thing } from './sources.js';

const PREFIX = '@prefix schema: <https://schema.org/> .\n';
const LAMP = '<#lamp> a schema:Thing ; schema:name "Lamp" .';
const turtle = (wrong: string): Example => ({ wrong, right: PREFIX + LAMP, options: { format: 'turtle' } });

const litSince = (date: string): string =>
  `${PREFIX}${LAMP}\n<#lamp> <https://lamps.example/litSince> "${date}"^^<http://www.w3.org/2001/XMLSchema#date> .`;

const inRdf = (element: string): string =>
  `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="https://schema.org/">\n  ${element}\n</rdf:RDF>`;
const ELEMENT = '<Thing rdf:about="#lamp"><name>Lamp</name></Thing>';
const rdfXml = (wrong: string): Example => ({ wrong: inRdf(wrong), right: inRdf(ELEMENT) });

/** The rules of the formats of RDF. */
export const RDF_RULES = declareRules({
  'schema-namespace-typo': {
    code: 'misspelled-namespace',
    description: 'A context, prefix or term has a near miss of `https://schema.org/`.',
    example: { wrong: PLAIN_THING.replace('schema.org', 'www.schema.org'), right: PLAIN_THING },
    safeIf: ['same-namespace'],
  },
  'property-under-type': {
    code: 'misspelled-namespace',
    level: 'info',
    description:
      'In N-Quads, N-Triples or a dataset, a property has a type before its name, as in Web Data Commons. It is checked without the type.',
    example: {
      wrong: '_:lamp <http://schema.org/Product/name> "Lamp" .',
      right: '_:lamp <http://schema.org/name> "Lamp" .',
      options: { format: 'ntriples' },
    },
  },
  'ill-typed-literal': {
    code: 'nonstandard-value',
    description: 'A value has a data type of XML Schema that does not allow its text, in any vocabulary.',
    example: { wrong: litSince('yesterday'), right: litSince('2020-06-21'), options: { format: 'turtle' } },
  },
  'malformed-statement': {
    code: 'invalid-syntax',
    description: 'A statement of Turtle, TriG, N-Triples or N-Quads is broken, or an item of a dataset is no quad.',
    example: turtle(PREFIX + LAMP.replace(' ;', '')),
  },
  'turtle-undeclared-prefix': {
    code: 'invalid-syntax',
    description: 'Turtle or TriG uses a prefix that no `@prefix` line declares.',
    example: turtle(LAMP),
    adds: 'prefix',
  },
  'unsupported-rdf-term': {
    code: 'dropped-data',
    description: 'A statement has a triple term, a variable or another term that RDF 1.1 does not allow there.',
    example: turtle(`${PREFIX}${LAMP}\n<#lamp> schema:subjectOf <<( <#lamp> schema:name "Lamp" )>> .`),
  },
  'same-id-as-parent': {
    code: 'merged-nodes',
    description: 'A thing has the same identifier, such as `@id`, as the one around it, so the two become one thing.',
    example: {
      wrong: thing('"@id": "#lamp", "subjectOf": {"@id": "#lamp", "@type": "Book"}, "name": "Lamp"'),
      right: thing('"@id": "#lamp", "subjectOf": {"@id": "#book", "@type": "Book", "name": "Lamps"}, "name": "Lamp"'),
    },
  },
  'malformed-xml': {
    code: 'invalid-syntax',
    description: 'An RDF/XML document is not well-formed XML, so the rest of it was not checked.',
    example: rdfXml(ELEMENT.replace('Lamp', 'Lamp &shade;')),
  },
  'rdfxml-invalid-element': {
    code: 'invalid-syntax',
    description: 'An element breaks the grammar of RDF/XML, so it was not checked.',
    example: rdfXml(ELEMENT.replace('rdf:about', 'rdf:nodeID="lamp" rdf:about')),
  },
  'rdfxml-stray-text': {
    code: 'dropped-data',
    description: 'Text in RDF/XML is the value of no property, so readers drop it.',
    example: rdfXml(ELEMENT.replace('<name>', 'For the desk<name>')),
  },
  'rdfxml-unprefixed-attribute': {
    code: 'dropped-data',
    description: 'An attribute in RDF/XML has no prefix, such as `rdf:`, so readers drop it.',
    example: rdfXml(ELEMENT.replace('rdf:about', 'about')),
  },
});
