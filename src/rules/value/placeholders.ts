import { whole } from '../../values/lexical.js';
import { IN_PLAIN_TEXT, MAY_HOLD_HTML } from './plain-text.js';
import { valueExample, type ValueRule } from './rule.js';

const MISSING = '(undefined|null|NaN)';

/** What JavaScript and PHP make of a missing value or of an object, where they need text. */
const LEFTOVER_WORD = `[$€£]?${MISSING}([ ,]+${MISSING}){0,9}|NULL|Array|Invalid [Dd]ate`;
const OBJECT = String.raw`(\[|%5B)object( |%20)[A-Z][A-Za-z]{2,30}(\]|%5D)`;
const MISSING_HOST = String.raw`^https?:/{0,2}(${MISSING}|None|nil|[Ff]alse)([/?#]\S*)?$`;
const LEFTOVER = [
  whole(LEFTOVER_WORD),
  OBJECT,
  // A title and the name of its site.
  '^undefined [|–—-] | [|–—-] undefined$',
  String.raw`^(https?://[^\s/]+|\.{0,2})(/[^\s?#]*)?/(${MISSING}|Array)/?([?#]\S*)?$`,
  String.raw`^[^\s?#]*/undefined(/\S*|\.(jpe?g|png|webp)(\?\S*)?)?$`,
  String.raw`^(https?://([^\s/]+\.[a-z]+)?)?undefined([/#]\S*)?$`,
  MISSING_HOST,
  String.raw`^[^\s?#]*/(null|None)\.(jpe?g|png|webp|mp4)(\?\S*)?$`,
  String.raw`^https?://[^\s?#]*\?(id|v|sku|variant)=${MISSING}$`,
  String.raw`^https?://[^\s?#]*/None/?$`,
].join('|');

const MUSTACHE = String.raw`\{\{[{\s-]{0,4}[A-Za-z_$.#'][^{}\\]{1,100}\}\}`;
const INTERPOLATION = String.raw`\$\{[A-Za-z_][A-Za-z0-9_.?()\[\]]+\}`;
const TEMPLATE = [
  // Mustache and its heirs. In TeX, braces follow a command, a sign or another brace.
  String.raw`(^|[^\\^_}{$])${MUSTACHE}`,
  '(%7B|[$])%7B[A-Za-z0-9_.%]{2,100}%7D',
  String.raw`\{%[\s-][^{}]{1,100}%\}`,
  String.raw`${INTERPOLATION}([^$^_\\]|$)`,
  // Blade, Smarty and Ruby.
  String.raw`\{!! ?\$|(\{\$|#\{)[a-z_][A-Za-z0-9_.>-]{2,100}\}`,
  String.raw`<%[=-]|<\?(php|=)`,
  // The variables of WordPress's plug-ins.
  '%%[a-z_]{3,40}%%',
  String.raw`(^|\s)%[a-z_]{3,40}%(\s|$)`,
].join('|');

const TINY_SVG = String.raw`^data:image/svg\+xml(;charset=[A-Za-z0-9-]+|;utf-?8)?,.{0,300}$`;

/** Text that is no value at all, so that no standard is to blame for it. */
export const PLACEHOLDER = [whole(LEFTOVER_WORD), OBJECT, MISSING_HOST, TEMPLATE, TINY_SVG].join('|');

/** The properties that take the URL of an image, among other things. */
export const IMAGES = [
  'image',
  'logo',
  'photo',
  'thumbnail',
  'thumbnailUrl',
  'primaryImageOfPage',
  'screenshot',
  'contentUrl',
  'url',
];
/** A pattern for the attributes in which scripts that load images late keep the real URL. */
export const LAZY_SOURCE = 'data-(?:lazy-src|lazy|src|original)';

/** The time zero on a clock that is this many minutes ahead of UTC. */
function epochAt(minutes: number): string {
  const clock = (time: number): string => new Date(time * 60_000).toJSON().slice(0, 16);
  const zone = (minutes < 0 ? '-' : '[+]') + clock(Math.abs(minutes)).slice(11).replace(':', ':?');
  return String.raw`${clock(minutes).replace('T', '[T ]')}(:00(\.0+)?)? ?${minutes === 0 ? `(Z|${zone})?` : zone}`;
}
const EPOCHS = [330, 570, ...Array.from({ length: 24 }, (_, index) => (index - 10) * 60)].map(epochAt);

/** Dates that can be any day of history, or the start of a series of measurements. */
const HISTORICAL = [
  'birthDate',
  'deathDate',
  'foundingDate',
  'dissolutionDate',
  'temporalCoverage',
  'temporal',
  'observationDate',
];

/** Works that can be from 1970, and whose year a catalogue pads to a day. */
const OLDER_WORKS =
  `Book Chapter Dataset Episode Legislation Movie MusicComposition MusicPlaylist MusicRecording Photograph
  PublicationIssue Report ScholarlyArticle Thesis VisualArtwork`.split(/\s+/);

