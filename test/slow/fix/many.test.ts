import { expect, test } from 'vitest';
import { fix } from '../../../src/index.js';

test('thousands of faults are fixed', async () => {
  const list = (item) => `{"@context":"https://schema.org","@graph":[${Array(3000).fill(item).join()}]}`;
  const { text } = await fix(list("{'@type':'book','Name':'a',}"));
  expect(text).toBe(list('{"@type":"Book","name":"a"}'));
});
