import { expect, test } from 'vitest';
import type { Outcome } from '../../src/report/result.js';
import { fixable, price, render, result, RUN, typo } from './runs.js';

const runOf = async (outcomes: Outcome[], remark?: (sentence: string) => void) =>
  JSON.parse(await render('sarif', outcomes, { remark })).runs[0];
const REGION = { startLine: 3, startColumn: 5, endLine: 3, endColumn: 12 };

test('it has the results with their rules, the failures and the features', async () => {
  const { tool, results, invocations, properties } = await runOf(RUN);
  const physicalLocation = { artifactLocation: { uri: 'a%2C%20b.html' }, region: REGION };
  expect(results).toMatchObject([
    { ruleId: 'unknown-term', level: 'error', locations: [{ physicalLocation }] },
    { ruleId: 'nonstandard-value', level: 'warning', properties: { rule: 'price-format' } },
    { ruleId: 'profile-recommended', level: 'warning' },
  ]);
  expect(tool.driver.rules[results[1].ruleIndex].id).toBe('nonstandard-value');
  expect(invocations).toEqual([
    {
      executionSuccessful: false,
      toolExecutionNotifications: [{ level: 'error', message: { text: 'd.html: It is gone.' } }],
    },
  ]);
  expect(properties).toEqual({ features: { 'google: Recipe': { found: 2, eligible: 1 } }, madeBy: [] });
});

test('a page has a location without a scheme, its URL in the message, and no fix', async () => {
  const url = 'http://localhost:8080/a b?c=d';
  const [{ locations, message, properties, fixes }] = (await runOf([result(url, fixable(true))])).results;
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe('localhost%3A8080/a%20b%3Fc=d');
  expect([message.text.startsWith(`${url}: `), properties, fixes]).toEqual([
    true,
    { rule: 'unknown-property', url },
    undefined,
  ]);
});

test('a file has the edits of its fixes', async () => {
  const [{ fixes }] = (await runOf([result('a.json', fixable(false))])).results;
  const replacements = [{ deletedRegion: REGION, insertedContent: { text: '"author"' } }];
  expect(fixes).toMatchObject([
    { artifactChanges: [{ artifactLocation: { uri: 'a.json' }, replacements }], properties: { safe: false } },
  ]);
});

test('a rendered file has no lines, since they are not those of the file', async () => {
  const run = [{ ...result('a.html', typo()), rendered: true as const }];
  expect((await runOf(run)).results[0].locations[0].physicalLocation.region).toEqual({ startLine: 1 });
  expect(await render('github', run)).toMatch(/^::error file=a\.html,title=/);
});

test("past GitHub's limit it keeps the gravest results, in their order, and says so", async () => {
  const remarks: string[] = [];
  const warnings = { ...result('a'), messages: Array(25_001).fill(price('$5')) };
  const { results, invocations } = await runOf([warnings, result('b', typo())], (sentence) => remarks.push(sentence));
  expect([results.length, results.at(-1).level]).toEqual([25_000, 'error']);
  expect(remarks).toEqual([expect.stringContaining('leaves out the least grave 2 findings')]);
  expect(invocations).toEqual([
    { executionSuccessful: true, toolExecutionNotifications: [{ level: 'warning', message: { text: remarks[0] } }] },
  ]);
});
