import { parse } from 'node:path';
import { BATCH_OPTIONS, type BatchOptions } from '../../node/batch-options.js';
import { withoutCredentials } from '../../node/http/urls.js';
import type { Options, ProfileOption } from '../../model/options.js';
import { isProfileFile } from '../arguments/flags/checks.js';
import type { Settings } from '../arguments/settings.js';
import { readOptionFile } from './option-file.js';

const readAll = (paths: string[] | undefined, what: string): Promise<Uint8Array[]> | undefined =>
  paths && Promise.all(paths.map((path) => readOptionFile(path, what)));

async function readContexts(paths: Record<string, string>): Promise<Map<string, unknown>> {
  const { readJsonFile } = await import('./json-file.js');
  const contexts = new Map<string, unknown>();
  for (const [url, path] of Object.entries(paths)) contexts.set(url, await readJsonFile(path, 'context'));
  return contexts;
}

async function readProfile(value: string): Promise<ProfileOption> {
  return isProfileFile(value) ? { name: parse(value).name, shapes: await readOptionFile(value, 'profile') } : value;
}

/** The options that say what the vocabulary and the profiles are, with their files read. */
export async function vocabularyOptions(
  settings: Settings,
): Promise<Pick<Options, 'vocabulary' | 'extensions' | 'profiles'>> {
  return {
    vocabulary: settings.vocabulary && (await readOptionFile(settings.vocabulary, 'vocabulary')),
    extensions: await readAll(settings.extensions, 'extension'),
    profiles: settings.profiles && (await Promise.all(settings.profiles.map(readProfile))),
  };
}

/** The options that no setting gives: a command or the reader of a source sets them, or only a program can. */
type WithoutSetting =
  | 'contextUrl'
  | 'response'
  | 'served'
  | 'fixes'
  | 'xhtml'
  | 'documentLoader'
  | 'stdin'
  | 'onFile'
  | 'onNotice'
  | 'signal';

/** Makes the type checker ask for each other option that has no setting of its name. */
type Converted = Record<string, unknown> &
  Record<Exclude<keyof BatchOptions, keyof Settings | WithoutSetting>, unknown>;

/** The library's options for the settings, with their files read. */
export async function batchOptions(settings: Settings): Promise<BatchOptions> {
  const { timeout, contexts } = settings;
  // A setting that has the name of an option is that option, unless it is changed below.
  const same = Object.entries(settings).filter(([name]) => Object.hasOwn(BATCH_OPTIONS, name));
  return {
    ...Object.fromEntries(same),
    ...(await vocabularyOptions(settings)),
    format: settings.inputFormat,
    baseIRI: settings.base && withoutCredentials(settings.base),
    timeout: timeout && Math.ceil(timeout * 1000),
    contexts: contexts && (await readContexts(contexts)),
    shapes: await readAll(settings.shapes, 'shapes file'),
  } satisfies Converted;
}

/** The files that the settings name for reading. */
export function filesNamedBy(settings: Settings): string[] {
  const { config, vocabulary, extensions = [], shapes = [], profiles = [], contexts = {} } = settings;
  return [
    config ?? [],
    vocabulary ?? [],
    extensions,
    shapes,
    profiles.filter(isProfileFile),
    Object.values(contexts),
  ].flat();
}
