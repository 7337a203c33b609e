import { beforeAll, expect, test, vi } from 'vitest';
import { validateSources, type BatchOptions, type SourceResult } from '../../src/node/index.js';
import { normalizeSources } from '../../src/node/normalize-sources.js';
import { createExecutor } from '../../src/node/work/executor.js';
import { RULES } from '../../src/rules/registry.js';
import { RUN_RULES } from '../../src/rules/run/index.js';
import type { RunRule } from '../../src/rules/run/rule.js';
import { GOOD, inFolder } from './fixtures.js';

const collect = vi.fn(function* ({ document }) {
  for (const node of document.graphs.flatMap(({ nodes }) => nodes))
    for (const edge of node.out('https://schema.org/sku')) yield { edge, value: edge.value, data: edge.value.value };
});

const rule: RunRule<string> = {
  name: 'repeated-sku',
  code: 'contradiction',
  level: 'warning',
  description: '',
  example: { wrong: '', right: '' },
  collect,
  start() {
    const counts = new Map<string, number>();
    const suspects = ({ data }) => counts.get(data)! > 1;
    return {
      note: ({ data }) => void counts.set(data, (counts.get(data) ?? 0) + 1),
      suspects,
      conclude: (fact) => (suspects(fact) ? { fact, message: 'Repeated.' } : undefined),
    };
  },
};

// Test files share their modules, so the rule is in the lists only while these tests run.
beforeAll(() => {
  const lists = [RULES, RUN_RULES] as RunRule[][];
  for (const list of lists) list.push(rule);
  return () => lists.forEach((list) => list.pop());
});

const product = (sku, more = {}) =>
  JSON.stringify({ '@context': 'https://schema.org', '@type': 'Product', sku, ...more });
const FILES = { 'a.jsonld': product('A1'), 'b.jsonld': product('B2'), 'c.jsonld': product('A1', { nme: 'Lamp' }) };

async function resultsOf(input: string, options?: BatchOptions) {
  const results: SourceResult[] = [];
  for await (const result of validateSources(input, { jobs: 1, ...options })) results.push(result as SourceResult);
  return results;
}

const outline = (results: SourceResult[]) =>
  results.map(({ source, valid, messages }) => [
    source,
    valid,
    ...messages.map(({ code, severity }) => `${severity} ${code}`),
  ]);

test('a verdict joins its result in source order, also one that a later source decides', async () => {
  inFolder(FILES);
  const results = await resultsOf('.');
  expect(outline(results)).toEqual([
    ['a.jsonld', true, 'warning contradiction'],
    ['b.jsonld', true],
    ['c.jsonld', false, 'warning contradiction', 'error unknown-term'],
  ]);
  expect(results[2].messages[0]).toMatchObject({
    rule: 'repeated-sku',
    message: 'Repeated.',
    path: 'Product.sku',
  });
  expect(results.filter((result) => 'facts' in result)).toEqual([]);
});

test('a fact has the level of its own source, and a rule that is off collects nothing', async () => {
  inFolder(FILES);
  collect.mockClear();
  const overrides = [{ files: ['a.jsonld', 'c.jsonld'], rules: { 'repeated-sku': 'error' as const } }];
  const results = await resultsOf('.', { rules: { contradiction: 'off', 'unknown-term': 'off' }, overrides });
  expect(outline(results)).toEqual([
    ['a.jsonld', false, 'error contradiction'],
    ['b.jsonld', true],
    ['c.jsonld', false, 'error contradiction'],
  ]);
  const skus = collect.mock.calls.flatMap(
    ([{ document }]) => String(document.source.slice(0, 99)).match(/A1|B2/) ?? [],
  );
  expect(skus).toEqual(['A1', 'A1']);
});

test('in a dump a verdict has its line and its excerpt', async () => {
  inFolder({ 'all.jsonl': [product('B2'), product('A1'), product('A1')].join('\n') });
  const results = (await resultsOf('all.jsonl', { excerpts: true })).slice(1);
  expect(results.map(({ line, messages: [first] }) => [line, first.location?.line, first.excerpt?.marked])).toEqual([
    [2, 2, '"A1"'],
    [3, 3, '"A1"'],
  ]);
});

test('a wrong name in an override is refused, though no file matches it', async () => {
  inFolder({ 'a.jsonld': GOOD });
  const batch = { overrides: [{ files: ['other/**'], rules: { 'repeated-sk': 'off' as const } }] };
  const refusal = 'There is no rule or code "repeated-sk"; did you mean repeated-sku?';
  await expect(validateSources('.', batch).next()).rejects.toThrow(refusal);
  await expect(createExecutor(batch, 'inspect')).rejects.toThrow(refusal);
  await expect(normalizeSources(['.'], { batch, form: 'nquads' })).rejects.toThrow(refusal);
});
