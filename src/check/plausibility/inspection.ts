import { isCommunityUsage } from '../schema/communities.js';
import type { RuleContext } from '../../rules/context.js';
import type { Finding } from '../../model/finding.js';
import type { Edge, GraphNode } from '../../model/graph.js';
import { isPublicUrl } from '../../values/hosts.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';

/** How many findings of a run have been looked at. */
const seen = new WeakMap<RuleContext, number>();

/** What the checks of one graph share. */
export class Inspection {
  /** The values that have a message. */
  private readonly faulty = new Set<Edge>();
  /** The cells of the lists whose members have been checked. */
  readonly listCells = new Set<GraphNode>();
  /** Whether the input is an example or a piece of a template, where placeholders and loose ends are meant. */
  readonly isExample: boolean;
  private isPublicPage: boolean | undefined;

  constructor(
    readonly context: RuleContext,
    readonly vocabulary: Vocabulary,
  ) {
    const { document, options, findings } = context;
    this.isExample = options.snippet === true || document.format === 'markdown';
    // The findings of earlier graphs are not looked at again.
    for (let index = seen.get(context) ?? 0; index < findings.length; index++) {
      const finding = findings[index] as Finding;
      const { edge, value } = finding;
      if (edge && value && !isCommunityUsage(finding, document)) this.faulty.add(edge);
    }
    seen.set(context, findings.length);
  }

  /** Whether the document is known to be on the web: by where it was found, or else by its canonical link. */
  get isPublic(): boolean {
    const { options, document } = this.context;
    return (this.isPublicPage ??= isPublicUrl(
      [options.baseIRI, document.page?.canonical?.value, document.base].find((url) => url?.startsWith('http')) ?? '',
    ));
  }

  /** Whether a value has no message yet. */
  isSound(edge: Edge): boolean {
    return !this.faulty.has(edge);
  }

  /** Gives a value a message, unless it has one. */
  report(edge: Edge, finding: Finding): void {
    if (!this.isSound(edge)) return;
    this.faulty.add(edge);
    if (!this.isExample || finding.rule.code !== 'placeholder-value')
      this.context.findings.push({ edge, value: edge.value, ...finding });
  }
}
