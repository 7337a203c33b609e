import { checkOptions, VALIDATOR_OPTIONS } from '../setup/check-options.js';
import { aCount, checkNames, checkValues, mustBe, unchecked, type OptionTable } from '../setup/option-table.js';
import { DEFAULT_LIMITS, FORMATS, OptionError, type Options } from '../model/options.js';
import { WEB_OPTIONS, type WebOptions } from './web-options.js';

/** The formats of a source: those of a document, and those that hold or list many. */
export const SOURCE_FORMATS = [...FORMATS, 'jsonl', 'warc', 'sitemap'] as const;
/** The format of a source. */
export type SourceFormat = (typeof SOURCE_FORMATS)[number];

/** Options for some sources. Rule levels are laid over those of the run, and the others replace them. */
export interface Override extends Pick<Options, 'rules' | 'expectType' | 'expectFeatures'> {
  /** Patterns of paths or URLs, as for `ignore`. */
  files: string[];
}

/** The options of `validateSources`. */
export interface BatchOptions extends Omit<Options, 'format'>, WebOptions {
  /** Told from each source's name, media type or content when absent. */
  format?: SourceFormat;
  /** Patterns of paths and URLs to skip. */
  ignore?: string[];
  /** Options by path. A later override wins. */
  overrides?: Override[];
  /** The most threads that validate at once, the calling one included. The default is one less than the processors, up to 8. */
  jobs?: number;
  /** The number of the first line of JSON Lines or N-Quads that are a part of a larger file. */
  firstLine?: number;
  /** Gives each message the text around its location. */
  excerpts?: boolean;
  /** Gives each result the `data` of its source: its things, with their values in normal form. */
  keepData?: boolean;
  /** What the input `-` reads. The default is the standard input of the process. */
  stdin?: AsyncIterable<Uint8Array>;
  /** Is told the path of each file that is taken as input, before its results come. */
  onFile?: (path: string) => void;
  /** Is told about what is neither a finding nor a failure, such as how many files of a folder were left out. */
  onNotice?: (source: string, notice: string) => void;
  /** Ends the run: the iterator throws the signal's reason. */
  signal?: AbortSignal;
}

/** The size of the largest document that is read. */
export function sizeLimit(options: BatchOptions): number {
  return options.limits?.documentSize ?? DEFAULT_LIMITS.documentSize;
}

const isStrings = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== '');

const isOverride = (given: Override | undefined): boolean =>
  isStrings(given?.files) && (given?.rules ?? given?.expectType ?? given?.expectFeatures) !== undefined;

function checkOverrides(overrides: unknown): void {
  if (!Array.isArray(overrides) || !overrides.every(isOverride))
    throw new OptionError(
      'The option "overrides" must be an array of objects with "files", and with "rules", "expectType" or "expectFeatures".',
    );
  for (const { rules, expectType, expectFeatures } of overrides) checkOptions({ rules, expectType, expectFeatures });
}

/** The options that a run does not hand to its validator. */
const BATCH_ONLY: OptionTable<Omit<BatchOptions, Exclude<keyof Options, 'format'>>> = {
  format: mustBe(`one of ${SOURCE_FORMATS.join(', ')}`, (value) => SOURCE_FORMATS.includes(value as SourceFormat)),
  ignore: mustBe('an array of patterns', isStrings),
  overrides: checkOverrides,
  jobs: aCount,
  ...WEB_OPTIONS,
  firstLine: aCount,
  excerpts: unchecked,
  keepData: unchecked,
  stdin: unchecked,
  onFile: unchecked,
  onNotice: unchecked,
  signal: unchecked,
};

/** All the options of a run. */
export const BATCH_OPTIONS: OptionTable<BatchOptions> = { ...VALIDATOR_OPTIONS, ...BATCH_ONLY };

/** The options that are the validator's to check and use. */
export function validatorOptions(options: BatchOptions): Omit<Options, 'format'> {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(BATCH_ONLY, name)));
}

/** Throws an OptionError for a bad option of the batch layer. The validator checks its own. */
export function checkBatchOptions(inputs: unknown, options: BatchOptions): void {
  checkNames(options, BATCH_OPTIONS);
  if (!isStrings(inputs)) throw new OptionError('Each input must be a path, a glob, a URL or "-", and not empty.');
  checkValues(options, BATCH_ONLY);
  // The threads of a run get limits that are worked out from these.
  checkOptions({ limits: options.limits });
}
