// Runs the rules that hold the main things of a whole HTML page against that page.
import type { Graph } from '../model/graph.js';
import { quote } from '../model/phrases.js';
import type { RuleContext } from '../rules/context.js';
import { PAGE_RULES } from '../rules/page/declarations.js';
import { mainThings } from '../rules/page/main-things.js';
import { termIri } from '../vocabulary/vocabulary.js';

const languageOf = (tag: string): string | undefined => /^([a-z]{2})(?:[-_]|$)/i.exec(tag)?.[1]?.toLowerCase();

/** Adds the findings of the page rules to the context. */
export function checkPage(graph: Graph, context: RuleContext): void {
  const rule = PAGE_RULES['language-differs'];
  for (const { node } of context.runs(rule) ? mainThings(graph, context) : []) {
    const [edge, other] = node.out(termIri('inLanguage'));
    const stated = edge && !other && languageOf(edge.value.value);
    const lang = stated && context.document.page?.lang;
    if (!lang || (languageOf(lang.value) ?? stated) === stated) continue;
    const message = `inLanguage is ${quote(edge.value.value)}, but the page's lang is ${quote(lang.value)}.`;
    context.reportValue(edge, { rule, message });
  }
}
