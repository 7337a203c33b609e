import { randomUUID } from 'node:crypto';
import { createReadStream, openSync, unlinkSync, writeFileSync, closeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rowsOf } from '../../inspect/rows.js';
import { termName } from '../../model/namespaces.js';
import { inputsOf } from '../../model/options.js';
import type { BatchOptions } from '../../node/batch-options.js';
import { linesOf } from '../../node/inputs/lines.js';
import { validateSources } from '../../node/validate-sources.js';
import { cell } from '../../report/csv.js';
import { provenanceInWords } from '../../report/provenance.js';
import { pageUrlOf, type SourceResult } from '../../report/result.js';
import { closingLine } from '../../report/verdict.js';
import { grouped } from '../../report/wording.js';
import { namedClass } from '../../setup/check-options.js';
import { bundledVocabulary } from '../../vocabulary/bundled.js';
import type { Invocation } from '../arguments/settings.js';
import type { Output } from '../output.js';
import type { Terminal } from '../terminal.js';
import { conclude, reportSettings, runOptions, tellFailure } from './checking.js';
import { provenanceOf } from './provenance.js';

/** LibreOffice opens 1,024 columns. */
const MOST_COLUMNS = 1000;
/** A cell that starts with `@` is a formula. */
const HEADINGS = new Map([
  ['@id', 'ID'],
  ['@type', 'Type'],
]);

/** A negative number is no formula, and an apostrophe would make it text. */
const line = (texts: string[]): string =>
  `${texts.map((text) => (/^-\d+(?:\.\d+)?$/.test(text) ? text : cell(text))).join(',')}\r\n`;

/** The header needs the last row, so the rows wait in a file. It has no name, and goes with the process. */
class Sheet {
  rows = 0;
  isCut = false;
  private readonly columns = new Map<string, number>();
  private readonly file: number;

  constructor() {
    const path = join(tmpdir(), `sdo-validate-${randomUUID()}`);
    this.file = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
  }

  add(result: SourceResult, isWanted?: (type: string) => boolean): void {
    const source = result.line ? `${result.source}:${result.line}` : result.source;
    for (const cells of rowsOf(result.data ?? [], isWanted)) {
      const row = [source, pageUrlOf(result) ?? ''];
      for (const [name, text] of cells) {
        if (!this.columns.has(name) && this.columns.size < MOST_COLUMNS) this.columns.set(name, this.columns.size + 2);
        const index = this.columns.get(name);
        if (index) row[index] = text;
        else this.isCut = true;
      }
      writeFileSync(this.file, `${JSON.stringify(row)}\n`);
      this.rows++;
    }
  }

  async write(output: Output, madeBy: string): Promise<void> {
    // The columns of one property stand together, and a thing's own before those of the things inside it.
    const order = ([name]: [string, number]): string => `${Number(name.includes('.'))}${name}`;
    const columns = [...this.columns].sort((a, b) => (order(a) < order(b) ? -1 : 1));
    const indexes = [0, 1, ...columns.map(([, index]) => index)];
    output.write(
      `\ufeff${line(['source', 'page URL', ...columns.map(([name]) => HEADINGS.get(name) ?? name), 'made by'])}`,
    );
    const chunks = createReadStream('', { fd: this.file, start: 0, autoClose: false });
    for await (const texts of linesOf(chunks, Infinity, 'utf-8')) {
      const rows = texts.flatMap((text): (string | null)[][] => (text ? [JSON.parse(text)] : []));
      output.write(rows.map((row) => line([...indexes.map((index) => row[index] ?? ''), madeBy])).join(''));
    }
  }

  close(): void {
    closeSync(this.file);
  }
}

/** Tells the name of a class, or of one of its subclasses. An IRI may be of a vocabulary that is not loaded. */
async function testOfType(name: string, options: BatchOptions): Promise<(type: string) => boolean> {
  const isCustom = options.vocabulary !== undefined || inputsOf(options.extensions).length > 0;
  const vocabulary = isCustom
    ? await (await import('../../setup/vocabulary.js')).loadVocabulary(options)
    : bundledVocabulary();
  if (/^(?!schema:)\w+:(?!\/\/schema\.org\/)/.test(name) && !vocabulary.classes.has(name))
    return (type) => type === name;
  const iri = namedClass(name, vocabulary, 'The type');
  const names = new Set([...vocabulary.classes.keys()].filter((each) => vocabulary.isA(each, iri)).map(termName));
  return (type) => names.has(type);
}

/** `inspect --format csv`: a row for each thing of a class. */
export async function inspectAsSheet(
  { inputs, settings }: Invocation,
  terminal: Terminal,
  output: Output,
): Promise<number> {
  const options = { ...(await runOptions(settings, terminal, output)), keepData: true };
  const isWanted = settings.type === undefined ? undefined : await testOfType(settings.type, options);
  const { totals } = output;
  const sheet = new Sheet();
  try {
    for await (const outcome of validateSources(inputs, options)) {
      if ('failure' in outcome) tellFailure(outcome, output);
      else {
        totals.add(outcome);
        sheet.add(outcome, isWanted);
      }
    }
    if (totals.sources) await sheet.write(output, provenanceInWords(provenanceOf(settings)));
  } finally {
    sheet.close();
  }
  if (totals.sources) {
    output.commit();
    if (sheet.isCut) output.remark(`The sheet has only the first ${grouped(MOST_COLUMNS)} properties that were met.`);
    if (!sheet.rows && isWanted) output.remark(`Nothing is of the type ${settings.type}.`);
    // The sheet has no place for findings, or for a crawl that stopped early.
    output.tell(closingLine(totals, reportSettings(terminal.err, settings, terminal)));
  }
  return conclude(settings, output);
}
