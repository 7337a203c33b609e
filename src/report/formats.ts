import { safeForLogs } from './printable.js';
import { madeBySentences } from './provenance.js';
import type { Reporter, ReportSettings } from './reporter.js';
import { textReporter } from './text.js';
import { stopInWords } from './wording.js';

/** What the command knows of a report format. */
export interface ReportFormat {
  /** People read it, so it shows source lines, and a part of it is of use. */
  forPeople?: true;
  /** It is lines of text, to which more can be added. */
  isPlainText?: true;
  /** It carries the edits that fix findings, or says how many there are. */
  showsFixes?: true;
  /** The names of the files that stand for it. */
  ending?: RegExp;
  /** How such a report begins, so that a later run neither takes it for input nor leaves it stale. */
  signature?: RegExp;
  create(settings: ReportSettings): Reporter | Promise<Reporter>;
}

async function shaclReporter(): Promise<Reporter> {
  const writer = (await import('../export/shacl-report.js')).shaclReportWriter();
  return {
    ...writer,
    add: (result) => safeForLogs(writer.add(result)),
    fail: (failure) => safeForLogs(writer.fail(failure)),
    end: ({ stops, madeBy }) => safeForLogs(writer.end([...stops.map(stopInWords), ...madeBySentences(madeBy)])),
  };
}

const formats = {
  text: { forPeople: true, isPlainText: true, showsFixes: true, create: textReporter },
  summary: {
    forPeople: true,
    isPlainText: true,
    showsFixes: true,
    create: async (settings) => (await import('./summary.js')).summaryReporter(settings),
  },
  html: {
    forPeople: true,
    showsFixes: true,
    ending: /\.html?$/i,
    signature: /^<meta name="generator" content="sdo-validate /m,
    create: async (settings) => (await import('./html/index.js')).htmlReporter(settings),
  },
  markdown: {
    forPeople: true,
    showsFixes: true,
    ending: /\.(?:md|markdown)$/i,
    signature: /^<!-- sdo-validate /,
    create: async (settings) => (await import('./markdown.js')).markdownReporter(settings),
  },
  csv: {
    ending: /\.csv$/i,
    signature: /^\ufeff?source,status,/,
    create: async () => (await import('./csv.js')).csvReporter(),
  },
  json: {
    showsFixes: true,
    ending: /(?<!\.sarif|\.stats)\.json$/i,
    signature: /^\{"results":\[\n(?:\{"source":|\],)/,
    create: async () => (await import('./json.js')).jsonReporter(),
  },
  stats: {
    ending: /\.stats\.json$/i,
    signature: /^\{"stats":\d+,\n"madeBy":/,
    create: async () => (await import('./stats.js')).statsReporter(),
  },
  jsonl: {
    ending: /\.(?:jsonl|ndjson)$/i,
    signature: /^\{"version":\d+,"source":/,
    create: async () => (await import('./json.js')).jsonLinesReporter(),
  },
  sarif: {
    showsFixes: true,
    ending: /\.sarif(?:\.json)?$/i,
    signature: /"driver":\{"name":"sdo-validate"/,
    create: async (settings) => (await import('./sarif.js')).sarifReporter(settings),
  },
  github: {
    isPlainText: true,
    showsFixes: true,
    create: async (settings) => (await import('./github.js')).githubReporter(settings),
  },
  junit: {
    ending: /\.xml$/i,
    signature: /^<testsuites name="sdo-validate">$/m,
    create: async () => (await import('./junit.js')).junitReporter(),
  },
  shacl: { ending: /\.ttl$/i, signature: /^\[\] a sh:ValidationReport ;$/m, create: shaclReporter },
} satisfies Record<string, ReportFormat>;

/** The name of a report format. */
export type ReportFormatName = keyof typeof formats;

/** The report formats by name. All but the default are loaded on demand. */
export const REPORT_FORMATS: Record<ReportFormatName, ReportFormat> = formats;

/** The format of that name, or else the one that the name of the output stands for, or else `text`. */
export function formatFor({ format, output = '' }: { format?: ReportFormatName; output?: string }): ReportFormat {
  if (format) return REPORT_FORMATS[format];
  return Object.values(REPORT_FORMATS).find(({ ending }) => ending?.test(output)) ?? REPORT_FORMATS.text;
}
