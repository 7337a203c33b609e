// The steps from an input to its report. docs/architecture.md follows them.
import { checkDatatypes } from './check/datatypes.js';
import { checkGraph } from './check/graph.js';
import { expectType } from './rules/graph/expected-type.js';
import { isIndexable } from './rules/page/indexing.js';
import { isRedirectStub } from './rules/page/redirect-stub.js';
import { checkRivals } from './check/rivals.js';
import { SchemaCheck } from './check/schema/index.js';
import { standingFindings } from './check/standing.js';
import { unbuiltFindings } from './check/template.js';
import { ValueCheck } from './check/values.js';
import { reportOf } from './mapper/messages.js';
import { RuleContext, type GraphCheck } from './rules/context.js';
import { catalogue } from './model/catalogue/index.js';
import type { Checked } from './fix/worse.js';
import type { Graph } from './model/graph.js';
import { once } from './model/once.js';
import { inputsOf, type DocumentOptions, type Input, type Options } from './model/options.js';
import type { Report } from './model/report.js';
import { readDocument, type ReadSettings } from './read/index.js';
import { namedClass } from './setup/check-options.js';
import type { Vocabulary } from './vocabulary/vocabulary.js';
import { levelOf } from './model/rule.js';
import { NO_DATA } from './rules/reading/sources.js';

/** The options for one document, with the defaults filled in. */
export type Settings = DocumentOptions & ReadSettings;

/** Reads and checks one document. */
export type Pipeline = (input: Input, settings: Settings) => Promise<Checked>;

/** Adds to the report of a document, with all that its rules had at hand. */
export type Extend = (report: Report, context: RuleContext) => Report;

const fixer = once(() => import('./fix/fixer.js'));
const servedCheck = once(() => import('./check/served.js'));
const pageRules = once(() => import('./check/page.js'));

function holdsData(graph: Graph, vocabulary: Vocabulary): boolean {
  const isOurs = (iri: string): boolean => vocabulary.governs(iri) || vocabulary.term(iri) !== undefined;
  return graph.nodes.some(
    ({ types, groups }) => types.some(isOurs) || groups.some(({ predicate }) => isOurs(predicate)),
  );
}

/** The optional checks, whose code is loaded only when they are asked for. */
async function loadChecks(options: Options, vocabulary: Vocabulary): Promise<GraphCheck[]> {
  const { profiles = [], shapes } = options;
  const checks: GraphCheck[] = [];
  if (profiles.length > 0)
    checks.push(await (await import('./check/profiles/index.js')).loadProfiles(profiles, vocabulary));
  if (inputsOf(shapes).length > 0)
    checks.push(await (await import('./check/custom/index.js')).loadUserShapes(options, vocabulary));
  return checks;
}

/** Sets up the steps for some options. Rejects with `OptionError` for one that names what does not exist. */
export async function createPipeline(
  options: Options,
  vocabulary: Vocabulary,
  extend: Extend = (report) => report,
): Promise<Pipeline> {
  const { profiles = [] } = options;
  const expectedClass = (name: string): string => namedClass(name, vocabulary, 'The expected type');
  const expect = once(async () => (await import('./check/profiles/expected.js')).loadExpect(profiles, vocabulary));
  const knownNames = new Set(Object.keys(catalogue));
  async function checkRuleNames(levels: DocumentOptions['rules']): Promise<void> {
    for (const name in levels) {
      if (!knownNames.has(name)) await (await import('./rules/names.js')).checkRuleName(name, profiles, vocabulary);
      knownNames.add(name);
    }
  }
  // A wrong name shows now, and not with the first document.
  if (options.expectType !== undefined) expectedClass(options.expectType);
  if (options.expectFeatures?.length) (await expect())(options.expectFeatures);
  await checkRuleNames(options.rules);
  const checks = await loadChecks(options, vocabulary);

  return async function check(input, settings) {
    const expected = settings.expectType === undefined ? undefined : expectedClass(settings.expectType);
    const expectFeatures = settings.expectFeatures?.length ? (await expect())(settings.expectFeatures) : undefined;
    for (const name in settings.rules) if (!knownNames.has(name)) await checkRuleNames(settings.rules);
    const document = await readDocument(input, settings, vocabulary);
    const { graphs } = document;
    const { served } = settings;
    const context = new RuleContext(document, settings, vocabulary);
    const statements = graphs.reduce((sum, { size }) => sum + size, 0);
    const unreadable = context.findings.some(({ rule }) => levelOf(rule) === 'error');
    const isEmpty = !unreadable && !graphs.some((graph) => holdsData(graph, vocabulary));
    // A template leaves its data to its code, and a stub to the page that it leads to.
    const owesData = !document.template && !(isEmpty && document.page && isRedirectStub(document.page));
    const noData = NO_DATA.rule;
    // A user who has raised the level wants data in every page, and a failed build may have left a template as one.
    if (isEmpty && (owesData || (document.template && context.levelOf(noData) !== levelOf(noData))))
      context.findings.push({ ...NO_DATA });
    if (document.template) context.findings.push(...unbuiltFindings(settings));
    // What is missing from a document that could not be read, or not to its end, is no fault of its own.
    const isWhole = !context.findings.some(({ rule }) => rule.code === 'limit-exceeded');
    for (const graph of unreadable && statements === 0 ? [] : graphs) {
      if (expected && isWhole && owesData) expectType(graph, expected, vocabulary, context.findings);
      SchemaCheck.of(vocabulary).check(graph, context);
      ValueCheck.of(vocabulary).check(graph, context);
      // The other rules compare values, or ask what is missing, which only the built page can show.
      if (document.template) continue;
      checkGraph(graph, context);
      checkDatatypes(graph, context);
      if (isWhole && document.page) await (await pageRules()).checkPage(graph, context);
      if (isWhole && document.page && served !== undefined)
        await (await servedCheck()).checkServed(graph, context, () => readDocument(served, settings, vocabulary));
      if (isWhole) for (const each of checks) await each(graph, context);
      if (isWhole && document.page) checkRivals(graph, context);
    }
    if (isWhole && owesData) expectFeatures?.(context);
    const findings = standingFindings(context, isWhole);
    if (settings.fixes && (document.findings.length > 0 || findings.some(({ suggestion }) => suggestion)))
      (await fixer()).addFixes(context, findings);
    const report = reportOf(findings, context, statements);
    if (!isIndexable(context)) report.indexable = false;
    return { document, report: extend(report, context), context, findings };
  };
}
