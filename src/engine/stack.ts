import type { Finding } from '../model/finding.js';
import { ruleOfCode } from '../model/rule.js';

/** Runs shapes that may be recursive. Data that is too deep for the call stack gets a finding, and never a pass. */
export function withinStack(findings: Finding[], what: string, run: () => void): void {
  try {
    run();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    findings.push({
      rule: ruleOfCode('limit-exceeded'),
      message: `The data nests too deeply for ${what}, so it was not checked in full.`,
    });
  }
}
