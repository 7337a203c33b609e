import type { ParsedDocument } from '../../model/document.js';
import type { FeatureFinding } from '../../model/feature.js';
import type { GraphNode } from '../../model/graph.js';
import type { Walk } from './breaches.js';
import { isNote, type Breach, type Feature } from './model.js';
import { wordingOf } from './wording.js';

const BROKEN = 'It is in markup that other programs cannot read as it is written.';

const isInBrokenBlock = ({ groups }: GraphNode, { brokenBlocks }: ParsedDocument): boolean =>
  brokenBlocks.size > 0 && groups.some(({ edges }) => edges.some(({ statement }) => brokenBlocks.has(statement.block)));

type List = 'missingRequired' | 'missingRecommended' | 'invalidRequired' | 'invalidRecommended';

function listFor({ rule, kind }: Breach): List {
  if (kind === 'missing') return rule.required ? 'missingRequired' : 'missingRecommended';
  return rule.required ? 'invalidRequired' : 'invalidRecommended';
}

/** A value that ends eligibility is not also listed as one that goes against a recommendation. */
const isOutranked = ({ rule, edge }: Breach, blocking: Set<unknown>): boolean =>
  !rule.required && edge !== undefined && blocking.has(edge);

/** What the breaches of a node mean for its feature. */
export function resultOf(
  profile: string,
  feature: Feature,
  node: GraphNode,
  { context, breaches }: Walk,
): FeatureFinding {
  const { name, documentation, retired } = feature;
  const blocking = new Set(breaches.filter(({ rule }) => rule.required).map(({ edge }) => edge));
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
  for (const breach of breaches) {
    const { asksFor, complaint } = wordingOf(breach.rule);
    if (isNote(breach.rule)) add('notes', complaint);
    else if (!isOutranked(breach, blocking)) add(listFor(breach), asksFor);
  }
  if (result.notes) result.eligible = false;
  return result;
}
