// What the differences of all pages add up to: the work of an editor, or that of a broken template.
import { groupBy } from '../model/group-by.js';
import type { RegressionRuleName } from '../rules/run/regressions.js';
import type { Changes } from './changes.js';
import type { Difference } from './differences.js';
import type { Placed } from './match-pages.js';

/** A difference on its page. `isTold` says that a lost feature has named it as its cause. */
export type PlacedDifference = Difference & { place: Placed; isTold: boolean };

const PRICES = new Set(['price', 'lowPrice', 'highPrice', 'minPrice', 'maxPrice']);
const CURRENCIES = new Set(['priceCurrency', 'currency', 'salaryCurrency']);
/** One edit or one sale sets these to one value on many pages. */
const SET_TOGETHER = new Set(['dateModified', 'priceValidUntil', 'validFrom', 'validThrough', 'availability', '@type']);
const FEWEST = 3;

/** Whether so many pages, of those that had a property, point to a template. */
const areMany = (pages: number, had: number): boolean =>
  (pages >= FEWEST && pages * 2 >= had) || (pages >= 10 && pages * 10 >= had);

const pagesOf = (differences: PlacedDifference[]): number => new Set(differences.map(({ place }) => place)).size;

function isJump({ property, old, new: now }: Difference): boolean {
  const [low = NaN, high = NaN] = [Number(old), Number(now)].sort((a, b) => a - b);
  // In binary, ten times 1.1 is a little more than 11.
  return PRICES.has(property) && low >= 0 && high > 0 && high >= low * 9.999_999;
}

/** A word or a sign that has become a code was corrected. */
const isOtherCurrency = ({ property, old = '', new: now = '' }: Difference): boolean =>
  CURRENCIES.has(property) && /^[a-z]{3}$/i.test(old) && old.toUpperCase() !== now.toUpperCase();

type Verdict = [rule: RegressionRuleName, predicate: string];

function verdictsOn(difference: PlacedDifference, isUniform: boolean, isWidespread: boolean): Verdict[] {
  const { kind, path, property, isOfOther } = difference;
  if (kind === 'added') return [['added-value', `gained ${property ? 'a value of ' : ''}${path}`]];
  if (kind === 'removed') return [['removed-value', `lost ${property ? 'a value of' : 'one'} ${path}`]];
  const verdicts: (Verdict | false)[] =
    kind === 'gone'
      ? [isWidespread && ['lost-property', `lost ${path}`], ['removed-value', `lost ${path}`]]
      : [
          !isOfOther && isJump(difference) && ['price-jump', `changed ${path} by a factor of ten or more`],
          !isOfOther && isOtherCurrency(difference) && ['changed-currency', `changed the currency in ${path}`],
          isUniform && ['uniform-value', `changed ${path} from different values to one and the same`],
          ['changed-value', `changed ${path}`],
        ];
  return verdicts.filter((verdict) => verdict !== false);
}

/** @param pagesWith How many of the compared pages had a path. */
export function judgeValues(all: PlacedDifference[], pagesWith: (path: string) => number, changes: Changes): void {
  for (const group of groupBy(all, ({ kind, path }) => `${kind} ${path}`)) {
    const [{ kind, path, property }] = group;
    const isMany = (some: PlacedDifference[]): boolean =>
      some.length >= FEWEST && areMany(pagesOf(some), pagesWith(path));
    const sameNow = kind === 'changed' && !SET_TOGETHER.has(property) ? groupBy(group, (each) => each.new) : [];
    const uniform = new Set(
      sameNow.filter((same) => new Set(same.map(({ old }) => old)).size >= FEWEST && isMany(same)).flat(),
    );
    const isWidespread = kind === 'gone' && isMany(group);
    for (const difference of group) {
      const { place, old, isTold } = difference;
      const verdicts = verdictsOn(difference, uniform.has(difference), isWidespread);
      const [rule, predicate = ''] = verdicts.find(([name]) => changes.levelOf(name, place) !== 'off') ?? [];
      if (rule && !(isTold && changes.hides('lost-feature', rule, place)))
        changes.add(place, { rule, predicate, subject: path, old, new: difference.new });
    }
  }
}
