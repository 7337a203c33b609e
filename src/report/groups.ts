import { groupKey, generalPath } from '../model/fault.js';
import { GRAVITY } from '../model/rule.js';
import { isFoldedNote } from './notes.js';
import { isAtOrigin, Traces, type Trace } from './origins.js';
import { isMissingRecommendation } from './recommendations.js';
import type { SourceMessage, SourceResult } from './result.js';

/** Past this many groups, further findings are grouped by their rule alone, so that memory has a bound. */
const MOST_GROUPS = 5000;
const MOST_ORIGINS = 5;

/** The findings of one rule and path across all sources, which one mistake in a template gives. */
export interface FindingGroup {
  /** Its number, in the order of first appearance. */
  id: number;
  findings: number;
  sources: number;
  /** The number of the last result that had one of them. */
  lastSeen: number;
  title: string;
  /** The first finding, and its source. */
  example: SourceMessage;
  source: string;
  /** The places that its findings were traced to. */
  traces: Set<Trace>;
}

/** The places in the sources that are to blame for a group, those with the most pages first. */
export const originsOf = ({ traces }: FindingGroup): Trace[] =>
  [...traces]
    .filter(isAtOrigin)
    .sort((a, b) => b.pages - a.pages)
    .slice(0, MOST_ORIGINS);

/** The recommended properties that a kind of node lacks, each with the number of sources in which it does. */
export interface Lacking {
  node: string;
  properties: { name: string; rule: string; sources: number }[];
}

/** Groups the findings of a run by rule and path, and its notes by rule alone. */
export class FindingGroups {
  private readonly byKey = new Map<string, FindingGroup>();
  private readonly traces = new Traces();
  private results = 0;

  /** Counts the findings of a result, and returns the group of each. */
  add(result: SourceResult): FindingGroup[] {
    const { source, messages } = result;
    const traces = this.traces.add(result);
    this.results++;
    return messages.map((message, index) => {
      const group = this.groupOf(source, message);
      if (traces[index]) group.traces.add(traces[index]);
      group.findings++;
      if (group.lastSeen !== this.results) group.sources++;
      group.lastSeen = this.results;
      return group;
    });
  }

  /** The gravest first, and of those the most widespread. Missing recommendations come after all others. */
  ranked(): FindingGroup[] {
    const isLast = ({ example }: FindingGroup): number => Number(isMissingRecommendation(example));
    return [...this.byKey.values()].sort(
      (a, b) =>
        isLast(a) - isLast(b) ||
        GRAVITY[b.example.severity] - GRAVITY[a.example.severity] ||
        b.sources - a.sources ||
        b.findings - a.findings,
    );
  }

  /** The ranked groups, with the notes apart, and the missing recommendations by the kind of node that lacks them. */
  parted(): { groups: FindingGroup[]; lacking: Lacking[]; notes: FindingGroup[] } {
    const notes: FindingGroup[] = [];
    const groups: FindingGroup[] = [];
    const lacking = new Map<string, Lacking>();
    for (const group of this.ranked()) {
      const { example, title: node, sources } = group;
      if (isMissingRecommendation(example)) {
        if (!lacking.has(node)) lacking.set(node, { node, properties: [] });
        lacking.get(node)?.properties.push({ name: example.missing, rule: example.rule, sources });
      } else (isFoldedNote(example) ? notes : groups).push(group);
    }
    return { groups, lacking: [...lacking.values()], notes };
  }

  private groupOf(source: string, example: SourceMessage): FindingGroup {
    const isNote = isFoldedNote(example);
    let key = isNote ? `${example.severity} ${example.rule}` : groupKey(example);
    const overflows = this.byKey.size >= MOST_GROUPS && !this.byKey.has(key);
    if (overflows) key = `${example.severity} ${example.rule}`;
    let group = this.byKey.get(key);
    if (!group) {
      const title = isNote ? '' : overflows ? '(all others)' : generalPath(example.path);
      // A slice of a string keeps its whole document alive; a copy does not.
      const first = structuredClone({ title, source, example });
      group = { id: this.byKey.size, findings: 0, sources: 0, lastSeen: 0, traces: new Set(), ...first };
      this.byKey.set(structuredClone(key), group);
    }
    return group;
  }
}
