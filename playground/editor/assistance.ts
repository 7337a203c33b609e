import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { hoverTooltip, type Tooltip } from '@codemirror/view';
import type { Completions, Hover } from '../../src/index.js';
import { element, outsideLink } from '../../src/report/html/page/dom.js';

/** Says what may be written at an offset of the present text, and what the term there is. */
export interface Assistant {
  complete(offset: number): Promise<Completions | undefined>;
  hover(offset: number): Promise<Hover | undefined>;
}

/** Among equally good matches, a required property comes first. */
const BOOSTS = { required: 2, recommended: 1 };

async function completionsAt(context: CompletionContext, assistant: Assistant): Promise<CompletionResult | null> {
  const { pos, explicit } = context;
  if (!explicit && !context.matchBefore(/[\w@"/:]/)) return null;
  const found = await assistant.complete(pos);
  // After a colon or a closing quote, the list would be in the way of Enter.
  if (!found || (!explicit && found.start === pos && found.items[0]?.text.startsWith('"'))) return null;
  const options = found.items.map(({ label, text, detail, need, description }, index): Completion => ({
    label,
    detail: need ? `${detail} (${need})` : detail,
    info: description,
    boost: need && BOOSTS[need],
    sortText: String(index).padStart(5, '0'),
    apply(view, _, from, to) {
      const changes = { from, to: to + found.end - pos, insert: text };
      view.dispatch({ changes, selection: { anchor: from + text.length }, userEvent: 'input.complete' });
    },
  }));
  return { from: found.start, options };
}

async function tooltipAt(offset: number, assistant: Assistant): Promise<Tooltip | null> {
  const found = await assistant.hover(offset);
  if (!found) return null;
  const { start, end, title, description, facts, documentation } = found;
  const dom = element(
    'div.term',
    (documentation && outsideLink(documentation, `${title} ↗`)) || element('strong', title),
    description &&
      element(
        'div.meaning',
        description.split('\n').map((line) => element('p', line)),
      ),
    ...facts.map((fact) => element('p', fact)),
  );
  return { pos: start, end, create: () => ({ dom }) };
}

/** Completion and hover. */
export function assistance(assistant: Assistant): Extension {
  return [
    autocompletion({ override: [(context) => completionsAt(context, assistant)], icons: false }),
    hoverTooltip((_, offset) => tooltipAt(offset, assistant), { hideOnChange: true }),
  ];
}
