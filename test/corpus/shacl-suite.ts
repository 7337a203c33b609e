// Reads the W3C's test suites for SHACL.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Parser, Store } from 'n3';
import { SH } from '../../src/model/namespaces.js';
import { corpusPath } from './data.js';

const MF = 'http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#';
const SHT = 'http://www.w3.org/ns/shacl-test#';
const SEVERITIES = { [`${SH}Warning`]: 'warning', [`${SH}Info`]: 'info' };

export const textAt = (url: string) => readFileSync(fileURLToPath(url), 'utf8');
/** Readers label blank nodes as they like. */
const unlabelled = (text?: string) => text?.replace(/^_:.*/s, '_');
const textOf = (term) => (term?.termType === 'BlankNode' ? '_' : term?.value);
const iriOf = (term) => (term?.termType === 'NamedNode' ? term.value : undefined);
export const sorted = (results) => results.map((each) => JSON.stringify(each)).sort();

function entriesIn(suite: string, name: string) {
  const url = pathToFileURL(corpusPath(suite, name)).href;
  const store = new Store(new Parser({ baseIRI: url }).parse(textAt(url)));
  const one = (subject, predicate: string) => store.getObjects(subject, predicate, null)[0];
  return store.getQuads(null, `${MF}action`, null, null).map(({ subject, object: action }) => ({
    name,
    data: one(action, `${SHT}dataGraph`).value,
    shapes: one(action, `${SHT}shapesGraph`).value,
    isFailure: one(subject, `${MF}result`).value === `${SHT}Failure`,
    results: store.getObjects(one(subject, `${MF}result`), `${SH}result`, null).map((result) => {
      const field = (name: string) => one(result, SH + name);
      return {
        focus: textOf(field('focusNode')),
        property: iriOf(field('resultPath')),
        value: textOf(field('value') ?? (field('focusNode').termType === 'Literal' ? field('focusNode') : undefined)),
        severity: SEVERITIES[field('resultSeverity').value] ?? 'error',
        shape: iriOf(field('sourceShape')),
        constraint: field('sourceConstraintComponent').value,
      };
    }),
  }));
}

export const entriesOf = (suite: string) =>
  (readdirSync(corpusPath(suite), { recursive: true }) as string[])
    .filter((name) => name.endsWith('.ttl'))
    .sort()
    .flatMap((name) => entriesIn(suite, name));

/** Messages in the form of a suite's results. */
export function resultsIn(violations, results) {
  return violations.map(({ focus, property, value, severity, shape, constraint }) => {
    // Where the focus is only a value, a message points to the statement that has it, so that it has a line.
    const isOnValue =
      !focus || results.some((each) => !each.property && each.focus === unlabelled(value) && each.shape === shape);
    return {
      focus: unlabelled(isOnValue ? (value ?? focus) : focus),
      property: isOnValue ? undefined : property,
      value: unlabelled(value),
      severity,
      shape,
      constraint,
    };
  });
}
