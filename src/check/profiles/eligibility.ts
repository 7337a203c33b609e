import type { ParsedDocument } from '../../model/document.js';
import type { FeatureFinding } from '../../model/feature.js';
import type { GraphNode } from '../../model/graph.js';
import type { Walk } from './violations.js';
import { isNote, type ProfileViolation, type Feature } from './model.js';
import { wordingOf } from './wording.js';

const BROKEN = 'It is in markup that other programs cannot read as it is written.';

const isInBrokenBlock = ({ groups }: GraphNode, { brokenBlocks }: ParsedDocument): boolean =>
  brokenBlocks.size > 0 && groups.some(({ edges }) => edges.some(({ statement }) => brokenBlocks.has(statement.block)));

type List = 'missingRequired' | 'missingRecommended' | 'invalidRequired' | 'invalidRecommended';

function listFor({ rule, kind }: ProfileViolation): List {
  if (kind === 'missing') return rule.required ? 'missingRequired' : 'missingRecommended';
  return rule.required ? 'invalidRequired' : 'invalidRecommended';
}

/** A value that ends eligibility is not also listed as one that goes against a recommendation. */
const isOutranked = ({ rule, edge }: ProfileViolation, blocking: Set<unknown>): boolean =>
  !rule.required && edge !== undefined && blocking.has(edge);

/** What the violations of a node mean for its feature. */
export function resultOf(
  profile: string,
  feature: Feature,
  node: GraphNode,
  { context, violations }: Walk,
): FeatureFinding {
  const { name, documentation, retired } = feature;
  const blocking = new Set(violations.filter(({ rule }) => rule.required).map(({ edge }) => edge));
  const result: FeatureFinding = {
    profile,
    feature: name,
    eligible: blocking.size === 0,
    missingRequired: [],
    missingRecommended: [],
    documentation,
    node,
  };
  const add = (list: List | 'notes', item: string): void => {
    if (!(result[list] ??= []).includes(item)) result[list].push(item);
  };
  if (retired) {
    result.retired = true;
    add('notes', retired);
  }
  if (isInBrokenBlock(node, context.document)) add('notes', BROKEN);
  for (const violation of violations) {
    const { asksFor, complaint } = wordingOf(violation.rule);
    if (isNote(violation.rule)) add('notes', complaint);
    else if (!isOutranked(violation, blocking)) add(listFor(violation), asksFor);
  }
  if (result.notes) result.eligible = false;
  return result;
}
