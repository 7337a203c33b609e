// What one page can show by itself: its types, its features, its faults, and whether it can be indexed.
import { prefixOf } from '../check/profiles/names.js';
import { generalPath } from '../model/fault.js';
import { groupBy } from '../model/group-by.js';
import { listOf } from '../model/phrases.js';
import type { Changes } from './changes.js';
import { turnedUnindexable } from './indexing.js';
import type { Pair } from './match-pages.js';
import { usesOf, type Fault, type Snapshot, type Use } from './version.js';

/** What both sides can be asked. */
export interface Scope {
  /** Whether both were checked with a profile. */
  hasProfile(name: string): boolean;
  /** The profiles that only one was checked with. With `all`, one had none. */
  unshared: readonly string[] | 'all';
  /** One side is of an early release, whose checks were others. */
  spansReleases: boolean;
  /** The settings that decide findings, and in which the sides differ. */
  otherSettings: string[];
  /** Whether the sides were checked with different levels for the rule of a fault. */
  hasOtherLevel(fault: Fault): boolean;
}

/** What the data of a page has lost: top-level types, and properties by their paths. */
interface Lost {
  types: string[];
  paths: string[];
}

/** A feature that is lost, and why. */
interface Loss {
  name: string;
  cause: string;
  missing: string[];
}

const all = (names: string[]): string => listOf(names, 'and');
const nameOf = ({ profile, feature }: Use): string => (profile === 'google' ? feature : `${feature} (${profile})`);
const lastName = (path: string): string => path.slice(path.lastIndexOf('.') + 1);

function lossOf(name: string, uses: Use[], gone: string[]): Loss {
  const {
    missingRequired: missing = [],
    invalidRequired = [],
    notes = [],
  } = uses.find((use) => nameOf(use) === name) ?? {};
  // Of the properties that would each do, the page had one.
  const had = (choices: string): string =>
    choices.split(' or ').find((choice) => gone.some((path) => path.endsWith(`.${choice}`))) ?? choices;
  const verb = (names: string[]): string => `${all(names)} ${names.length > 1 ? 'are' : 'is'}`;
  const causes = [
    missing.length > 0 && `${verb(missing.map(had))} gone`,
    invalidRequired.length > 0 && `${verb(invalidRequired)} not accepted as written`,
  ].filter(Boolean);
  return { name, missing, cause: causes.join(', and ') || (notes[0] ?? '').replace(/\.$/, '') };
}

function featureChanges({ old, new: now }: Pair, gone: string[], scope: Scope): { losses: Loss[]; gains: string[] } {
  if (old.page.uses === now.page.uses) return { losses: [], gains: [] };
  const [before = [], after = []] = [old, now].map(({ page }) =>
    usesOf(page).filter((use) => scope.hasProfile(use.profile)),
  );
  // A feature that its consumer has retired since is no loss of the page's.
  const held = (uses: Use[]): string[] => [...new Set(uses.filter((use) => use.eligible || use.retired).map(nameOf))];
  const onlyIn = (own: Use[], other: Use[]): string[] =>
    held(own.filter(({ retired }) => !retired)).filter((name) => !held(other).includes(name));
  return {
    losses: onlyIn(before, after)
      .sort()
      .map((name) => lossOf(name, after, gone)),
    gains: onlyIn(after, before).sort(),
  };
}

