// Readers that run no scripts get the served markup, and those that do get the rendered. Both should say the same.
import type { Violation } from '../../model/finding.js';
import type { Edge } from '../../model/graph.js';
import type { LineIndex } from '../../model/lines.js';
import { quote } from '../../model/phrases.js';
import type { Rule } from '../../model/rule.js';
import { periodOf } from '../../values/instants.js';
import { sample } from '../graph/rule.js';
import type { MainThing } from './main-things.js';
import { lettersOf, valuesAt } from './rivals.js';

const kettle = (price: string): string =>
  `<script type="application/ld+json">${sample('Product', { name: 'Kettle', offers: { '@type': 'Offer', price, priceCurrency: 'USD' } })}</script>`;

export const CHANGED_BY_SCRIPT: Rule = {
  name: 'changed-by-script',
  code: 'page-mismatch',
  description:
    'With `--render`: scripts change the name, price, currency, availability or start date that the served markup gives the main thing. In the example, the server sent the price 26.00.',
  example: { wrong: kettle('21.00'), right: kettle('26.00'), options: { served: kettle('26.00') } },
};

/** Whether two texts say different things. What cannot be read, such as a placeholder, differs from nothing. */
type Differ = (served: string, rendered: string) => boolean;

const PLACEHOLDER = /\{\{|\$\{|\[\[|<%|^(?:loading|untitled)\W*$/i;
const DAY = 86_400_000;

const pricesDiffer: Differ = (served, rendered) => Math.abs(Number(served) - Number(rendered)) >= 0.005;
/** A script may add the chosen variant to a name, or the name of the site. */
const wordsDiffer: Differ = (served, rendered) =>
  !lettersOf(served).includes(lettersOf(rendered)) && !lettersOf(rendered).includes(lettersOf(served));
const termsDiffer: Differ = (served, rendered) =>
  wordsDiffer(served.replace(/.*[/:]/, ''), rendered.replace(/.*[/:]/, ''));
/** A script may put a time into the visitor's zone. */
const datesDiffer: Differ = (served, rendered) => {
  const [one, other] = [periodOf(served), periodOf(rendered)];
  return !!one && !!other && Math.max(one.start - other.end, other.start - one.end) >= DAY;
};

/** The first change in this order is told, since the later ones mostly follow from it. */
const MAIN_VALUES: Readonly<Record<string, Differ>> = {
  headline: wordsDiffer,
  name: wordsDiffer,
  'offers.priceCurrency': wordsDiffer,
  'offers.price': pricesDiffer,
  'offers.priceSpecification.price': pricesDiffer,
  'offers.lowPrice': pricesDiffer,
  'offers.highPrice': pricesDiffer,
  'offers.availability': termsDiffer,
  startDate: datesDiffer,
};
/** More values than these are those of variants, and comparing them in pairs would be slow. */
const MOST_VALUES = 50;

/** JSON-LD turns the number 4.7 into 4.7E0. */
const textOf = ({ value }: Edge): string =>
  value.value.trim().replace(/^\d\.\d+E-?\d+$/, (text) => String(Number(text)));

function valuesOf(things: readonly MainThing[], path: string): Edge[] {
  const edges = things.flatMap(({ node }) => valuesAt(node, path));
  const stated = edges.filter(
    (edge) => edge.value.termType !== 'BlankNode' && textOf(edge) && !PLACEHOLDER.test(textOf(edge)),
  );
  return stated.length > MOST_VALUES ? [] : stated;
}

/**
 * Where a value of the served descriptions of one thing has gone, and a new one has come. What scripts only add or only
 * remove is no change.
 * @param lines Those of the served page.
 */
export function changeIn(
  served: readonly MainThing[],
  rendered: readonly MainThing[],
  lines: LineIndex,
): (Violation & { edge: Edge }) | undefined {
  for (const [path, differ] of Object.entries(MAIN_VALUES)) {
    const before = valuesOf(served, path);
    const after = valuesOf(rendered, path);
    const gone = before.find((one) => after.every((other) => differ(textOf(one), textOf(other))));
    const edge = after.find((other) => before.every((one) => differ(textOf(one), textOf(other))));
    if (!gone || !edge) continue;
    const line = lines.lineAt((gone.statement.value ?? gone.statement.key)?.start ?? 0);
    const message = `A script changes ${path} to ${quote(textOf(edge))}, but readers that run no scripts get ${quote(textOf(gone))}, from line ${line} of the served page; serve the right value.`;
    return { edge, message };
  }
  return undefined;
}
