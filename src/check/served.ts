// Holds a rendered page against the page as it was served.
import type { ParsedDocument } from '../model/document.js';
import type { Graph } from '../model/graph.js';
import { groupBy } from '../model/group-by.js';
import { RuleContext } from '../rules/context.js';
import { mainThings } from '../rules/page/main-things.js';
import { changeIn, CHANGED_BY_SCRIPT } from '../rules/page/script-changes.js';

/** Reports the main values that scripts have changed. The served page is read only if there is something to compare. */
export async function checkServed(
  graph: Graph,
  context: RuleContext,
  readServed: () => Promise<ParsedDocument>,
): Promise<void> {
  const rendered = context.runs(CHANGED_BY_SCRIPT) ? mainThings(graph, context) : [];
  if (rendered.length === 0) return;
  const document = await readServed();
  const servedContext = new RuleContext(document, context.options, context.vocabulary);
  const served = document.graphs.flatMap((each) => mainThings(each, servedContext));
  for (const things of groupBy(rendered, ({ kind }) => kind)) {
    const earlier = served.filter(({ kind }) => kind === things[0]?.kind);
    const change = changeIn(earlier, things, document.lines);
    if (change) context.reportValue(change.edge, { rule: CHANGED_BY_SCRIPT, ...change });
  }
}
