import { fileURLToPath } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { DocumentOptions } from '../model/options.js';
import { extensionOf } from '../node/inputs/file-names.js';
import { formatOfExtension, looksLikeJsonLd } from '../read/detect.js';
import type { Validator } from '../validator.js';
import { isForeign } from './foreign.js';
import type { Projects } from './projects.js';

/** One version of an open document, ready for the validator. */
export interface Subject {
  /** A copy, which later typing does not change. */
  document: TextDocument;
  text: string;
  validator: Validator;
  options: DocumentOptions;
  /** False for an ignored file, and for a template, whose data is not there until it is filled in. */
  isChecked: boolean;
}

function fileOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** A document as it is now. Undefined for JSON or YAML that is not linked data, such as a package.json. */
export async function subjectOf(open: TextDocument, projects: Projects): Promise<Subject | undefined> {
  const { uri, languageId, version } = open;
  // The library does not count a byte-order mark, but an editor that sends one does.
  const text = open.getText().replace(/^\ufeff+/, (marks) => ' '.repeat(marks.length));
  const file = fileOf(uri);
  const extension = extensionOf(file ?? uri);
  const kind = extension || languageId;
  if (/^(?:jsonc?|ya?ml)$/.test(kind) && !looksLikeJsonLd(text)) return undefined;
  const format = formatOfExtension(kind);
  const { validator, options, isIgnored } = await projects.setupFor(file);
  const subject = {
    document: TextDocument.create(uri, languageId, version, text),
    text,
    validator,
    options: { ...options, format: format ?? formatOfExtension(languageId) ?? 'html' },
    isChecked: format !== undefined && !isIgnored,
  };
  return subject.isChecked && (await isForeign(kind, subject)) ? { ...subject, isChecked: false } : subject;
}
