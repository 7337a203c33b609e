import type { Totals } from '../report/totals.js';

/** The exit statuses. The last four are those that shells give for the signals: 128 plus the signal's number. */
export const EXIT = { ok: 0, findings: 1, trouble: 2, SIGHUP: 129, SIGINT: 130, SIGPIPE: 141, SIGTERM: 143 };

/** The reason of a run that a signal ended. */
export class Interruption extends Error {
  constructor(readonly signal: 'SIGHUP' | 'SIGINT' | 'SIGTERM') {
    super('Interrupted before all sources were checked.');
  }
}

/** The status of a run that came to its end. */
export function statusOf({ sources, failures, errors, warnings }: Totals, maxWarnings = Infinity): number {
  if (failures || !sources) return EXIT.trouble;
  return errors || warnings > maxWarnings ? EXIT.findings : EXIT.ok;
}
