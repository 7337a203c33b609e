import { serialize } from '../../report/json.js';
import type { ReportSettings } from '../../report/reporter.js';
import type { Comparison } from '../comparison.js';
import { comparisonText } from './text.js';

type Writer = (comparison: Comparison, settings: ReportSettings) => string | Promise<string>;

/** The formats of a comparison. */
export const COMPARISON_FORMATS = {
  text: comparisonText,
  markdown: async (...given) => (await import('./markdown.js')).comparisonMarkdown(...given),
  html: async (...given) => (await import('./html.js')).comparisonHtml(...given),
  json: (comparison, { madeBy }) => `${serialize({ ...comparison, madeBy: madeBy && [madeBy] })}\n`,
} satisfies Record<string, Writer>;
