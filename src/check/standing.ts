// The one step that decides which findings become messages. Rules report all that they see, and take nothing back.
import { spanOf } from '../mapper/messages.js';
import { traitsOf } from '../model/catalogue/index.js';
import type { Finding } from '../model/finding.js';
import { GRAVITY } from '../model/rule.js';
import type { Span } from '../model/statement.js';
import type { RuleContext } from '../rules/context.js';
import { SOURCE_RULES } from '../rules/reading/sources.js';
import { isCommunityUsage } from './schema/communities.js';
import { certainIn } from './template.js';

/** Drops the findings that only follow from another. */
function withoutConsequences(findings: Finding[], context: RuleContext): Finding[] {
  const found = new Set(findings);
  return findings.filter((finding) => !context.causesOf(finding).some((cause) => found.has(cause)));
}

/** Of the findings that tell of one fault, keeps the gravest. One that has no correction takes over that of the other. */
function oncePerFault(findings: Finding[], context: RuleContext): Finding[] {
  const gravityOf = ({ rule }: Finding): number => GRAVITY[context.levelOf(rule)];
  const standing = new Set<Finding>();
  for (const finding of findings) {
    const rivals = finding.overlaps?.filter((each) => standing.has(each)) ?? [];
    if (rivals.some((each) => gravityOf(each) >= gravityOf(finding))) continue;
    for (const rival of rivals) standing.delete(rival);
    const corrected = finding.suggestion === undefined && rivals.find(({ suggestion }) => suggestion !== undefined);
    if (corrected && traitsOf(finding.rule.code).demand) inheritCorrection(finding, corrected);
    standing.add(finding);
  }
  return [...standing];
}

function inheritCorrection(heir: Finding, { rule, suggestion, replaces }: Finding): void {
  Object.assign(heir, { suggestion, replaces, correctedBy: rule });
}

/** Items that share an element by `itemref` would each repeat its faults. */
function oncePerElement(findings: Finding[]): Finding[] {
  const byPlace = new Map<Span | undefined, Set<string>>();
  return findings.filter((finding) => {
    if (!finding.edge || finding.rule.code === 'shape-violation') return true;
    const said = byPlace.get(spanOf(finding)) ?? new Set();
    if (said.has(finding.message)) return false;
    byPlace.set(spanOf(finding), said.add(finding.message));
    return true;
  });
}

/**
 * The findings of a document that stand, in the order of finding.
 * @param isWhole Whether the document was read to its end.
 */
export function standingFindings(context: RuleContext, isWhole: boolean): Finding[] {
  const { document, findings } = context;
  if (findings.length === 0) return findings;
  const isCertain = document.template && certainIn(document.template, document.source?.text ?? '');
  const faults = findings.filter(
    (finding) =>
      context.levelOf(finding.rule) !== 'off' &&
      (isWhole || !traitsOf(finding.rule.code).lack) &&
      !(context.hasOwnFocus && finding.rule === SOURCE_RULES['no-structured-data']) &&
      (!isCertain || isCertain(finding)) &&
      !isCommunityUsage(finding, context),
  );
  let standing = oncePerFault(withoutConsequences(faults, context), context);
  // This comes late, so that no other rule is left to complain of a placeholder.
  if (context.isExample) standing = standing.filter(({ rule }) => !traitsOf(rule.code).meantInExamples);
  return document.format === 'html' || document.format === 'mhtml' ? oncePerElement(standing) : standing;
}
