import type { ParsedDocument } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import type { GraphNode } from '../../model/graph.js';
import { RDF_TYPE } from '../../model/namespaces.js';
import { oncePer } from '../../model/once.js';
import type { Rule } from '../../model/rule.js';
import type { Span } from '../../model/statement.js';
import { JSON_LD_RULES } from '../../rules/reading/json-ld.js';
import { MICRODATA_RULES } from '../../rules/reading/microdata.js';
import { RDFA_RULES } from '../../rules/reading/rdfa.js';

/** The faults of an element or an object after which this tool reads its item, and no other program does. */
const HIDING = new Set<Rule>([
  MICRODATA_RULES['missing-itemscope'],
  MICRODATA_RULES['relative-itemtype'],
  MICRODATA_RULES['prefixed-itemtype'],
  RDFA_RULES['missing-vocab'],
  JSON_LD_RULES['no-context'],
]);
/** Things may refer to one another in a circle. */
const MOST_ANCESTORS = 32;

/** What the readers have found in a document, by its place. */
export class ReadingFaults {
  private byStart: Map<number | undefined, Finding[]> | undefined;

  constructor(private readonly document: ParsedDocument) {}

  /** The findings that begin where a span does. */
  at(span: Span | undefined): Finding[] {
    if (!span) return [];
    if (!this.byStart) {
      this.byStart = new Map();
      for (const finding of this.document.findings)
        if (!this.byStart.get(finding.span?.start)?.push(finding)) this.byStart.set(finding.span?.start, [finding]);
    }
    return this.byStart.get(span.start) ?? [];
  }

  /** The findings which say that no reader sees an item, or one around it. */
  hiding(item: GraphNode): Finding[] {
    if (this.document.brokenBlocks.size === 0) return [];
    const found: Finding[] = [];
    let node: GraphNode | undefined = item;
    for (let depth = 0; node && depth < MOST_ANCESTORS; depth++, node = node.parent?.subject)
      found.push(
        ...this.at(node.rootSpan ?? node.out(RDF_TYPE)[0]?.statement.value).filter(({ rule }) => HIDING.has(rule)),
      );
    return found;
  }
}

/** The graphs of a document share one index. */
export const readingFaultsOf = oncePer((document: ParsedDocument) => new ReadingFaults(document));
