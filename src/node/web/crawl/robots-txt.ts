// https://www.rfc-editor.org/rfc/rfc9309, and Google's reading of what that leaves open:
// https://developers.google.com/crawling/docs/robots-txt/robots-txt-spec

/** What a robots.txt asks of one crawler. */
export interface Group {
  rules: Rule[];
  /** In seconds. */
  delay?: number;
}

interface Rule {
  allows: boolean;
  /** In the spelling of `canonical`, with its wildcards. */
  pattern: string;
}

/** A robots.txt. Its groups are by the crawler's name in lower case, and those for one name are merged. */
export interface RobotsTxt {
  groups: Map<string, Group>;
  sitemaps: string[];
}

/** Google forgives a missing colon, and these spellings. */
const LINE = /^(user[- ]?agent|allow|diss?all?[oa]w|diasllow|site-?map|crawl-delay)(?:[ \t]*:|[ \t])[ \t]*(.*)$/i;
/** Every browser's User-Agent has these words, so they name no crawler. */
const BROWSER_WORD = /^(?:mozilla|compatible|applewebkit|khtml|like|gecko|chrome|safari|mobile|linux|android|windows)$/;

/** One spelling of a path, given as one character for each byte. An escaped delimiter, such as %2F, stays escaped. */
function canonical(path: string): string {
  return path.replace(/%([\da-f]{2})|[^\w.~:/?@!&()+,;=-]/gi, (written, digits?: string) => {
    const code = digits ? parseInt(digits, 16) : written.charCodeAt(0);
    const character = String.fromCharCode(code);
    return /[\w.~-]/.test(character) ? character : `%${code.toString(16).toUpperCase().padStart(2, '0')}`;
  });
}

function patternOf(value: string): string {
  const end = value.endsWith('$') ? '$' : '';
  return value.replace(/\$$/, '').split('*').map(canonical).join('*') + end;
}

/** Each piece is taken at its first place, so no pattern can make this backtrack. */
function matches(pattern: string, path: string): boolean {
  const text = `${path}$`;
  const [first = '', ...pieces] = pattern.split('*');
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const piece of pieces) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return true;
}

/** Reads the bytes of a robots.txt. Lines that it does not know are skipped. */
export function parseRobotsTxt(bytes: Buffer): RobotsTxt {
  const groups = new Map<string, Group>();
  const sitemaps: string[] = [];
  // Only a rule ends a row of names. A delay is no rule, and holds for the names just above it.
  let named = new Set<Group>();
  let delayed = new Set<Group>();
  let previous = '';
  let hasRules = false;
  for (const line of bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .split(/[\r\n]+/)) {
    const [, written, value = ''] = LINE.exec(line.replace(/#.*/, '').replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')) ?? [];
    if (!written) continue;
    const key = written.toLowerCase();
    if (key.startsWith('site')) sitemaps.push(Buffer.from(value, 'latin1').toString());
    else if (key.startsWith('user')) {
      if (hasRules) named = new Set();
      if (!previous.startsWith('user')) delayed = new Set();
      hasRules = false;
      const name = /^\*(?!\S)|^[\w-]*/.exec(value)?.[0].toLowerCase() ?? '';
      const group = groups.get(name) ?? { rules: [] };
      groups.set(name, group);
      named.add(group);
      delayed.add(group);
    } else if (key === 'crawl-delay') {
      for (const group of delayed) if (Number.isFinite(Number(value))) group.delay = Number(value);
    } else {
      hasRules = true;
      const rule = { allows: key === 'allow', pattern: patternOf(value) };
      for (const group of value ? named : []) group.rules.push(rule);
    }
    previous = key;
  }
  return { groups, sitemaps: sitemaps.filter(Boolean) };
}

/** The group for the first product in a User-Agent that the file names, or else the one for all crawlers. */
export function groupFor({ groups }: RobotsTxt, userAgent: string): Group {
  const withoutContacts = userAgent.toLowerCase().replace(/(?:https?:\/\/|www\.|[\w.+-]+@)[^\s;)]*/g, '');
  const names = (withoutContacts.match(/(?<![\w./-])[a-z\d][\w-]*/g) ?? []).filter((name) => !BROWSER_WORD.test(name));
  return groups.get(names.find((name) => groups.has(name)) ?? '*') ?? { rules: [] };
}

/** The longest rule that matches decides, and of two as long the one that allows. */
export function isAllowed({ rules }: Group, { pathname, search }: URL): boolean {
  const path = canonical(pathname + search);
  let [longest, allows] = [0, true];
  for (const rule of path === '/robots.txt' ? [] : rules) {
    const { length } = rule.pattern;
    const wouldWin = length > longest || (length === longest && rule.allows);
    if (wouldWin && matches(rule.pattern, path)) [longest, allows] = [length, rule.allows];
  }
  return allows;
}
