// The rules that hold the markup against the page. Their checks are in ./checks, which loads only when one is called for.
import { PAGE } from '../../model/catalogue/page.js';
import { declareRules } from '../../model/rule.js';

export const PAGE_RULES = declareRules({
  'language-differs': {
    code: 'page-mismatch',
    description: "`inLanguage` names another language than the page's `lang`. Regions are not compared.",
    example: PAGE['page-mismatch'].example,
  },
});
