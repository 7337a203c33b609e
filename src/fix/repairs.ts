import type { Change } from '../model/edit.js';
import type { Finding } from '../model/finding.js';
import type { Span } from '../model/statement.js';
import { applyChanges, withoutOverlaps } from './changes.js';
import { isOnlyReading } from './proofs/json.js';
import type { Target } from './target.js';

/** The blocks of broken JSON that have only the reading which their repairs give them. */
export function certainBlocks(findings: readonly Finding[], target: Target): Set<Span> {
  const repairs = new Map<Span, Change[][]>();
  for (const { block, repair } of findings)
    if (block && repair && !repairs.get(block)?.push(repair)) repairs.set(block, [repair]);
  const certain = new Set<Span>();
  for (const [block, changes] of repairs) {
    const written = target.textOf(block);
    if (isOnlyReading(written, applyChanges(written, withoutOverlaps(changes.flat()), block.start))) certain.add(block);
  }
  return certain;
}
