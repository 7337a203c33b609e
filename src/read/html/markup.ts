import { reportNestedIds } from '../nested-ids.js';
import { reportLimit, type Reading, type ReadSettings } from '../reading.js';
import { Budget } from './budget.js';
import { markRedundantStrays } from './microdata/stray.js';
import type { Markup, MarkedElement } from './page-data.js';

const NO_ATTRIBUTES: MarkedElement['attributes'] = new Map();
const NO_CHILDREN: MarkedElement[] = [];

/** Each syntax has a parser that takes long to load, so only a page that uses it loads it. */
const READERS = {
  microdata: async () => (await import('./microdata/index.js')).readMicrodata,
  rdfa: async () => (await import('./rdfa/index.js')).readRdfa,
};

/** Reads a page's Microdata and RDFa. One that is past a limit gives no statements, as half an item would mislead. */
export async function readMarkup(
  reading: Reading,
  settings: ReadSettings,
  markup: Markup,
  pageLength: number,
): Promise<void> {
  const firstFinding = reading.findings.length;
  for (const syntax of ['microdata', 'rdfa'] as const) {
    if (!markup[syntax]) continue;
    const read = await READERS[syntax]();
    const statements = reading.statements.length;
    const roots = reading.roots.length;
    try {
      read(reading, settings, markup.elements, new Budget(settings.limits, pageLength));
      reportNestedIds(reading, statements);
    } catch (error) {
      reportLimit(error, reading);
      reading.statements.length = statements;
      reading.roots.length = roots;
    }
  }
  markRedundantStrays(reading, firstFinding);
  // The statements keep their elements as spans, and must not keep the whole tree alive with them.
  for (const element of markup.elements) {
    element.attributes = NO_ATTRIBUTES;
    element.children = NO_CHILDREN;
  }
}
