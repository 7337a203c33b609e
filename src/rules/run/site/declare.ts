import type { Example } from '../../../model/rule.js';
import type { RunRule } from '../rule.js';

/** A rule of the code `site-conflict`. */
export const siteRule = <Data>(rule: Omit<RunRule<Data>, 'code' | 'needsServer'>): RunRule<Data> => ({
  code: 'site-conflict',
  needsServer: true,
  ...rule,
});

const inWords = (things: object[]): string =>
  things.map((thing, index) => `/${'abc'[index]} has \`${JSON.stringify(thing)}\`.`).join(' ');

/** An example with one thing on each of some pages. Tests read the pages back from it. */
export const pages = (wrong: object[], right: object[]): Example => ({ wrong: inWords(wrong), right: inWords(right) });
