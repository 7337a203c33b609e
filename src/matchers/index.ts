import { version } from '../../package.json';
import { OptionError, type Options } from '../model/options.js';
import type { Report } from '../model/report.js';
import { levelOf } from '../model/rule.js';
import { decodeDocument } from '../read/decode.js';
import { excerptsOf } from '../report/excerpt.js';
import { textReporter } from '../report/text.js';
import { Totals } from '../report/totals.js';
import { counted } from '../report/wording.js';
import { NO_DATA } from '../rules/reading/sources.js';
import { createValidator } from '../validator.js';
import { documentOf, type Received } from './received.js';

/** The options of the library, and how strict the matcher is. */
export interface MatcherOptions extends Options {
  /** The matcher fails when there are more warnings than this. By default warnings pass. */
  maxWarnings?: number;
}

/** The matcher as a method of `expect(value)`. */
export interface StructuredDataMatchers {
  /** Passes when the value holds schema.org data with no errors. It must be awaited. */
  toBeValidStructuredData(options?: MatcherOptions): Promise<void>;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars --
   The test runners declare these interfaces, for plugins to add to. */
declare global {
  /** Vitest takes its matchers from here too. */
  namespace jest {
    interface Matchers<R, T = {}> extends StructuredDataMatchers {}
  }
}
// @ts-expect-error Only a project that imports from @jest/globals has this module.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends StructuredDataMatchers {}
}
/* eslint-enable */

/** The text report, as the command writes it. */
async function textOf(report: Report, { input, format }: Received, options: Options): Promise<string> {
  const isText = typeof input === 'string' || ArrayBuffer.isView(input);
  const excerptAt = isText && excerptsOf(await decodeDocument(input as string | Uint8Array, options.encoding, format));
  const messages = report.messages.map((message) =>
    excerptAt ? { ...message, excerpt: excerptAt(message) } : message,
  );
  const result = { source: 'received', ...report, messages };
  const totals = new Totals();
  totals.add(result);
  const reporter = textReporter({ colour: false, quiet: false, version, repositoryPath: String });
  return (reporter.add(result) + reporter.end(totals)).trimEnd();
}

/** A run lets a stub that redirects off, but a test that has got one in place of its page must fail. */
function owingData(report: Report, { rules }: Options): Report {
  const { rule, message } = NO_DATA;
  if (report.statements > 0 || report.messages.length > 0 || levelOf(rule, rules) !== 'error') return report;
  return { ...report, valid: false, messages: [{ code: rule.code, rule: rule.name, severity: 'error', message }] };
}

/**
 * A matcher for `expect.extend` of vitest, Jest and Playwright. It takes what `validate` takes, a DOM node, a response,
 * or a page or locator of Playwright. A value with no data fails.
 */
export async function toBeValidStructuredData(
  received: unknown,
  { maxWarnings = Infinity, ...given }: MatcherOptions = {},
): Promise<{ pass: boolean; message(): string }> {
  if (typeof maxWarnings !== 'number' || !(maxWarnings >= 0))
    throw new OptionError('The option "maxWarnings" must be a number, 0 or more.');
  const document = await documentOf(received);
  const { input, ...known } = document;
  const options: Options = {
    ...known,
    ...given,
    rules: { 'no-data': 'error', 'unbuilt-template': 'error', ...given.rules },
  };
  const report = owingData(await (await createValidator(options)).validate(input), options);
  const warnings = report.messages.filter(({ severity }) => severity === 'warning').length;
  const pass = report.valid && warnings <= maxWarnings;
  let expectation = 'Expected valid structured data.';
  if (report.valid)
    expectation = `Expected ${pass ? 'invalid structured data' : `at most ${counted(maxWarnings, 'warning')}`}.`;
  const text = await textOf(report, document, options);
  return { pass, message: () => `${expectation}\n\n${text}` };
}
