// https://www.rfc-editor.org/rfc/rfc4180
import { printable } from './printable.js';
import { provenanceInWords, type Provenance } from './provenance.js';
import type { Reporter } from './reporter.js';
import { holdsNoData, pageUrlOf, type SourceResult } from './result.js';
import { featureName, featureState, stopInWords } from './wording.js';

/** Programs read columns by position, so a new one goes last. */
const COLUMNS = [
  ...['source', 'status', 'line', 'column', 'severity', 'code', 'message', 'path', 'value', 'suggestion'],
  ...['types', 'eligible', 'not eligible', 'final URL', 'rule', 'graph', 'page URL', 'made by'],
] as const;
/** Excel holds 32,767 characters in a cell, and breaks the row after that. */
const LONGEST_CELL = 32_000;
/** Where the list separator is a semicolon, a spreadsheet starts a new cell after one. */
const BEFORE_A_FORMULA = /(?:^|;)(?=[\s"]*[=+\-@\uff1d\uff0b\uff0d\uff20])/g;

type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

/** Text as one cell, which no spreadsheet takes for a formula. */
export function cell(value: string | number = ''): string {
  const text = printable(String(value)).slice(0, LONGEST_CELL).replace(BEFORE_A_FORMULA, "$&'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const row = (cells: Row): string => `${COLUMNS.map((name) => cell(cells[name])).join(',')}\r\n`;

const runCells = (madeBy: Provenance | undefined): Row => ({ 'made by': madeBy && provenanceInWords(madeBy) });

/** The cells that all rows of a source share. */
function sourceCells(result: SourceResult): Row {
  const { source, line, valid, types, finalUrl, graph, features = [] } = result;
  const named = (state: string): string =>
    [...new Set(features.filter((each) => featureState(each) === state).map(featureName))].join(', ');
  return {
    source,
    line,
    status: holdsNoData(result) ? 'no data' : valid ? 'valid' : 'invalid',
    types: types.join(', '),
    eligible: named('eligible'),
    'not eligible': named('not eligible'),
    'final URL': finalUrl,
    graph,
    'page URL': pageUrlOf(result),
  };
}

/** A row for each finding, and one for each source that has none. The byte-order mark tells Excel that it is UTF-8. */
export function csvReporter(): Reporter {
  return {
    start: () => `\ufeff${COLUMNS.join(',')}\r\n`,
    add(result, madeBy) {
      const shared = { ...sourceCells(result), ...runCells(madeBy) };
      const rows = result.messages.map(({ location, severity, code, rule, message, path, value, suggestion, graph }) =>
        row({
          ...shared,
          line: location?.line,
          column: location?.column,
          severity,
          code,
          rule,
          message,
          path,
          value,
          suggestion,
          graph: shared.graph ?? graph,
        }),
      );
      return rows.join('') || row(shared);
    },
    fail: ({ source, failure }, madeBy) =>
      row({ source, status: 'not checked', severity: 'error', message: failure, ...runCells(madeBy) }),
    end: ({ stops }) =>
      stops
        .map((stop) =>
          row({ source: stop.start, status: 'not checked', severity: 'warning', message: stopInWords(stop) }),
        )
        .join(''),
  };
}
