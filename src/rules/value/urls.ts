import type { Range } from '../../vocabulary/range.js';
import { HOST, whole } from '../../values/lexical.js';
import { ANYTHING, valueExample, type ValueRule } from './rule.js';

const takesUrl = (name: string, { forms }: Range): boolean =>
  forms.includes('URL') || ['item', 'target', 'urlTemplate'].includes(name);

const CHARACTER = '([A-Za-z0-9_]|%[0-9A-Fa-f]{2})';
const VARIABLE = String.raw`${CHARACTER}(\.?${CHARACTER}){0,200}(:[1-9][0-9]{0,3}|\*)?`;
/** https://www.rfc-editor.org/rfc/rfc6570#section-2.2 */
const EXPRESSION = String.raw`\{[+#./;?&]?${VARIABLE}(,${VARIABLE}){0,200}\}`;

const LABEL = String.raw`[^\s@<>()\[\],;:/?.]`;
const MAILBOX = String.raw`[^\s@<>()\[\],;]+@(${LABEL}+\.){1,20}${LABEL}{2,}`;

/** Before a path or the name of a file, the third slash shows that the host is missing. */
const EXTRA_SLASHES = String.raw`^\s*https?:///+((${HOST})(:[0-9]+)?([/?#]|\s*$)|[A-Za-z0-9][A-Za-z0-9.-]*\.[a-z]{2}/)`;

