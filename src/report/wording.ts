import type { FeatureResult, Location, Message } from '../model/report.js';
import type { FeatureTally } from './totals.js';
import type { CrawlStop } from './result.js';

/** A count with thousands separators. `toLocaleString` would spend a good part of a short run on loading its data. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** A count with its noun: `1 error`, `1,200 errors`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `file:line:column`, as editors and terminals link it. */
export function place(source: string, location: Location | undefined): string {
  return location?.line ? `${source}:${location.line}:${location.column ?? 1}` : source;
}

/** ` [rule]`, to put after a code or a sentence. Results that were stored without rules have nothing to add. */
export const ruleTag = ({ code, rule }: { code: string; rule: string }): string => (rule === code ? '' : ` [${rule}]`);

/** `at Book.author in script "shop-graph"`. It is empty for a message that has neither a path nor a block. */
export const pathAndBlock = ({ path, block }: Message): string =>
  [path && `at ${path}`, block && `in script "${block}"`].filter(Boolean).join(' ');

/** A message with its suggestion, path and rule, for formats that have one field for them all. */
export function fullSentence(finding: Message): string {
  const { message, suggestion } = finding;
  const where = pathAndBlock(finding);
  return `${message}${suggestion === undefined ? '' : ` Suggestion: ${suggestion}`}${where && ` (${where})`}${ruleTag(finding)}`;
}

/** `google: Recipe`. */
export function featureName({ profile, feature }: FeatureResult): string {
  return `${profile}: ${feature}`;
}

/** Whether a feature is eligible, in words. */
export function featureState({ eligible, retired }: FeatureResult): 'eligible' | 'not eligible' | 'retired' {
  return retired ? 'retired' : eligible ? 'eligible' : 'not eligible';
}

/** What keeps a feature from being eligible, a sentence for each kind of cause. */
export function obstacles({ missingRequired, invalidRequired = [], notes = [] }: FeatureResult): string[] {
  return [
    ...(missingRequired.length ? [`Missing (required): ${missingRequired.join(', ')}`] : []),
    ...(invalidRequired.length ? [`Not accepted as written: ${invalidRequired.join(', ')}`] : []),
    ...notes,
  ];
}

/** `3 of 4 eligible`, or `3 of 4 eligible (1 not indexable)`. */
export function tallyInWords({ found, eligible, unindexable, retired }: FeatureTally): string {
  const apart = unindexable ? ` (${grouped(unindexable)} not indexable)` : '';
  return retired ? `${grouped(found)} found` : `${grouped(eligible)} of ${grouped(found)} eligible${apart}`;
}

/** `12 sources, 30 times`. */
export function spread({ sources, findings }: { sources: number; findings: number }): string {
  return counted(sources, 'source') + (findings > sources ? `, ${grouped(findings)} times` : '');
}

/** A description from the catalogue, whose links lead into the manual, with their texts alone. */
export const withoutLinks = (description: string): string => description.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1');

/** Says that a crawl stopped early. */
export function stopInWords({ pages, unchecked, more }: CrawlStop): string {
  const left = unchecked ? `${more ? 'more than ' : ''}${counted(unchecked, 'known URL')}` : 'more URLs';
  return `The crawl stopped after ${counted(pages, 'page')} and left ${left} unchecked.`;
}
