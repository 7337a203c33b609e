// What templates, serializers and the defaults of a CMS leave in a value, beyond the placeholders of JavaScript and PHP.
import { whole } from '../../values/lexical.js';
import { IMAGES } from './placeholders.js';
import { IN_PLAIN_TEXT } from './plain-text.js';
import { valueExample, type ValueRule } from './rule.js';

/** These hold code, data of any form, or a syntax of their own. */
const NOT_PROSE = [
  ...['value', 'defaultValue', 'termCode', 'codeValue', 'text', 'sampleType', 'runtimePlatform'],
  ...['target', 'urlTemplate', 'checkoutPageURLTemplate', 'query', 'box', 'circle', 'line', 'polygon'],
];

/** The rules share their properties, since each further list of this length adds 2,500 triples to the export. */
const IN_PROSE: Pick<ValueRule, 'on' | 'exceptOn' | 'exceptTypes'> = {
  ...IN_PLAIN_TEXT,
  on: (name, range) => IN_PLAIN_TEXT.on(name, range) && !NOT_PROSE.includes(name),
};

const PRINTED_OBJECTS = [
  // Python and Ruby.
  '<[A-Za-z_][A-Za-z0-9_.]* (object|[A-Za-z_.]+) at 0x[0-9A-Fa-f]+>|<(QuerySet|bound method) .*>',
  '#<[A-Z][A-Za-z0-9_:]*[: ].*>',
  // Go, Perl and PHP.
  String.raw`<nil>|<no value>|%![a-z]\(.*\)|map\[[A-Za-z@_]+:.*\]`,
  String.raw`(ARRAY|HASH|CODE)\(0x[0-9a-f]+\)|Resource id #[0-9]+`,
  // Java and .NET.
  String.raw`(\[L)?([a-z][a-z0-9]*\.){2,12}[A-Z][A-Za-z0-9$]*;?@[0-9a-f]{5,8}|Optional\[.*\]`,
  String.raw`System\.(Collections|Linq|Threading)\.\S*\]|System\.[A-Z][A-Za-z0-9]+\[\]`,
  // Liquid and spreadsheets.
  String.raw`(Product|Image|Collection|Variant|Metafield|Article|Shop|Empty)Drop|#N/A|#(REF|VALUE|DIV/0)!|#NAME\?`,
];

const PROGRAM_ERRORS = [
  String.raw`Liquid (syntax )?error( \([^()]{1,100}\))?: `,
  String.raw`[Tt]ranslation missing: [a-z]{2}(-[A-Za-z]{2})?\.`,
  String.raw`(Warning|Notice|Deprecated|Fatal error)(</b>)?: .{1,300} in \S+\.(php|phtml)(</b>)? on line`,
];

const FIELDS = 'title|name|description|url|link|image|price|currency|author|brand|category|date|rating|sku|id';
const WORD = '[a-z][a-z0-9]*';
const SHORTCODES = [
  // With hyphens alone it may be a title, such as "[self-titled]", unless it names a field.
  whole(
    String.raw`\[((${WORD}-){0,3}${WORD}_${WORD}([_-]${WORD}){0,5}|(${WORD}-){0,5}(${FIELDS}|stars|count|code|year)(-${WORD}){0,5}) ?/?\]`,
  ),
  String.raw`\[[a-z][a-z0-9_-]{1,40} [a-z_-]{2,30}=(["'”″]|&quot;|&#8221;|[0-9]+\])`,
  String.raw`\[/?(vc|et_pb|fusion|av|ux)_[a-z_]{2,40}[\] ]|\[/(caption|embed|gallery)\]`,
];

const NAME = '[A-Za-z_][A-Za-z0-9_]*';
const TOKENS = [
  // Drupal, TYPO3 and Mailchimp, and the SEO plug-ins of WordPress.
  String.raw`\[(node|site|current-page|term|user|commerce_product):[a-z0-9_:-]{2,100}\]`,
  String.raw`###[A-Z_]{3,40}###|\*\|[A-Z_:]{3,40}\|\*|#(post|site)_(title|excerpt)|#separator_sa`,
  // The blanks of a sample that was copied.
  whole(
    String.raw`\[([A-Z]+(_[A-Z]+){1,5}|(Your|Insert) [A-Za-z ]{2,40}|(Product|Company|Business|Author|Brand) Name)\]`,
  ),
  // Format strings, Velocity, Razor and MODX.
  whole(
    String.raw`\{([a-z]{2,30}[A-Z_.][A-Za-z0-9_.]{1,60}|${FIELDS})\}|\{[A-Z]+(_[A-Z]+){1,5}\}|\{[0-9]\}|%([0-9]\$)?s`,
  ),
  whole(String.raw`\$!?[a-z][A-Za-z_]+((\.|->)${NAME}(\(\))?){1,6}|@(Model|ViewBag)(\.${NAME}){1,6}`),
  whole(String.raw`\[\[[*+][a-z_.]{2,40}\]\]|__[A-Z]+(_[A-Z]+){0,5}__`),
];

