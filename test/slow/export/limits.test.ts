// What the SHACL exports promise to other engines: their size, their depth, their names and their patterns.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { portablePattern } from '../../../src/export/portable-patterns.js';
import { profileShapes } from '../../../src/export/profile-shapes.js';
import { SCHEMA, SCHEMA_HTTP, SDV, SH } from '../../../src/model/namespaces.js';
import { PROFILES } from '../../../src/model/options.js';
import { ShapeStore } from '../../../src/shapes/rdf/store.js';
import { VALUE_RULES } from '../../../src/rules/value/index.js';
import { bundledVocabulary } from '../../../src/vocabulary/bundled.js';
import { AWKWARD_TEXTS } from '../../export/awkward-texts.js';
import { parse, shippedFile } from '../../export/engines.js';

const [full, lean] = ['schemaorg.ttl', 'schemaorg.lean.ttl'].map((name) => parse(shippedFile(name)));
const ofProfiles = Object.fromEntries(
  await Promise.all(
    PROFILES.map(async (name) => [name, await profileShapes(name, bundledVocabulary(), [SCHEMA, SCHEMA_HTTP])]),
  ),
);
const exports: Record<string, typeof full> = { full, lean, ...ofProfiles };

test('the shipped files are within their sizes', () => {
  expect(full.length).toBeLessThanOrEqual(170_000);
  expect(lean.length).toBeLessThanOrEqual(45_000);
});

/** The longest chain of shapes that lie in one another. A shape that holds itself overflows the stack. */
function depthOf(quads): number {
  const store = new ShapeStore(quads);
  const depths = new Map<string, number>();
  function depth(shape): number {
    if (!depths.has(shape.value)) {
      const direct = ['not', 'node', 'property', 'qualifiedValueShape'].flatMap((name) => store.parameter(shape, name));
      const lists = ['and', 'or', 'xone'].flatMap((name) => store.parameter(shape, name));
      depths.set(shape.value, 1 + Math.max(0, ...[...direct, ...lists.flatMap((list) => store.list(list))].map(depth)));
    }
    return depths.get(shape.value) as number;
  }
  return quads.reduce((most, { subject }) => Math.max(most, depth(subject)), 0);
}

// pySHACL stops there.
test.each(Object.keys(exports))('the export %s nests no more than 15 shapes', (name) => {
  expect(depthOf(exports[name])).toBeGreaterThan(1);
  expect(depthOf(exports[name])).toBeLessThanOrEqual(15);
});

test('the shapes that give results have the documented IRIs', () => {
  const named = (quads) =>
    quads.flatMap(({ subject, predicate }) =>
      predicate.value === `${SDV}code` ? subject.value.slice(SDV.length) : [],
    );
  const [inFull, inLean] = [new Set<string>(named(full)), named(lean)];
  expect(
    [...inFull].filter((name) => !/^(?:property\.\w+(?:\.[a-z-]+)?|(?:types|values|annotations)\.[\w-]+)$/.test(name)),
  ).toEqual([]);
  expect(inLean.filter((name) => !inFull.has(name))).toEqual([]);
  const documented = `property.author property.author.unexpected-class property.author.unexpected-value
    property.author.empty-value property.author.role-unpropagated-property property.url.nonstandard-value
    property.actors.superseded-term property.gtin13.format types.unknown-term types.superseded-term values.unknown-term
    values.superseded-term values.html-tag annotations.unexpected-value annotations.action-unbound-constraint`;
  expect(documented.split(/\s+/).filter((name) => !inFull.has(name))).toEqual([]);
});

describe('patterns', () => {
  const verdicts = (patterns: string[]) =>
    patterns.map((pattern) => AWKWARD_TEXTS.filter((text) => new RegExp(pattern).test(text)));

  test('are reworded to the same meaning', () => {
    const patterns = VALUE_RULES.flatMap(({ wrong, unless }) => [wrong, unless ?? wrong]);
    expect(verdicts(patterns.map(portablePattern))).toEqual(verdicts(patterns));
  });

  // .ci/check-jena gives Java the same texts.
  test('match the same texts in Python', () => {
    const all = Object.values(exports)
      .flat()
      .filter(({ predicate }) => predicate.value === `${SH}pattern`);
    const patterns = [...new Set(all.map(({ object }) => object.value as string))];
    const program = `import json, re, sys
patterns, texts = json.load(sys.stdin)
json.dump([[text for text in texts if re.search(pattern, text)] for pattern in patterns], sys.stdout)`;
    const input = JSON.stringify([patterns, AWKWARD_TEXTS]);
    const printed = execFileSync('python3', ['-X', 'utf8', '-W', 'error', '-c', program], {
      input,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    const byPattern = (lists: string[][]) => Object.fromEntries(lists.map((texts, index) => [patterns[index], texts]));
    expect(patterns.length).toBeGreaterThan(500);
    expect(byPattern(JSON.parse(printed))).toEqual(byPattern(verdicts(patterns)));
  });
});