function faultsOnlyIn(own: Snapshot, other: Snapshot, scope: Scope): Fault[] {
  const { unshared, spansReleases, otherSettings, hasOtherLevel } = scope;
  if (other.hasAccepted || !own.faults.length) return [];
  const isUnshared = ({ code, rule }: Fault): boolean =>
    unshared === 'all'
      ? rule.includes('/') || /^profile-|^missing-feature$|^best-practice$/.test(code)
      : unshared.some((name) => rule.startsWith(prefixOf(name)));
  // Results that were stored without rules have their code for one.
  const known = new Set(other.faults.flatMap(({ key, rule }) => [key, `${rule} ${key}`]));
  const isKnown = ({ key, rule, code }: Fault): boolean =>
    known.has(`${rule} ${key}`) || known.has(rule === code ? key : `${code} ${key}`);
  // Between releases a fault can change its code or become a note, so only an error in a property that had none counts.
  const faulty = new Set(other.faults.map(({ property }) => property));
  // A block that cannot be read leaves the data as it was.
  const isOfSameData = otherSettings.length > 0 && own.data !== undefined && own.data === other.data;
  const mayBeOfChecks = ({ code, severity, property }: Fault): boolean =>
    (isOfSameData && code !== 'invalid-syntax') ||
    (spansReleases && (severity !== 'error' || (property !== undefined && faulty.has(property))));
  return own.faults.filter(
    (fault) => !isKnown(fault) && !isUnshared(fault) && !mayBeOfChecks(fault) && !hasOtherLevel(fault),
  );
}

const placeOf = ({ path }: Fault): string => (path ? ` at ${generalPath(path)}` : '');

/**
 * Notes what a page has lost and gained. One cause gives one change.
 * @returns The properties whose lack it has told.
 */
export function judgePage(pair: Pair, { types: lostTypes, paths }: Lost, scope: Scope, changes: Changes): Set<string> {
  const { old, new: now } = pair;
  const { losses, gains } = featureChanges(pair, paths, scope);
  const folded =
    lostTypes.length && changes.hides('lost-type', 'lost-feature', now) ? losses.filter(({ cause }) => !cause) : [];
  if (lostTypes.length) {
    const subject = all(lostTypes.toSorted());
    const features = folded.length ? `, and so ${all(folded.map(({ name }) => name))}` : '';
    const types = { old: old.page.types.join(', '), new: now.page.types.join(', ') || 'no data' };
    changes.add(now, { rule: 'lost-type', subject, predicate: `lost ${subject}${features}`, ...types });
  }
  const standing = losses.filter((loss) => !folded.includes(loss));
  for (const group of groupBy(standing, ({ cause }) => cause)) {
    const [subject, { cause }] = [all(group.map(({ name }) => name)), group[0]];
    changes.add(now, {
      rule: 'lost-feature',
      subject,
      predicate: cause ? `lost ${subject}: ${cause}` : `stopped being eligible for ${subject}`,
    });
  }
  if (gains.length)
    changes.add(now, { rule: 'gained-feature', subject: all(gains), predicate: `became eligible for ${all(gains)}` });
  if (!scope.spansReleases && turnedUnindexable(pair))
    changes.add(now, {
      rule: 'turned-noindex',
      predicate: 'turned noindex, or gained a canonical link to another page',
    });

  const told = new Set(losses.flatMap(({ missing }) => missing.flatMap((each) => each.split(' or ').map(lastName))));
  const isTold = ({ missing }: Fault): boolean =>
    Boolean(missing?.split(' or ').some((each) => told.has(lastName(each))));
  for (const fault of faultsOnlyIn(now.page, old.page, scope)) {
    const rule = fault.severity === 'error' ? 'new-error' : 'new-warning';
    if (isTold(fault) && changes.hides('lost-feature', rule, now)) continue;
    if (fault.code === 'no-data' && lostTypes.length && changes.hides('lost-type', rule, now)) continue;
    const { key, message, location } = fault;
    const predicate = `gained the ${fault.severity} ${fault.rule}${placeOf(fault)}`;
    changes.add(now, { rule, subject: fault.rule, key, predicate, new: message, location });
  }
  // A fault that went with its markup was not fixed.
  for (const fault of lostTypes.length ? [] : faultsOnlyIn(old.page, now.page, scope)) {
    const predicate = `got rid of the ${fault.severity} ${fault.rule}${placeOf(fault)}`;
    changes.add(now, { rule: 'fixed-fault', subject: fault.rule, key: fault.key, predicate, old: fault.message });
  }
  return told;
}
