// https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands
import type { Location, Severity } from '../model/report.js';
import { atOrigins } from './origins.js';
import { printable } from './printable.js';
import type { Reporter, ReportSettings } from './reporter.js';
import { isUrl, STDIN } from './result.js';
import type { Totals } from './totals.js';
import { closingLine, featureTallies } from './verdict.js';
import { counted, fullSentence, place, stopInWords } from './wording.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };
/** Of each level, for one step. */
const MOST_SHOWN = 10;

const escapeData = (text: string): string => printable(text).replaceAll('%', '%25');
const escapeProperty = (text: string): string => escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

function command(name: string, properties: Record<string, string | number | undefined>, text: string): string {
  const list = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escapeProperty(String(value))}`,
  );
  return `::${name} ${list.join(',')}::${escapeData(text)}\n`;
}

/** GitHub takes columns only for an annotation on one line. */
function range({ line, column, endLine = line, endColumn }: Location = {}): Record<string, number | undefined> {
  return endLine === line ? { line, col: column, endColumn } : { line, endLine };
}

/** Says so when GitHub will leave annotations out. */
function limitLine({ error, warning, info }: Record<Severity, number>, { failures, stops }: Totals): string {
  const counts = { error: error + failures, warning: warning + stops.length, note: info };
  const past = Object.entries(counts).flatMap(([level, count]) => (count > MOST_SHOWN ? counted(count, level) : []));
  if (!past.length) return '';
  return `GitHub shows only ${MOST_SHOWN} annotations of each level for a step, and this one has ${past.join(' and ')}. The log has them all.\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(settings: ReportSettings): Reporter {
  const annotations = { error: 0, warning: 0, info: 0 };
  return atOrigins({
    add({ source, rendered, messages }) {
      const file = isUrl(source) || source === STDIN ? undefined : settings.repositoryPath(source);
      const lines = messages.map((message) => {
        const { severity, code, location } = message;
        annotations[severity]++;
        // The log shows the text alone, so it names the place too.
        const text = `${place(file ?? source, location)}: ${fullSentence(message)}`;
        return command(COMMANDS[severity], { file, ...(file && !rendered && range(location)), title: code }, text);
      });
      return lines.join('');
    },
    fail: ({ source, failure }) => command('error', { title: 'Unreadable source' }, `${source}: ${failure}`),
    end(totals) {
      const stops = totals.stops.map((stop) =>
        command('warning', { title: 'Incomplete crawl' }, `${stop.start}: ${stopInWords(stop)}`),
      );
      const tallies = settings.quiet ? '' : featureTallies(totals);
      return stops.join('') + limitLine(annotations, totals) + tallies + closingLine(totals, settings);
    },
  });
}
