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
/** No two pages of a site give their own things the same one of these. */
const IDENTITIES = /^[^.]+\.(?:@id|name|headline|url|sku|gtin\d*|isbn)$/;
const FEWEST = 3;

/** Whether so many pages, of those that had a property, point to a template. */
const areMany = (pages: number, had: number, fewest = FEWEST): boolean =>
  (pages >= fewest && pages * 2 >= had) || (pages >= 10 && pages * 10 >= had);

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
type Suspicion = [...Verdict, differences: PlacedDifference[]];

const folderOf = ({ key }: Placed): string => key.replace(/\/[^/]*$/, '');

/** The compared pages that had a path, or a top-level thing. */
type PagesWith = (path: string) => Placed[];

/** Those of some losses at one path that point to a template. That of a small site or of one folder has few pages. */
function widespread(losses: PlacedDifference[], pagesWith: PagesWith): PlacedDifference[] {
  const [pages, path = ''] = [pagesOf(losses), losses[0]?.path];
  if (pages < 2) return [];
  const had = pagesWith(path);
  if (areMany(pages, had.length) || pages === pagesWith(path.replace(/\..*/s, '')).length) return losses;
  const hadIn = new Map(groupBy(had, folderOf).map((group) => [folderOf(group[0]), group.length]));
  return groupBy(losses, ({ place }) => folderOf(place))
    .filter((group) => pagesOf(group) >= Math.max(FEWEST, hadIn.get(folderOf(group[0].place)) ?? 0))
    .flat();
}

/** The rules by which each of some differences of one kind and path is no work of an editor's, with their words. */
function suspicionsOf(group: [PlacedDifference, ...PlacedDifference[]], pagesWith: PagesWith): Suspicion[] {
  const [{ kind, path, property }] = group;
  if (kind === 'added') return [];
  if (kind === 'gone') return [['lost-property', `lost ${path}`, widespread(group, pagesWith)]];
  if (kind === 'removed') {
    const fullest = group.filter(({ wasFullest }) => wasFullest);
    return [['lost-property', `lost the ${path} that said most`, widespread(fullest, pagesWith)]];
  }
  const isMany = (some: PlacedDifference[], fewest = FEWEST): boolean =>
    some.length >= fewest && areMany(pagesOf(some), pagesWith(path).length, fewest);
  // Another product may have any price, but on many pages at once it is the same product under another name.
  const ofSame = (some: PlacedDifference[]): PlacedDifference[] =>
    isMany(some) ? some : some.filter(({ isOfOther }) => !isOfOther);
  const fewest = IDENTITIES.test(path) ? 2 : FEWEST;
  const uniform = groupBy(SET_TOGETHER.has(property) ? [] : group, (each) => each.new).filter(
    (same) => new Set(same.map(({ old }) => old)).size >= fewest && isMany(same, fewest),
  );
  return [
    ['price-jump', `changed ${path} by a factor of ten or more`, ofSame(group.filter(isJump))],
    ['changed-currency', `changed the currency in ${path}`, ofSame(group.filter(isOtherCurrency))],
    ['uniform-value', `changed ${path} from different values to one and the same`, uniform.flat()],
  ];
}

function plainVerdictOn({ kind, path, property }: Difference): Verdict {
  if (kind === 'added') return ['added-value', `gained ${property ? 'a value of ' : ''}${path}`];
  if (kind === 'removed') return ['removed-value', `lost ${property ? 'a value of' : 'one'} ${path}`];
  return kind === 'gone' ? ['removed-value', `lost ${path}`] : ['changed-value', `changed ${path}`];
}

/** Gives each difference the gravest of its rules that is on. */
export function judgeValues(all: PlacedDifference[], pagesWith: PagesWith, changes: Changes): void {
  for (const group of groupBy(all, ({ kind, path }) => `${kind} ${path}`)) {
    const suspicions = suspicionsOf(group, pagesWith).map(([rule, predicate, some]) => ({
      verdict: [rule, predicate] as Verdict,
      differences: new Set(some),
    }));
    for (const difference of group) {
      const { place, path, old, isTold } = difference;
      const verdicts = suspicions
        .filter(({ differences }) => differences.has(difference))
        .map(({ verdict }) => verdict);
      const [rule, predicate = ''] =
        [...verdicts, plainVerdictOn(difference)].find(([name]) => changes.levelOf(name, place) !== 'off') ?? [];
      if (rule && !(isTold && changes.hides('lost-feature', rule, place)))
        changes.add(place, { rule, predicate, subject: path, old, new: difference.new });
    }
  }
}