/** What a program leaves where it had no value. */
export const PLACEHOLDERS: ValueRule[] = [
  {
    name: 'leftover-value',
    shapeName: 'leftover',
    description:
      'The value is or holds what a program writes for a missing value, such as `undefined` or `[object Object]`.',
    code: 'placeholder-value',
    on: (name, range) => IN_PLAIN_TEXT.on(name, range) && !['defaultValue', 'termCode', 'codeValue'].includes(name),
    exceptOn: IN_PLAIN_TEXT.exceptOn,
    wrong: LEFTOVER,
    // Pages about programming have these words as their names.
    unless: String.raw`^\S*/(wiki|docs?|[Rr]eference|manual|tagged|dev)/`,
    cue: 'undefined|null|NULL|NaN|[:/](None|nil|[Ff]alse)|Array|object[ %]|Invalid',
    says: 'is what a program writes when a value is missing; give the real value, or leave the property out',
    example: valueExample('Book.name', 'undefined', 'Tides'),
  },
  {
    name: 'unfilled-template',
    shapeName: 'template',
    description: 'Plain text holds template syntax that was not filled in.',
    code: 'placeholder-value',
    ...IN_PLAIN_TEXT,
    wrong: TEMPLATE,
    // TeX doubles its braces too.
    unless: String.raw`\\[A-Za-z]{2}`,
    cue: '[{<]|%[%7a-z_]',
    says: 'has template syntax that was not filled in; check the template that writes it',
    example: valueExample('Book.name', '{{ title }}', 'Tides'),
  },
  {
    name: 'unfilled-body',
    description: 'A property that may hold HTML has nothing but a placeholder.',
    code: 'placeholder-value',
    // HTML may quote code, so only a placeholder that is all of it counts.
    on: MAY_HOLD_HTML,
    wrong: whole(`(<p>)?(${LEFTOVER_WORD}|${OBJECT}|${MUSTACHE}\\}?|${INTERPOLATION})(</p>)?`),
    says: 'is a placeholder that a program or a template left; give the real value, or leave the property out',
    example: valueExample('Article.articleBody', '{{ body }}', 'The tide came in.'),
  },
  {
    name: 'zero-time',
    description: "A date is the very moment at which a computer's clock or calendar starts.",
    code: 'placeholder-value',
    on: (name, { forms }) => (forms.includes('Date') || forms.includes('DateTime')) && !HISTORICAL.includes(name),
    wrong: whole(
      String.raw`${EPOCHS.join('|')}|1970-01-01T00:00(:00(\.0+)?)?[+-]\S*|000[01]-01-01([T ]00:00\S*)?|-0001-11-30\S*`,
    ),
    cue: '1970-|1969-|000[01]-',
    says: 'is a zero date, which a program writes when it has none; give the real date, or leave the property out',
    example: valueExample('Event.startDate', '1970-01-01T00:00:00Z', '2030-06-21T18:30:00Z'),
  },
  {
    name: 'zero-day',
    description: 'A date that must be recent, such as `dateModified`, is in or just before January 1970.',
    code: 'placeholder-value',
    on: [
      'dateModified',
      'uploadDate',
      'datePosted',
      'priceValidUntil',
      'validThrough',
      'expires',
      'lastReviewed',
      'sdDatePublished',
    ],
    wrong: String.raw`^\s*(1970-01-[0-9]{2}|1969-12-31)`,
    says: 'is at or near the zero date, which a program writes when it has no date or mistakes seconds for milliseconds',
    example: valueExample('Article.dateModified', '1970-01-20', '2024-01-20'),
  },
  {
    name: 'zero-publication-date',
    shapeName: 'zero-publication',
    description: '`datePublished` is 1 January 1970, on a kind of work that is unlikely to be so old.',
    code: 'placeholder-value',
    on: ['datePublished'],
    exceptOn: { datePublished: OLDER_WORKS },
    wrong: String.raw`^\s*1970-01-01`,
    cue: '1970-',
    says: 'is the zero date, which a program writes when it has none; give the real date, or leave the property out',
    example: valueExample('BlogPosting.datePublished', '1970-01-01', '2024-01-20'),
  },
  {
    name: 'stand-in-image',
    description: 'An image is an empty one that stands in until the real one is loaded.',
    code: 'placeholder-value',
    on: IMAGES,
    wrong: [
      '^data:(,|image/[a-z+]+(;[^;,]+)?;base64,[A-Za-z0-9+/=]{0,200})$',
      TINY_SVG,
      String.raw`(^|/)(blank|spacer|pixel|transparent|1x1(\.trans)?)\.gif(\?|$)`,
      String.raw`(^|/)(lazy([_-]?(load|placeholder))?|spacer)\.(gif|png|svg)(\?|$)`,
    ].join('|'),
    unless: '(<|%3[Cc])(path|circle|ellipse|poly|text|image)',
    cue: String.raw`data:|\.gif|lazy|spacer`,
    says: 'is an empty image that stands in until the real one is loaded; give the URL of the real image',
    realValueIn: LAZY_SOURCE,
    example: valueExample('Product.image', 'https://example.com/blank.gif', 'https://example.com/lamp.jpg'),
  },
];
