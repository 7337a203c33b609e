import { traitsOf } from '../model/catalogue/index.js';
import type { ParsedDocument } from '../model/document.js';
import type { FeatureFinding } from '../model/feature.js';
import type { Finding } from '../model/finding.js';
import { Edge, type Graph } from '../model/graph.js';
import type { DocumentOptions, Options, RuleLevel } from '../model/options.js';
import { levelOf, type Rule } from '../model/rule.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

const NONE: readonly Finding[] = [];

/** What the rules of one document have at hand, and where they put what they find. */
export class RuleContext {
  /** All that was found, in the order of finding. src/check/standing.ts decides which of them stand. */
  readonly findings: Finding[];
  readonly features: FeatureFinding[] = [];
  /** Whether the user's shapes have judged something in it. It then holds data, of whatever vocabulary. */
  hasOwnFocus = false;
  private readonly byEdge = new Map<Edge, Finding[]>();
  private indexed = 0;

  /** @param options The validator's options, with the document's own laid over them. */
  constructor(
    readonly document: ParsedDocument,
    readonly options: DocumentOptions & Pick<Options, 'profiles'>,
    readonly vocabulary: Vocabulary,
  ) {
    this.findings = [...document.findings];
  }

  /** Whether the input is an example or a piece of a template, where placeholders and loose ends are meant. */
  get isExample(): boolean {
    return this.options.snippet === true || this.document.format === 'markdown';
  }

  /** The level of a rule in this document. */
  levelOf(rule: Rule): RuleLevel {
    const level = rule.levelIfRendered && this.document.page?.isRendered && rule.levelIfRendered;
    return levelOf(level ? { ...rule, level } : rule, this.options.rules);
  }

  /** Whether a rule is on. One that is off runs only to tell a profile which values cannot be read. */
  runs(rule: Rule): boolean {
    // Only a user turns a rule off.
    if (!this.options.rules || this.levelOf(rule) !== 'off') return true;
    return traitsOf(rule.code).verdict === 'unreadable' && Boolean(this.options.profiles?.length);
  }

  /** The findings so far about a statement, whatever their levels. */
  findingsAt(edge: Edge): readonly Finding[] {
    for (; this.indexed < this.findings.length; this.indexed++) {
      const finding = this.findings[this.indexed] as Finding;
      if (finding.edge && !this.byEdge.get(finding.edge)?.push(finding)) this.byEdge.set(finding.edge, [finding]);
    }
    return this.byEdge.get(edge) ?? NONE;
  }

  /** Those of them that are about its value, and not about its property. */
  findingsOn(edge: Edge): readonly Finding[] {
    const findings = this.findingsAt(edge);
    return findings === NONE ? NONE : findings.filter(({ value }) => value);
  }

  /** The findings so far that would explain a finding, whatever their levels. */
  causesOf(finding: Finding): readonly Finding[] {
    const causes = finding.follows?.flatMap((each) => (each instanceof Edge ? this.findingsAt(each) : each));
    return causes?.filter((each) => each !== finding) ?? NONE;
  }

  /** Whether no rule that is on has found fault with a value so far, so that others can be compared with it. */
  isSound(edge: Edge): boolean {
    return this.findingsOn(edge).every(({ rule }) => this.levelOf(rule) === 'off');
  }

  /** Reports the value of a statement. It gets one message, whatever else has been found in it. */
  reportValue(edge: Edge, finding: Finding): void {
    this.findings.push({ edge, value: edge.value, overlaps: this.findingsOn(edge), ...finding });
  }
}

/** Judges one graph. It is set up once, and called for every graph of every document. */
export type GraphCheck = (graph: Graph, context: RuleContext) => void | Promise<void>;
