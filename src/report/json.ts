import { safeForLogs } from './printable.js';
import type { Provenance } from './provenance.js';
import type { Reporter } from './reporter.js';
import type { SourceFailure } from './result.js';

/** The version of the lines that `jsonl` writes, and `sdo-validate report` reads. */
export const STORED_VERSION = 1;

/** JSON on one line, with users' text as text. */
export const serialize = (value: unknown): string => safeForLogs(JSON.stringify(value));

/** One JSON object with `results`, `summary` and `madeBy`, and `failures` if there are any. */
export function jsonReporter(): Reporter {
  const failures: SourceFailure[] = [];
  let count = 0;
  return {
    start: () => '{"results":[',
    add: (result) => `${count++ ? ',' : ''}\n${serialize(result)}`,
    fail(failure) {
      failures.push(failure);
      return '';
    },
    end({ sources, errors, warnings, stops, madeBy }) {
      const summary = {
        sources,
        errors,
        warnings,
        failures: failures.length || undefined,
        stopped: stops.length ? stops : undefined,
      };
      return `\n],${failures.length ? `"failures":${serialize(failures)},` : ''}"summary":${serialize(summary)},"madeBy":${serialize(madeBy)}}\n`;
    },
  };
}

/** One result a line. A failure has the members of a result too, so that a reader who expects only results sees no pass. */
export function jsonLinesReporter(): Reporter {
  const line = (members: object, madeBy?: Provenance): string =>
    `${serialize({ version: STORED_VERSION, ...members, madeBy })}\n`;
  return {
    add: line,
    fail: ({ source, failure, stopped }, madeBy) =>
      line({ source, valid: false, statements: 0, types: [], messages: [], failure, stopped }, madeBy),
    end: () => '',
  };
}
