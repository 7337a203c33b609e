// Decides whether a page is held against its markup. The checks themselves load only for the first page that is.
import type { Graph } from '../model/graph.js';
import { once } from '../model/once.js';
import type { RuleContext } from '../rules/context.js';
import { PAGE_RULES } from '../rules/page/declarations.js';
import { mainThings, sideThings } from '../rules/page/main-things.js';
import { termIri } from '../vocabulary/vocabulary.js';

const RULES = Object.values(PAGE_RULES);
const IS_FREE = termIri('isAccessibleForFree');
const CREATIVE_WORK = termIri('CreativeWork');
const checks = once(() => import('../rules/page/checks/index.js'));

/** Whether the markup says that a part of the page is for subscribers. An event that is not free has no paywall. */
function hasPaywall({ nodes }: Graph, { vocabulary }: RuleContext): boolean {
  return nodes.some(
    (node) =>
      node.out(IS_FREE).some(({ value }) => /(?:^|\/)false$/i.test(value.value.trim())) &&
      node.types.some((type) => vocabulary.isA(type, CREATIVE_WORK)),
  );
}

/** Adds the findings of the page rules to the context. */
export async function checkPage(graph: Graph, context: RuleContext): Promise<void> {
  const { page } = context.document;
  if (!page || context.isExample || !RULES.some((rule) => context.runs(rule))) return;
  const things = { main: mainThings(graph, context), side: sideThings(graph, context) };
  if (things.main.length + things.side.length > 0 && !hasPaywall(graph, context) && page.isWhole)
    (await checks()).comparePage(things, page, context);
}
