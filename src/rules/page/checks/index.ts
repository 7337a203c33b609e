import type { Page } from '../../../model/page.js';
import type { RuleContext } from '../../context.js';
import { PAGE_RULES } from '../declarations.js';
import type { MainThing } from '../main-things.js';
import { PageView } from '../shown/view.js';
import { ingredientsNotShown, questionsNotShown, ratingNotShown, stepsNotShown } from './absences.js';
import { authorDiffers } from './author.js';
import { availabilityDiffers } from './availability.js';
import type { PageCheck } from './check.js';
import { languageDiffers, nameDiffers, urlDiffers } from './identity.js';
import { isHeaded } from './names.js';
import { currencyDiffers, oldPrice, priceDiffersFromMeta, priceDiffersFromText, priceNotShown } from './prices.js';
import { totalTimeDiffers } from './total-time.js';

type Name = keyof typeof PAGE_RULES;

/** In the order in which they run. Of two findings on one value the first stands, so the more telling come first. */
const CHECKS: Record<Name, PageCheck> = {
  'name-differs': nameDiffers,
  'url-differs': urlDiffers,
  'language-differs': languageDiffers,
  'price-differs-from-text': priceDiffersFromText,
  'old-price': oldPrice,
  'price-not-shown': priceNotShown,
  'price-differs-from-meta': priceDiffersFromMeta,
  'currency-differs': currencyDiffers,
  'availability-differs': availabilityDiffers,
  'ingredients-not-shown': ingredientsNotShown,
  'steps-not-shown': stepsNotShown,
  'questions-not-shown': questionsNotShown,
  'total-time-differs': totalTimeDiffers,
  'author-differs': authorDiffers,
  'rating-not-shown': ratingNotShown,
};

/** Each thing costs some passes over the page. More than these are repeats of one another. */
const MOST_THINGS = 10;

/** Holds the main things of a page against it, and adds the findings to the context. */
export function comparePage(
  { main, side }: Record<'main' | 'side', readonly MainThing[]>,
  page: Page,
  context: RuleContext,
): void {
  const view = new PageView(page, context);
  for (const name of Object.keys(CHECKS) as Name[]) {
    const rule = PAGE_RULES[name];
    // Of a thing beside the main ones, the page need only show the name.
    const things = name === 'name-differs' ? [...main, ...side] : main;
    for (const thing of context.runs(rule) ? things.slice(0, MOST_THINGS) : []) {
      const mismatch = CHECKS[name](thing, view);
      // This is asked last, since it needs the text.
      if (mismatch && (!view.isShell || isHeaded(thing.node, view)))
        context.reportValue(mismatch.edge, { rule, ...mismatch });
    }
  }
}
