// Which page of a baseline a URL stands for, when a site is served from another host.
import { addressOf, keyOf, pathOf } from '../../compare/paths.js';
import { isUrl } from '../../report/result.js';

const placeOf = (url: string): { origin: string; key: string } => {
  const address = addressOf(url);
  return { origin: address.origin, key: keyOf(pathOf(address, 0)) };
};

/** The words of a host's name, less its ending and its port. */
const wordsOf = (origin: string): string[] =>
  origin.replace(/^.*\/\/(?:www\.)?|(?:\.\w+)?(?::\d+)?\/$/g, '').split(/[.-]/);

const likeness = (a: string, b: string): number => wordsOf(a).filter((word) => wordsOf(b).includes(word)).length;

/** The origin of a URL, as a baseline lists it under `sites`. */
export const originOf = (url: string): string => addressOf(url).origin;

/** Pairs the origins of a run with those of a baseline. One stands for at most one other. */
export class Sites {
  /** For each origin of the baseline, the names of its pages by their paths. */
  private readonly stored = new Map<string, Map<string, string>>();
  /** For each origin of the run, the one that it stands for. */
  private readonly pairs = new Map<string, string>();
  /** The origins that the user named, and the baseline does not know. */
  private readonly strangers: string[];

  /** @param order The origins that the baseline's run was given, which decides where nothing else does. */
  constructor(names: Iterable<string>, order: string[], inputs: string[]) {
    for (const origin of order) this.stored.set(origin, new Map());
    for (const name of [...names].filter(isUrl)) {
      const { origin, key } = placeOf(name);
      this.stored.set(origin, (this.stored.get(origin) ?? new Map()).set(key, name));
    }
    const named = [...new Set(inputs.filter(isUrl).map(originOf))];
    for (const origin of named) if (this.stored.has(origin)) this.pairs.set(origin, origin);
    this.strangers = named.filter((origin) => !this.stored.has(origin));
  }

  /**
   * The URL that the baseline would have for a page, whether or not it has the page.
   * @param fit How well the page fits one of the baseline. Below zero, it differs from it.
   */
  nameOf(url: string, fit: (name: string) => number): string {
    const { origin, key } = placeOf(url);
    const partner = this.pairs.get(origin) ?? (this.stored.has(origin) ? origin : this.choose(origin, key, fit));
    if (!partner) return url;
    this.pairs.set(origin, partner);
    return this.stored.get(partner)?.get(key) ?? partner + url.replace(/^[^/]*\/\/[^/?#]*\/?/, '');
  }

  private choose(origin: string, key: string, fit: (name: string) => number): string | undefined {
    const taken = new Set(this.pairs.values());
    const free = [...this.stored.keys()].filter((each) => !taken.has(each));
    const rivals = this.strangers.filter((each) => each !== origin && !this.pairs.has(each));
    const candidates = free.flatMap((partner) => {
      const name = this.stored.get(partner)?.get(key);
      const alike = likeness(origin, partner);
      const rivalry = Math.max(0, ...rivals.map((rival) => likeness(rival, partner)));
      if (rivalry > alike) return [];
      // A page that is new tells nothing, unless there is no choice.
      if (name === undefined) return free.length === 1 && !rivals.length ? { partner, alike, fit: 0 } : [];
      const candidate = { partner, alike, fit: fit(name) };
      // With more sites than the baseline has, one of them is new.
      return rivals.length >= free.length && alike === rivalry && candidate.fit < 0 ? [] : candidate;
    });
    return candidates.sort((a, b) => b.alike - a.alike || b.fit - a.fit)[0]?.partner;
  }
}

/** The same for the pages of one folder, and of folders that differ only in numbers, as those of dates do. */
export function neighbourhoodOf(name: string): string {
  const address = addressOf(name);
  const folders = keyOf(pathOf({ ...address, query: '' }, 0)).split('/');
  return (
    address.origin +
    folders
      .slice(0, -1)
      .map((folder) => folder.replace(/^\d+$/, '0'))
      .join('/')
  );
}
