import type { Completions, Hover } from './assist/assistance.js';
import type { Explanation } from './explain/explanation.js';
import type { Knowledge } from './explain/knowledge.js';
import type { Fixed } from './fix/index.js';
import type { Inspection } from './inspect/inspection.js';
import type { Dataset } from './model/dataset.js';
import { merged } from './model/merged.js';
import { DEFAULT_LIMITS, inputsOf, type DocumentOptions, type Input, type Options } from './model/options.js';
import type { Report } from './model/report.js';
import { createPipeline, type Extend } from './pipeline.js';
import { ContextSource } from './read/index.js';
import { checkOptions, DOCUMENT_OPTIONS, VALIDATOR_OPTIONS } from './setup/check-options.js';
import { checkNames } from './setup/option-table.js';
import { bundledVocabulary } from './vocabulary/bundled.js';

/** The result of normalization. */
export interface Normalized {
  /** A new graph, in one predictable form. */
  dataset: Dataset;
  /** The report for the input as it was written. */
  report: Report;
}

/** A validator that is set up once. It is safe under concurrent calls, and no document changes another's result. */
export interface Validator {
  /** Checks a document. Its options are laid over those of the validator. */
  validate(input: Input, options?: DocumentOptions): Promise<Report>;
  /** Fixes what can be fixed in the text or the bytes of a document, and reports what is left. */
  fix(input: string | Uint8Array, options?: DocumentOptions): Promise<Fixed>;
  /** Checks a document, and returns its graph in normal form. */
  normalize(input: Input, options?: DocumentOptions): Promise<Normalized>;
  /** Checks a document, and returns the things that it describes, with the findings in place. */
  inspect(input: Input, options?: DocumentOptions): Promise<Inspection>;
  /** The facts about a term, a rule, a code or a profile's feature. Rejects with `OptionError` for any other name. */
  explain(name: string): Promise<Explanation>;
  /** What may be written at an offset of a text that is being typed. */
  complete(text: string, offset: number, options?: DocumentOptions): Promise<Completions | undefined>;
  /** What the term at an offset of a text is. */
  hover(text: string, offset: number, options?: DocumentOptions): Promise<Hover | undefined>;
}

const OFFLINE = new ContextSource();

/** An option that is given as undefined is not given. */
function laidOver<Fields extends object>(under: Fields, over: Partial<Fields> = {}): Fields {
  const fields = merged(under, {});
  for (const key in over) if (over[key] !== undefined) fields[key] = over[key];
  return fields;
}

/** Sets up a validator. Rejects with `OptionError` for a bad option. */
export function createValidator(options: Options = {}): Promise<Validator> {
  return validatorWith(options);
}

/** A validator that passes each report through `extend`. */
export async function validatorWith(options: Options, extend?: Extend): Promise<Validator> {
  checkNames(options, VALIDATOR_OPTIONS);
  checkOptions(options);
  const isCustom = options.vocabulary !== undefined || inputsOf(options.extensions).length > 0;
  const vocabulary = isCustom
    ? await (await import('./setup/vocabulary.js')).loadVocabulary(options)
    : bundledVocabulary();
  const check = await createPipeline(options, vocabulary, extend);
  const contexts = options.contexts || options.documentLoader ? new ContextSource(options) : OFFLINE;
  const defaults = {
    ...options,
    rules: { ...options.rules },
    limits: laidOver(DEFAULT_LIMITS, options.limits),
    contexts,
  };

  function settingsOf(own: DocumentOptions | undefined): typeof defaults {
    if (own === undefined) return defaults;
    checkNames(own, DOCUMENT_OPTIONS, VALIDATOR_OPTIONS);
    checkOptions(own);
    const rules = own.rules ? laidOver(defaults.rules, own.rules) : defaults.rules;
    return { ...laidOver<DocumentOptions>(defaults, own), rules, limits: defaults.limits, contexts };
  }

  const validate: Validator['validate'] = async (input, own) => (await check(input, settingsOf(own))).report;
  const knowledge: Knowledge = {
    vocabulary,
    profiles: options.profiles,
    validate,
    async validatorOf(profile) {
      const { vocabulary, extensions } = options;
      return (await createValidator({ vocabulary, extensions, profiles: [profile] })).validate;
    },
  };

  return {
    validate,
    explain: async (name) => (await import('./explain/index.js')).explain(name, knowledge),
    complete: async (text, offset, own) =>
      (await import('./assist/complete.js')).complete(text, offset, settingsOf(own), knowledge),
    hover: async (text, offset, own) =>
      (await import('./assist/hover.js')).hover(text, offset, settingsOf(own), knowledge),
    async inspect(input, own) {
      const { document, report } = await check(input, settingsOf(own));
      return (await import('./inspect/index.js')).inspectionOf(document, report);
    },
    async fix(input, own) {
      const settings = { ...settingsOf(own), fixes: true };
      const { fixDocument } = await import('./fix/index.js');
      return fixDocument(input, settings, (text, format = settings.format) => check(text, { ...settings, format }));
    },
    async normalize(input, own) {
      const settings = settingsOf(own);
      const [{ document, report }, { normalizeGraphs }] = await Promise.all([
        check(input, settings),
        import('./normalize/index.js'),
      ]);
      return {
        dataset: await normalizeGraphs(document.writtenGraphs(), vocabulary, settings, document.uncertainBlocks),
        report,
      };
    },
  };
}
