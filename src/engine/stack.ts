import type { Finding } from '../model/finding.js';
import { SOURCE_RULES } from '../rules/reading/sources.js';

/** Runs shapes that may be recursive. Data that is too deep for the call stack gets a finding, and never a pass. */
export function withinStack(findings: Finding[], what: string, run: () => void): void {
  try {
    run();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    findings.push({
      rule: SOURCE_RULES['nested-too-deep'],
      message: `The data nests too deeply for ${what}, so it was not checked in full.`,
    });
  }
}
