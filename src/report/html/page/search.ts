import type { Route } from './route.js';
import type { Finding, FindingGroup, Page, Site } from './site.js';

/** A fault with the findings that a search leaves of it. */
export interface Match {
  group: FindingGroup;
  found: Finding[];
  pages: number;
}

/** The words of a search. Each must be found, in any order and letter case. */
const wordsOf = ({ search = '' }: Route): string[] => search.toLowerCase().match(/\S+/g) ?? [];

/** Those of some words that a text does not have. */
function lacking(words: string[], text: string): string[] {
  if (words.length === 0) return words;
  const folded = text.toLowerCase();
  return words.filter((word) => !folded.includes(word));
}

const aboutGroup = ({ message, code, rule, path }: FindingGroup): string => `${message} ${code} ${rule} ${path}`;

/** A search finds a fault by its own words, together with the names of its pages and the text at fault. */
export function matchingFaults(groups: FindingGroup[], route: Route): Match[] {
  return groups.flatMap((group) => {
    const rest = lacking(wordsOf(route), aboutGroup(group));
    if (rest.length === 0) return { group, found: group.found, pages: group.sources };
    const found = group.found.filter(
      ({ page, message, marked }) => !lacking(rest, `${page.name} ${message} ${marked}`).length,
    );
    return found.length ? { group, found, pages: new Set(found.map(({ page }) => page)).size } : [];
  });
}

/** A search finds a page by its name and types, together with any one of its findings. */
export function matchingPages({ pages, groups }: Site, route: Route): Page[] {
  const words = wordsOf(route);
  const lackedBy = new Map(groups.map((group) => [group, lacking(words, aboutGroup(group))]));
  return pages.filter(({ name, types, findings }) => {
    const rest = lacking(words, `${name} ${types.join(' ')}`);
    return (
      rest.length === 0 ||
      findings.some(({ group, message, marked }) =>
        lacking(rest, `${message} ${marked}`).every((word) => !lackedBy.get(group)?.includes(word)),
      )
    );
  });
}
