import type { DocumentOptions, RuleLevel } from '../model/options.js';
import { GRAVITY, levelOf } from '../model/rule.js';
import { counted } from '../report/wording.js';
import { REGRESSION_RULES, type RegressionRuleName } from '../rules/run/regressions.js';
import type { Change, ChangeExample } from './comparison.js';
import type { Placed } from './match-pages.js';

const LONGEST_VALUE = 200;
const ORDER: string[] = Object.keys(REGRESSION_RULES);

/** A change on one page. */
export interface Observation extends Pick<ChangeExample, 'old' | 'new' | 'location'> {
  rule: RegressionRuleName;
  /** What follows "20 pages". Pages with one rule and one predicate make one change, unless `key` parts them. */
  predicate: string;
  subject?: string;
  key?: string;
}

/** Cuts two long texts to where they begin to differ. */
function excerpts(old = '', now = ''): [string, string] {
  let same = 0;
  if (Math.max(old.length, now.length) > LONGEST_VALUE) while (same < old.length && old[same] === now[same]) same++;
  const start = same > 60 ? same - 30 : 0;
  const cut = (text: string): string =>
    (start ? '…' : '') + text.slice(start, start + LONGEST_VALUE) + (text.length > start + LONGEST_VALUE ? '…' : '');
  return [cut(old), cut(now)];
}

function exampleOf({ path, page }: Placed, observation: Observation): ChangeExample {
  const [old, now] = excerpts(observation.old, observation.new);
  const { location } = observation;
  return {
    page: path,
    source: page.source,
    ...(old && { old }),
    ...(now && { new: now }),
    ...(location && { location }),
  };
}

/** Groups what changed on each page by template. */
export class Changes {
  private readonly groups = new Map<string, Omit<Change, 'message'> & { predicate: string }>();

  /** @param levelsFor The user's levels for a source. */
  constructor(private readonly levelsFor: (source: string) => DocumentOptions['rules']) {}

  /** A level for the code is meant for regressions: `regression=error` must not fail a new page. Only `off` reaches notes. */
  levelOf(name: RegressionRuleName, { page }: Placed): RuleLevel {
    const [rule, levels] = [REGRESSION_RULES[name], this.levelsFor(page.source)];
    const level = levelOf(rule, levels);
    return rule.level === 'info' && level !== 'off' ? (levels?.[name] ?? 'info') : level;
  }

  /** Whether a change of one rule can stand for that of another, which only follows from it. */
  hides(cause: RegressionRuleName, effect: RegressionRuleName, place: Placed): boolean {
    return GRAVITY[this.levelOf(cause, place)] >= Math.max(1, GRAVITY[this.levelOf(effect, place)]);
  }

  add(place: Placed, observation: Observation): void {
    const { rule, predicate, subject } = observation;
    const severity = this.levelOf(rule, place);
    if (severity === 'off') return;
    const key = [rule, severity, predicate, observation.key].join('\n');
    const group = this.groups.get(key);
    if (!group) {
      const example = exampleOf(place, observation);
      this.groups.set(key, { code: 'regression', rule, severity, predicate, subject, example, pages: [place.path] });
    } else if (group.pages.at(-1) !== place.path) group.pages.push(place.path);
  }

  /** The gravest first, and of those the most widespread. */
  ranked(): Change[] {
    const changes = Array.from(this.groups.values(), ({ code, rule, severity, predicate, subject, example, pages }) => {
      const message = `${counted(pages.length, 'page')} ${predicate}.`;
      return { code, rule, severity, message, ...(subject && { subject }), example, pages };
    });
    return changes.sort(
      (a, b) =>
        GRAVITY[b.severity] - GRAVITY[a.severity] ||
        b.pages.length - a.pages.length ||
        ORDER.indexOf(a.rule) - ORDER.indexOf(b.rule) ||
        (a.message < b.message ? -1 : 1),
    );
  }
}
