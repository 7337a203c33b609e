import { expect, test } from 'vitest';
import { catalogue, explain } from '../../src/index.js';
import { RULES } from '../../src/rules/registry.js';

test('every rule is explained, and listed under its code', async () => {
  for (const { name, code, level, description, example, needsServer } of RULES) {
    const severity = level ?? catalogue[code].severity;
    expect(await explain(name)).toEqual({ kind: 'rule', name, code, severity, description, example, needsServer });
    expect((await explain(code)).rules).toContain(name);
  }
});

test('a misspelled rule gets the nearest', async () => {
  const { name } = RULES[0]!;
  await expect(explain(`${name}x`)).rejects.toThrow(`Did you mean ${name}`);
});

test('a code shows only what is documented', async () => {
  const fields = ['title', 'severity', 'description', 'example'];
  expect(Object.keys(catalogue['unknown-term']).sort()).toEqual(fields.toSorted());
  expect(Object.keys(await explain('unknown-term')).sort()).toEqual([...fields, 'kind', 'name', 'rules'].sort());
});

test("a built-in profile's rule is explained with the profile off, and listed under its code with it on", async () => {
  const name = 'google/product-snippet/product-rating';
  expect(await explain(name)).toMatchObject({ kind: 'rule', name, code: 'profile-recommended', severity: 'warning' });
  expect((await explain('profile-recommended', { profiles: ['google'] })).rules).toContain(name);
});
