import type { Message, PropertyValue, Thing } from '../../src/index.js';
import { button, element, fill, type Child } from '../../src/report/html/page/dom.js';
import type { Analysis } from '../protocol.js';
import type { Actions } from './actions.js';
import { emptyState } from './empty-state.js';
import { findingItem, severitySign } from './finding.js';
import { pagedList } from './paged-list.js';
import { count, SEVERITIES } from './wording.js';

/** The entities of a document with more statements start folded. Each makes its rows when it is opened. */
const MOST_UNFOLDED = 40;
const LONGEST_TEXT = 240;

const clip = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
const labelOf = (id: string, name: string | undefined): string => clip(name ?? (id.startsWith('_:') ? '' : id));

/** The findings on an entity and below it. */
function findingsIn({ messages, values }: Thing): Message[] {
  return [
    ...messages,
    ...values.flatMap((value) => [...value.messages, ...(value.thing ? findingsIn(value.thing) : [])]),
  ];
}

function summaryOf({ id, types, name, graph }: Thing, findings: Message[]): HTMLElement {
  const counts = SEVERITIES.map((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length > 0 && element(`span.tally.${severity}`, severitySign(severity), count(length));
  });
  return element(
    'summary',
    element(types.length > 0 ? 'span.type' : 'span.type.none', clip(types.join(', ')) || 'No type'),
    element('span.label', labelOf(id, name), graph && ` in ${graph}`),
    ...counts,
  );
}

class TreeRenderer {
  constructor(
    private readonly isFolded: boolean,
    private readonly actions: Actions,
    /** Whether the user opened or closed an entity, by its id and types. */
    private readonly choices: Map<string, boolean>,
  ) {}

  /** In a folded tree, opening an entity also opens the way to its findings. */
  entity(thing: Thing, isRoot = false): HTMLElement {
    const key = `${thing.id} ${thing.types.join()}`;
    const findings = findingsIn(thing);
    const summary = summaryOf(thing, findings);
    const details = element('details.entity', summary);
    const complete = (): void => {
      if (details.childElementCount > 1) return;
      const rows = pagedList('rows', thing.values, (value) => this.row(value));
      const errors = thing.messages.filter(({ severity }) => severity === 'error');
      const advice = thing.messages.filter(({ severity }) => severity !== 'error');
      details.append(element('div.body', this.findingList(errors), rows, this.findingList(advice)));
    };
    details.open = this.choices.get(key) ?? (!this.isFolded || (!isRoot && findings.length > 0));
    if (details.open) complete();
    summary.onclick = () => this.choices.set(key, !details.open);
    details.ontoggle = complete;
    return details;
  }

  private row({ property, value, datatype, thing, see, location, messages }: PropertyValue): HTMLLIElement {
    const name = button('button.property', () => this.actions.goTo(location), clip(property));
    if (thing) return element('li.row.nested', name, this.findingList(messages), this.entity(thing));
    const text = see
      ? element('span.value.reference', ['See', ...see.types, labelOf(value, see.name)].join(' '))
      : element('span.value', labelOf(value, datatype && value));
    return element('li.row', name, text, this.findingList(messages));
  }

  private findingList(findings: Message[]): Child {
    return findings.length > 0 && pagedList('findings.inline', findings, (each) => findingItem(each, this.actions));
  }
}

/** Makes the view that shows the entities as a tree, with the findings on it. */
export function entitiesView(panel: HTMLElement, actions: Actions): (analysis: Analysis) => void {
  const choices = new Map<string, boolean>();
  return ({ tree, statements }) => {
    // An earlier tree must go, since its places are those of an earlier text.
    if (!tree) return fill(panel);
    if (tree.things.length === 0)
      return fill(panel, emptyState('No entities', 'The text describes nothing that could be read.'));
    const renderer = new TreeRenderer(statements > MOST_UNFOLDED, actions, choices);
    const rest = `The markup itself has ${count(tree.unplaced, 'finding')}, which only the tab Findings shows.`;
    fill(
      panel,
      tree.unplaced > 0 && element('p.remark', rest),
      pagedList('cards', tree.things, (thing) => element('li.card', renderer.entity(thing, true))),
    );
  };
}
