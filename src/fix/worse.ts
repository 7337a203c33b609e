import { spanOf } from '../mapper/messages.js';
import { traitsOf } from '../model/catalogue/index.js';
import type { ParsedDocument } from '../model/document.js';
import type { Finding } from '../model/finding.js';
import type { Report, Severity } from '../model/report.js';
import type { RuleContext } from '../rules/context.js';

/** A document that has been checked, with fixes on its messages. */
export interface Checked {
  document: ParsedDocument;
  report: Report;
  context: RuleContext;
  /** Those that stand. */
  findings: Finding[];
}

/** What speaks against a document, at its offset. A loss of data counts even where its rule is off. */
export interface Fault {
  kind: Severity | `loss ${string}`;
  at: number;
}

/** How many more faults of each kind there are after some fixes. */
export type Balance = Map<Fault['kind'], number>;

/** `clean` when each fix took a finding away and none brought one; `mixed` when the whole is no worse. */
export type Effect = 'clean' | 'mixed' | 'worse';

const isDemand = ({ rule }: Finding): boolean => traitsOf(rule.code).demand === true;

/**
 * The faults of a document. What a profile asks for is none, since it was missing before, too. But a profile's finding
 * about a value that cannot be read stands in the place of the value's own, which counts as it would without the profile.
 */
export function faultsOf({ document, findings, context }: Checked): Fault[] {
  const placeOf = (finding: Finding): number => spanOf(finding)?.start ?? 0;
  const own = findings.flatMap((each) =>
    isDemand(each) ? (each.overlaps?.find((other) => !isDemand(other)) ?? []) : each,
  );
  const faults: Fault[] = [];
  for (const finding of new Set(own)) {
    const kind = context.levelOf(finding.rule);
    if (kind !== 'off') faults.push({ kind, at: placeOf(finding) });
  }
  for (const finding of document.findings)
    if (traitsOf(finding.rule.code).loss) faults.push({ kind: `loss ${finding.rule.code}`, at: placeOf(finding) });
  return faults;
}

/** The balance of each part of a document, by the number that `partOf` gives to an offset. */
export function balancesOf(before: Fault[], after: Fault[], partOf: (at: number) => number): Balance[] {
  const balances: Balance[] = [];
  function count({ kind, at }: Fault, step: number): void {
    const balance = (balances[partOf(at)] ??= new Map());
    balance.set(kind, (balance.get(kind) ?? 0) + step);
  }
  for (const fault of before) count(fault, -1);
  for (const fault of after) count(fault, 1);
  return balances;
}

/** What a number of fixes did, by their balance. */
export function effectOf(balance: Balance = new Map(), fixes = 1): Effect {
  const errors = balance.get('error') ?? 0;
  const warnings = balance.get('warning') ?? 0;
  if ((errors || warnings) > 0 || [...balance].some(([kind, more]) => kind.startsWith('loss') && more > 0))
    return 'worse';
  return errors + warnings + (balance.get('info') ?? 0) <= -fixes ? 'clean' : 'mixed';
}

const skippedIn = ({ findings }: Checked): number => findings.filter(({ rule }) => rule.code === 'dropped-data').length;

/** The harm that has no place. A value that is fixed may become the same as another, so each fix may cost a statement. */
export function harmsWhole(before: Checked, after: Checked, fixes: number): boolean {
  // A page may have passed a profile only because readers skipped its data.
  const spoils = before.report.valid && !after.report.valid && skippedIn(after) >= skippedIn(before);
  return spoils || after.report.statements < before.report.statements - fixes;
}