/** The last URL, where the one before it is only a start. Two whole URLs have no one correction. */
const withoutFirstUrl = (text: string): string => text.replace(/^(?:[^?#]+[/@]|https?:\/\/[\w.-]+)(?=https?:\/\/)/, '');

/** URLs and addresses that lead nowhere. */
export const URLS: ValueRule[] = [
  {
    name: 'glued-urls',
    description: 'One URL is glued to another.',
    code: 'nonstandard-value',
    on: takesUrl,
    wrong: String.raw`^\s*https?://([^\s/?#]*/+([a-z]{1,8}/|@)?|[^\s?#]*[A-Za-z0-9])?https?:/`,
    // Archives, proxies and image services take a whole URL as their path.
    unless: String.raw`^\s*https?://[^\s?#:]{0,200}(archive|wayback|ipx|proxy|cache|cdn|cloud|img|image|thumb|resiz|fetch|unsafe|redirect|/web|/save|/go|/out|/url)[^\s?#:]{0,200}/https?:/`,
    cue: '.http',
    says: 'has one URL glued to another; give only one',
    fix: withoutFirstUrl,
    example: valueExample('Product.image', 'https://example.comhttps://example.com/a.png', 'https://example.com/a.png'),
  },
  {
    name: 'glued-page-urls',
    shapeName: 'glued-pages',
    description: 'In `sameAs`, `item` or `mainEntityOfPage`, the path of a URL holds another URL.',
    code: 'nonstandard-value',
    // No image service stands before a page, so fewer paths are excused.
    on: ['sameAs', 'item', 'mainEntityOfPage'],
    wrong: String.raw`^\s*https?://[^\s?#]*https?://`,
    unless: String.raw`^\s*https?://[^\s?#:]{0,200}(archive|wayback|proxy|cache|redirect|/web|/save|/go|/out|/url)[^\s?#:]{0,200}/https?:/`,
    cue: '.http',
    says: 'has one URL glued to another; give only one',
    fix: withoutFirstUrl,
    example: valueExample(
      'Person.sameAs',
      'https://example.org/people/staff/https://example.org/ann',
      'https://example.org/ann',
    ),
  },
  {
    name: 'misspelled-scheme',
    description: 'A URL begins with a misspelling of `https://` or `http://`.',
    code: 'nonstandard-value',
    on: takesUrl,
    wrong: String.raw`^\s*((hhttps?|ttps?|htps?|htttps?|httpps?|httpss|htts|httsp):|https?;)//`,
    says: 'does not begin with https:// or http://, but with a misspelling of it',
    fix: (text) => text.replace(/^[a-z]+[:;]/, (scheme) => (scheme.includes('s') ? 'https:' : 'http:')),
    example: valueExample('Person.url', 'htps://example.com/', 'https://example.com/'),
  },
  {
    name: 'extra-slashes',
    description: 'A URL has more than two slashes before its host name.',
    code: 'nonstandard-value',
    on: takesUrl,
    wrong: EXTRA_SLASHES,
    cue: '///',
    says: 'has too many slashes before its host name, which only browsers forgive',
    fix: (text) => text.replace(/\/{3,}/, '//'),
    example: valueExample('Person.url', 'https:///www.example.com/', 'https://www.example.com/'),
  },
  {
    name: 'impossible-host',
    description: 'A URL has a host name that cannot exist.',
    code: 'nonstandard-value',
    on: takesUrl,
    wrong: String.raw`^\s*https?://([/.@-]|([^\s/?#@{]{0,250}(%2[0Ff]|[,;!*'()]|\.\.)[^\s/?#@]{0,250}|[^\s/?#@]{1,250}\.([a-z]|com[a-z_-]{2,40})|www\.?)([/?#]|\s*$))`,
    // A missing slash joins .com to the path, as in example.comimages. These are the real domains of that form.
    unless: String.raw`^\s*https?://[A-Za-z0-9.-]+\.com(cast|mbank|munity|pany|pare|puter|sec)([/?#]|\s*$)|${EXTRA_SLASHES}`,
    says: 'has a host name that cannot exist',
    fix: (text) => text.replace(/^https?:\/\/[^/?#]*/, (start) => start.replace(/[.,]{2,}|,/g, '.').replace(/\.$/, '')),
    example: valueExample('Person.url', 'https://www.example,com/', 'https://www.example.com/'),
  },
  {
    name: 'handle-as-url',
    shapeName: 'handle',
    description: '`sameAs` is a user name or a handle, not the URL of a profile.',
    code: 'nonstandard-value',
    on: ['sameAs'],
    wrong: whole(String.raw`@[^\s/]+|[A-Za-z0-9_][A-Za-z0-9_.-]*`),
    unless: String.raw`\.(html?|php|aspx?|pdf|json(ld)?|ttl|rdf|xml)\s*$`,
    says: 'is a name or a handle, not a URL; give the whole URL of the profile',
    example: valueExample('Person.sameAs', '@ann', 'https://example.social/@ann'),
  },
  {
    name: 'profile-url-without-name',
    description: '`sameAs` is `#`, or the home page of a social network, as when a user name was left blank.',
    code: 'placeholder-value',
    on: ['sameAs'],
    wrong: whole(
      String.raw`#|https?://(www\.)?(twitter|x|facebook|instagram|linkedin|youtube|tiktok|pinterest)\.com/(@|#|(in|company|user|channel)/?)?`,
    ),
    says: 'names no profile; give the whole URL of the profile, or leave it out',
    example: valueExample('Person.sameAs', 'https://www.instagram.com/', 'https://www.instagram.com/annlee'),
  },
  {
    name: 'email-as-url',
    description: '`sameAs` or `url` is an email address.',
    code: 'nonstandard-value',
    on: ['sameAs', 'url'],
    wrong: whole(String.raw`[A-Za-z0-9._+-]+@(${LABEL}+\.){1,20}[A-Za-z]{2,}`),
    // The files of sharper images have names such as logo@2x.png.
    unless: String.raw`@[0-9.]+x\.|\.(jpe?g|png|gif|webp|svg|avif|pdf|html?)\s*$`,
    cue: '@',
    says: 'is an email address, not a URL; put it in email',
    example: valueExample('Person.sameAs', 'ann@example.com', 'https://example.com/ann'),
  },
  {
    name: 'invalid-url-template',
    shapeName: 'url-template',
    description: 'A URL template does not follow RFC 6570.',
    code: 'nonstandard-value',
    on: ['urlTemplate', 'checkoutPageURLTemplate', 'target'],
    wrong: '[{}]',
    unless: `^[^{}]*(${EXPRESSION}[^{}]*){0,200}$`,
    says: 'is not a URL template (RFC 6570); write a variable as {name}, with only letters, digits and _ in its name',
    example: valueExample('EntryPoint.urlTemplate', 'https://example.com/?q={q', 'https://example.com/?q={q}'),
  },
  {
    name: 'invalid-email',
    shapeName: 'email',
    description: '`email` is not one email address.',
    code: 'nonstandard-value',
    on: ['email'],
    wrong: ANYTHING,
    unless: whole(String.raw`${MAILBOX}(\?\S*)?`),
    says: 'is not one email address, such as ann@example.com',
    fix: (text) =>
      text
        .replace(/ ?[[(]at[\])] ?| ?@ ?|%40/gi, '@')
        .replace(/ ?[[(]dot[\])] ?/gi, '.')
        .replace(/^[^<>@]*<([^<>]+)>$|^(?:e-?mail|mailto):\s+(.*)/i, '$1$2'),
    example: valueExample('Person.email', 'ann [at] example.com', 'ann@example.com'),
  },
];