const QUOTED = `("[^"]*"|u?'[^']*')`;
const SERIALIZED = [
  // A set of Python's, and a vector of R's.
  String.raw`\{${QUOTED}(, ${QUOTED})+\}|c\(${QUOTED}(, ${QUOTED})+\)`,
  String.raw`b'[^']*'|\(${QUOTED},\)`,
  String.raw`\[\s*(${QUOTED}\s*(,.*)?)?\]|\{\}`,
  String.raw`(\[\s*)?\{\s*${QUOTED}\s*(:|=>)[\s\S]*\}(\s*\])?`,
  String.raw`a:[0-9]+:\{([is]:.*)?\}|Array\s*\(\s*\[[\s\S]*\)`,
];

/** The rules about the debris of programs. */
export const DEBRIS: ValueRule[] = [
  {
    name: 'printed-object',
    description: 'The value is how a programming language prints an object or a missing value, such as `<nil>`.',
    code: 'placeholder-value',
    ...IN_PROSE,
    wrong: whole(PRINTED_OBJECTS.join('|')),
    cue: String.raw`[<#@[]|%!|\(0x|Drop`,
    says: 'is what a program prints for an object or a missing value; give the real value, or leave the property out',
    example: valueExample('Book.author', '#<Author:0x000055d0>', 'Ann Lee'),
  },
  {
    name: 'none-as-value',
    description: "A URL, an author or a product's number is `None` or `nil`, as Python and Ruby write a missing value.",
    code: 'placeholder-value',
    on: [...IMAGES, 'embedUrl', 'author', 'creator', 'publisher', 'headline', 'sku', 'mpn', 'ratingValue', 'telephone'],
    wrong: whole('None( None)?|nil'),
    says: 'is what a program writes when a value is missing; give the real value, or leave the property out',
    example: valueExample('Product.sku', 'None', 'L-204'),
  },
  {
    name: 'program-error',
    description: 'Text holds an error message of PHP or Liquid, or says that its translation is missing.',
    code: 'placeholder-value',
    ...IN_PROSE,
    // People ask about these messages by name.
    exceptOn: {
      ...IN_PLAIN_TEXT.exceptOn,
      ...Object.fromEntries(
        ['name', 'headline', 'description'].map((name) => [
          name,
          ['Comment', 'QAPage', 'DiscussionForumPosting', 'TechArticle', 'JobPosting'],
        ]),
      ),
    },
    wrong: PROGRAM_ERRORS.join('|'),
    // An article about a message quotes it.
    unless: '(^| )["“‘](Warning|Notice|Deprecated|Fatal error|Liquid|[Tt]ranslation missing)',
    cue: 'Liquid |n missing| on line',
    says: 'holds the error message of a program; check the template that writes it',
    example: valueExample('Product.name', 'Translation missing: en.products.title', 'Lamp'),
  },
  {
    name: 'unexpanded-shortcode',
    description: 'Plain text holds a shortcode of WordPress or of a page builder.',
    code: 'placeholder-value',
    ...IN_PROSE,
    wrong: SHORTCODES.join('|'),
    // A text about a shortcode calls it one.
    unless: ' [Ss]hortcodes?([ .,:?]|$)',
    cue: String.raw`\[`,
    says: 'has a shortcode that was not expanded; expand or strip shortcodes before the value is written',
    example: valueExample('Rating.ratingValue', '[average_stars]', '4.5'),
  },
  {
    name: 'unreplaced-token',
    description: 'Plain text holds a token of a CMS, such as `[node:title]`, or is only a variable, such as `{title}`.',
    code: 'placeholder-value',
    ...IN_PROSE,
    wrong: TOKENS.join('|'),
    cue: String.raw`[[#{$@*]|%[s0-9]|__`,
    says: 'has a variable that was not replaced by its value; check the template that writes it',
    example: valueExample('Article.headline', '[node:title]', 'Spring tides'),
  },
  {
    name: 'default-text',
    description: 'A name or description is the text that a CMS starts with.',
    code: 'placeholder-value',
    on: ['name', 'alternateName', 'headline', 'description', 'slogan'],
    wrong: whole('Just another WordPress(.com)? (site|weblog)|My WordPress Blog|Auto Draft'),
    cue: 'WordPress|Auto Draft',
    says: 'is the text that WordPress starts with; replace it in the settings of the site or post',
    example: valueExample('WebSite.description', 'Just another WordPress site', 'News from the quay'),
  },
  {
    name: 'serialized-value',
    description: 'A list or an object was written into one string, in the notation of JSON, Python, R, Ruby or PHP.',
    code: 'garbled-text',
    // The shapes of places have a rule of their own.
    ...IN_PROSE,
    wrong: whole(SERIALIZED.join('|')),
    cue: `[[{]|b'|,\\)|c\\(`,
    says: 'is a list or an object that a program wrote as one string; give each of its values on its own',
    example: valueExample('Dataset.keywords', "['tides', 'moon']", ['tides', 'moon']),
  },
];
