import { REPORT_FORMATS, type ReportFormatName } from '../../src/report/formats.js';
import type { ReportSettings } from '../../src/report/reporter.js';
import type { Outcome, SourceMessage, SourceResult } from '../../src/report/result.js';
import { Totals } from '../../src/report/totals.js';

/** The whole report of a run. */
export async function render(
  format: ReportFormatName,
  outcomes: Iterable<Outcome>,
  settings?: Partial<ReportSettings>,
) {
  const reporter = await REPORT_FORMATS[format].create({
    colour: false,
    quiet: false,
    version: '1.0.0',
    repositoryPath: (path) => path,
    ...settings,
  });
  const totals = new Totals();
  let text = reporter.start?.() ?? '';
  for (const outcome of outcomes) {
    if ('failure' in outcome) totals.failures++;
    else totals.add(outcome);
    text += 'failure' in outcome ? reporter.fail(outcome) : reporter.add(outcome);
  }
  return text + reporter.end(totals);
}

export const result = (source: string, ...messages: SourceMessage[]): SourceResult => ({
  source,
  valid: messages.every(({ severity }) => severity !== 'error'),
  statements: 2,
  types: ['Book'],
  messages,
});

export const empty = (source: string, ...messages: SourceMessage[]): SourceResult => ({
  ...result(source, ...messages),
  statements: 0,
  types: [],
});

export const typo = (word = 'autor'): SourceMessage => ({
  code: 'unknown-term',
  rule: 'unknown-property',
  severity: 'error',
  message: `"${word}" is unknown.`,
  suggestion: 'author',
  path: 'Book',
  location: { line: 3, column: 5, endLine: 3, endColumn: 12 },
});

export const fixable = (safe: boolean): SourceMessage => ({
  ...typo(),
  fix: { safe, edits: [{ start: 20, end: 27, text: '"author"', location: typo().location! }] },
});

export const price = (value: string, index = 0): SourceMessage => ({
  code: 'nonstandard-value',
  rule: 'price-format',
  severity: 'warning',
  message: `"${value}" has a sign.`,
  value,
  path: `Product.offers[${index}].price`,
  location: { line: 9 + index, column: 1 },
});

export const lacks = (missing: string, path = 'Recipe'): SourceMessage => ({
  code: 'profile-recommended',
  rule: `google/${missing}`,
  severity: 'warning',
  message: `"${missing}" is recommended.`,
  missing,
  focus: `_:${path}`,
  path,
  location: { line: 1, column: 1 },
});

export const recipe = {
  profile: 'google',
  feature: 'Recipe',
  eligible: false,
  missingRequired: ['image'],
  missingRecommended: ['author'],
  focus: '_:a',
};

export const RUN = [
  result('a, b.html', typo(), price('$5')),
  { ...result('c.html', lacks('author')), features: [recipe, { ...recipe, eligible: true, missingRequired: [] }] },
  { source: 'd.html', failure: 'It is gone.' },
];

/** A run in which every text that a user or a page can choose is this one. */
export const runWith = (text: string): Outcome[] => [
  {
    ...result(
      text,
      {
        ...typo(),
        rule: text,
        message: text,
        suggestion: text,
        path: text,
        excerpt: { before: text, marked: text, after: text },
      },
      price('1'),
      price(text, 1),
      lacks(text, text),
    ),
    finalUrl: text,
    types: [text],
    features: [
      { ...recipe, profile: text, feature: text, missingRequired: [text], notes: [text], documentation: text },
    ],
  },
  { source: text, failure: text },
];
