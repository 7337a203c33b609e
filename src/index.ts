import type { Quad } from '@rdfjs/types';
import type { Dataset } from './model/dataset.js';
import type { Explanation } from './explain/explanation.js';
import type { ExportFormat, ExportOptions } from './export/options.js';
import type { Inspection } from './inspect/inspection.js';
import type { Fixed } from './fix/index.js';
import type { Report } from './model/report.js';
import { OptionError, type Input, type Options } from './model/options.js';
import { decodeDocument } from './read/decode.js';
import { createValidator, type Normalized } from './validator.js';
import type { OutputForm, SerializeOptions } from './write/serialize.js';

export type { Completion, Completions, Hover } from './assist/assistance.js';
export { fixLabel, type FixLabel } from './assist/fix-label.js';
export type * from './explain/explanation.js';
export type { Inspection, PropertyValue, Thing } from './inspect/inspection.js';
export { catalogue, type Code, type CodeEntry } from './model/catalogue/index.js';
export type { FeatureResult, Location, Message, Report, Severity } from './model/report.js';
export { foldMessages, type Fold } from './model/fold.js';
export { mergeDatasets } from './normalize/merge.js';
export type { Edit, Fix } from './model/edit.js';
export { DEFAULT_LIMITS, FORMATS, OptionError, PROFILES } from './model/options.js';
export type {
  DocumentLoader,
  DocumentOptions,
  Format,
  Input,
  Limits,
  Options,
  OwnProfile,
  ProfileName,
  ProfileOption,
  RemoteDocument,
  ResponseFacts,
  RuleLevel,
} from './model/options.js';
export { createValidator, type Normalized, type Validator } from './validator.js';
export { WorkLimitError } from './write/work-limit.js';
export type { Dataset, ExportFormat, ExportOptions, Fixed, OutputForm, SerializeOptions };

/** Checks one document. Bad data gives messages; a mistake in the call rejects, with `OptionError`. */
export async function validate(input: Input, options?: Options): Promise<Report> {
  return (await createValidator(options)).validate(input);
}

/** Fixes what can be fixed in the text or the bytes of one document, and reports what is left. */
export async function fix(input: string | Uint8Array, options?: Options): Promise<Fixed> {
  return (await createValidator(options)).fix(input);
}

/** Checks one document, and returns its graph in one predictable form. The input is not changed. */
export async function normalize(input: Input, options?: Options): Promise<Normalized> {
  return (await createValidator(options)).normalize(input);
}

/** Checks one document, and returns the things that it describes as a tree, with the findings in place. */
export async function inspect(input: Input, options?: Options): Promise<Inspection> {
  return (await createValidator(options)).inspect(input);
}

/** The text of a document's bytes, as the validator decodes it. Locations and edits count in this text. */
export async function decode(bytes: Uint8Array): Promise<string> {
  return (await decodeDocument(bytes)).text;
}

/** The facts about a class, a property, a member, a rule or a code. Rejects with `OptionError` for any other name. */
export async function explain(name: string, options?: Options): Promise<Explanation> {
  return (await createValidator(options)).explain(name);
}

/** The shapes that judge data, as SHACL Core for any engine. */
export async function generateShapes(options?: ExportOptions): Promise<Dataset> {
  return (await import('./export/index.js')).generateShapes(options);
}

/** The text of the shapes, of a JSON Schema or of TypeScript declarations for the vocabulary. */
export async function exportAs(to: ExportFormat, options?: ExportOptions): Promise<string> {
  return (await import('./export/index.js')).exportAs(to, options);
}

/** A report as a standard `sh:ValidationReport`. */
export async function toShaclReport(report: Report): Promise<Dataset> {
  if (!Array.isArray(report?.messages))
    throw new OptionError('toShaclReport takes the report that validate resolves to.');
  return (await import('./export/shacl-report.js')).toShaclReport(report);
}

/** Writes quads as nested JSON-LD, Turtle, N-Quads or canonical N-Quads. */
export async function serialize(quads: Iterable<Quad>, to: OutputForm, options?: SerializeOptions): Promise<string> {
  return (await import('./write/serialize.js')).serialize(quads, to, options);
}
