// What may change between two versions of a site. `compare` reports them all, and a baseline the losses that it can see.
import type { Severity } from '../../model/report.js';
import { declareRules, type Example, type Rule } from '../../model/rule.js';

type Declaration = Omit<Rule, 'name'> & { example: Example };

const change = (level: Severity, description: string, wrong: string, right: string): Declaration => ({
  code: 'regression',
  level,
  description,
  needsServer: true,
  example: { wrong, right },
});

/** The rules of the code `regression`, the gravest first. */
export const REGRESSION_RULES = declareRules({
  'lost-type': change(
    'error',
    'A page no longer describes a thing of a type that it had at the top level, or as its `mainEntity`.',
    '/lamp had a Product, and now has none.',
    '/lamp had a Product, and still has it.',
  ),
  'lost-feature': change(
    'error',
    "A page was eligible for a profile's feature, such as a rich result, and no longer is.",
    '/lamp was a Merchant listing, and its offer has lost `priceCurrency`.',
    '/lamp was a Merchant listing, and still is.',
  ),
  'new-error': change(
    'error',
    'A page has an error that it did not have.',
    '/lamp had `name`, and now has `nmae`.',
    '/lamp had `nmae`, and still has it.',
  ),
  'turned-noindex': change(
    'error',
    'Search engines could index a page, and now it bars them or names another page as canonical.',
    '/lamp has gained `<meta name="robots" content="noindex">`.',
    '/cart was `noindex`, and still is.',
  ),
  'price-jump': change(
    'warning',
    'A price has risen or fallen by a factor of ten or more, as when cents are taken for euros.',
    'The price of /lamp was 24.5, and is 2450.',
    'The price of /lamp was 24.5, and is 19.9.',
  ),
  'changed-currency': change(
    'warning',
    'An amount is in another currency than it was.',
    'The currency of /lamp was EUR, and is USD.',
    'The currency of /lamp was EUR, and still is.',
  ),
  'uniform-value': change(
    'warning',
    'A property had different values on many pages, and now has one and the same on them all.',
    'Twenty products had their own names, and all are now called "Product".',
    'Twenty products had their own names, and have new names of their own.',
  ),
  'lost-property': change(
    'warning',
    'A property, or the fullest of several things of one type, has gone from many pages, as when a template drops it.',
    'Twenty products had a `sku`, and none has it now.',
    'One of twenty products has lost its `sku`.',
  ),
  'lost-page': change(
    'warning',
    'A page that had structured data is gone, or redirects to another page.',
    '/lamp had a Product, and is no longer there.',
    '/imprint had no data, and is no longer there.',
  ),
  'changed-value': change(
    'info',
    'A property has another value.',
    'The price of /lamp was 24.5, and is 19.9.',
    'The price of /lamp was 24.5, and is "24.50".',
  ),
  'removed-value': change(
    'info',
    'A value or a thing has gone from a few pages, or from a property that still has others.',
    '/lamp had three reviews, and has two.',
    '/lamp has its three reviews in another order.',
  ),
  'added-value': change(
    'info',
    'A page has a value or a thing that it did not have.',
    '/lamp has gained a `color`.',
    '/lamp has the same data, now as Microdata.',
  ),
  'new-warning': change(
    'info',
    'A page has a warning that it did not have.',
    'The name of /lamp is now "TODO".',
    'The name of /lamp was "TODO", and still is.',
  ),
  'fixed-fault': change(
    'info',
    'A page no longer has an error or a warning that it had.',
    '/lamp had `nmae`, and now has `name`.',
    '/lamp had `nmae`, and still has it.',
  ),
  'gained-feature': change(
    'info',
    "A page has become eligible for a profile's feature.",
    'The offer of /lamp has gained `priceCurrency`, which makes it a Merchant listing.',
    '/lamp was a Merchant listing, and still is.',
  ),
  'new-page': change(
    'info',
    'A page is there that was not.',
    'The site has gained /lamp.',
    '/lamp.html is now /lamp/index.html.',
  ),
});

/** The name of one of those rules. */
export type RegressionRuleName = keyof typeof REGRESSION_RULES;
