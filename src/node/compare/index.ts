import { statSync } from 'node:fs';
import { normalize, parse } from 'node:path';
import { version as release } from '../../../package.json';
import { checksOf, type Checks } from '../../compare/checks.js';
import type { Comparison } from '../../compare/comparison.js';
import type { Roots, Version } from '../../compare/version.js';
import { OptionError, profileSource, type DocumentOptions } from '../../model/options.js';
import type { Provenance } from '../../report/provenance.js';
import { isUrl } from '../../report/result.js';
import { checkBatchOptions, type BatchOptions } from '../batch-options.js';
import { withoutCredentials } from '../http/urls.js';
import { selectionOf } from '../inputs/selection.js';
import { validateSources } from '../validate-sources.js';
import { validatorFor } from '../work/checker.js';

function rootsOf(input: string, { crawl }: BatchOptions): Roots {
  if (isUrl(input)) return { kind: 'url', url: input, isCrawled: Boolean(crawl) };
  try {
    return statSync(input).isDirectory() ? { kind: 'folder', path: normalize(input) } : { kind: 'any' };
  } catch {
    // It is a glob, or the run names the cause.
    return { kind: 'any' };
  }
}

/** A profile that is a file goes by the name of that file. */
function storedChecks({ version = '', options = {} }: Provenance): Checks {
  const profiles = [options.profiles ?? []].flat().map((profile) => parse(String(profile).replaceAll('\\', '/')).name);
  return checksOf(version, profiles, options);
}

async function readVersion(input: string, options: BatchOptions): Promise<Version> {
  const [{ Version }, { outcomesOfStored, storedFormatOf }] = await Promise.all([
    import('../../compare/version.js'),
    import('./stored-side.js'),
  ]);
  const stored = isUrl(input) ? undefined : await storedFormatOf(input);
  const name = isUrl(input) ? withoutCredentials(input) : input;
  const version = new Version(name, stored ? { kind: 'any' } : rootsOf(name, options));
  if (stored) {
    const { ignores } = await selectionOf(options);
    const runs = new Set<string>();
    for await (const { madeBy, ...outcome } of outcomesOfStored(input, stored, options)) {
      if (madeBy?.version) runs.add(JSON.stringify(madeBy));
      if (outcome.stopped || !ignores?.(outcome.source)) version.add(outcome);
    }
    for (const run of runs) version.checks.push(storedChecks(JSON.parse(run)));
  } else {
    const profiles = (options.profiles ?? []).map((profile) => profileSource(profile).name);
    version.checks.push(checksOf(release, profiles, { ...options }));
    // A failed build may ship a template, which has the types of its page and none of its errors.
    const rules = { 'unbuilt-template': 'error' as const, ...options.rules };
    for await (const outcome of validateSources(input, { ...options, rules, keepData: true })) version.add(outcome);
  }
  if (!version.pages.length && !version.failures.length)
    version.add({ source: name, failure: 'Every page of it is ignored, or is not structured data.' });
  return version;
}

/**
 * Says what changed between two versions of a site. Each is a folder, a file, a URL, a sitemap or stored results. What
 * cannot be read is among the `failures`. Only a bad option, or the signal, makes it reject.
 */
export async function compareSources(old: string, now: string, options: BatchOptions = {}): Promise<Comparison> {
  checkBatchOptions([old, now], options);
  if (old === '-' && now === '-') throw new OptionError('Only one side can be standard input.');
  const notices: string[] = [];
  function onNotice(source: string, notice: string): void {
    notices.push(`${source}: ${notice}`);
    options.onNotice?.(source, notice);
  }
  // Stored results need no validator, but a misspelled rule must not pass in silence.
  if (options.rules) await validatorFor({ rules: options.rules, profiles: options.profiles });
  const before = await readVersion(old, { ...options, onNotice });
  const after = await readVersion(now, { ...options, onNotice });
  const { optionsFor } = await selectionOf(options);
  function levelsFor(source: string): DocumentOptions['rules'] {
    if (!options.overrides?.length) return options.rules;
    const folder = [now, old].find((input) => source.startsWith(input.replace(/^\.\//, '')));
    return { ...options.rules, ...optionsFor(source, folder).rules };
  }
  const vocabulary = await (await import('../../setup/vocabulary.js')).loadVocabulary(options);
  const { compareVersions } = await import('../../compare/index.js');
  return compareVersions(before, after, { vocabulary, baseIRI: options.baseIRI, levelsFor, notices });
}
