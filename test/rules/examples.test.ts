import { describe, expect, test } from 'vitest';
import { catalogue, validate } from '../../src/index.js';
import { RULES } from '../../src/rules/registry.js';

const rulesIn = async (text, options) => [...new Set((await validate(text, options)).messages.map(({ rule }) => rule))];

test('names are distinct, plain, and no codes', () => {
  const names = RULES.map(({ name }) => name);
  const isBad = (name, index) =>
    names.indexOf(name) !== index || !/^[a-z0-9]+(?:-[a-z0-9]+)*$/.test(name) || Object.hasOwn(catalogue, name);
  expect(names.filter(isBad)).toEqual([]);
});

describe.each(RULES.filter(({ needsServer }) => !needsServer))('$name', ({ name, example }) => {
  const { wrong, right, options } = example!;

  test('its wrong example breaks it and no other, and its right one none', async () => {
    expect(await rulesIn(wrong, options)).toEqual([name]);
    expect(await rulesIn(right, options)).toEqual([]);
  });

  test('it can be turned off by its name', async () => {
    expect(await rulesIn(wrong, { ...options, rules: { [name]: 'off' } })).not.toContain(name);
  });
});
