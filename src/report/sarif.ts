// https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/sarif-v2.1.0-errata01-os-complete.html
import { catalogue } from '../model/catalogue/index.js';
import type { Fix } from '../model/edit.js';
import type { Location, Severity } from '../model/report.js';
import { serialize } from './json.js';
import { atOrigins } from './origins.js';
import { printable } from './printable.js';
import type { Reporter, ReportSettings } from './reporter.js';
import { isEditable, isUrl, STDIN, type SourceMessage, type SourceResult } from './result.js';
import { counted, fullSentence, grouped, stopInWords, withoutLinks } from './wording.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LEVELS = { error: 'error', warning: 'warning', info: 'note' };
const CODES = Object.keys(catalogue);
/** GitHub refuses a whole file that has more. */
const MOST_RESULTS = 25_000;
/** Of a file that it takes, GitHub keeps the gravest. */
const MOST_SHOWN = 5000;
const MOST_NOTIFICATIONS = 1000;

/** Braces would be placeholders (section 3.11.5), and `[text](target)` a link (section 3.11.6). */
function plainText(sentence: string): { text: string } {
  const text = printable(sentence).replace(/[{}]/g, '$&$&');
  return { text: text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text };
}

/** GitHub refuses a whole file for one location that is a URL, so a page is named as a path that starts with its host. */
function uriOf(source: string, settings: ReportSettings): string {
  if (source === STDIN) return 'stdin';
  if (!isUrl(source) || !URL.canParse(source))
    return printable(settings.repositoryPath(source)).split('/').map(encodeURIComponent).join('/');
  const { host, pathname, search } = new URL(source);
  return (host + pathname + search).replace(/%(?![\da-f]{2})|[^\w%!$&'()*+,./;=@~-]/gi, encodeURIComponent);
}

/** Code scanning refuses a result without a line. */
function regionOf({ line = 1, column, endLine, endColumn }: Location = {}): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function fixOf(uri: string, { safe, edits }: Fix): object {
  const replacements = edits.map(({ text, location }) => ({
    deletedRegion: regionOf(location),
    insertedContent: { text },
  }));
  return {
    description: { text: safe ? 'Apply the safe fix.' : 'Apply the likely fix, which is a guess.' },
    artifactChanges: [{ artifactLocation: { uri }, replacements }],
    properties: { safe },
  };
}

function resultOf(uri: string, result: SourceResult, message: SourceMessage): object {
  const url = isUrl(result.source) ? result.source : undefined;
  const region = regionOf(result.rendered && !url ? undefined : message.location);
  return {
    // Code scanning knows an alert by this, so a rule's name here would reopen every alert that was dismissed.
    ruleId: message.code,
    ruleIndex: CODES.indexOf(message.code),
    level: LEVELS[message.severity],
    message: plainText(url ? `${url}: ${fullSentence(message)}` : fullSentence(message)),
    locations: [
      {
        physicalLocation: { artifactLocation: { uri }, region },
        logicalLocations: message.path ? [{ fullyQualifiedName: printable(message.path) }] : undefined,
      },
    ],
    fixes: message.fix && isEditable(result) ? [fixOf(uri, message.fix)] : undefined,
    properties: { rule: message.rule, url, block: message.block, pages: message.pages },
  };
}

function toolOf(version: string): object {
  const rules = Object.entries(catalogue).map(([id, { title, description, severity }]) => {
    const text = withoutLinks(description);
    return {
      id,
      shortDescription: { text: title },
      fullDescription: { text },
      help: { text },
      defaultConfiguration: { level: LEVELS[severity] },
    };
  });
  return { driver: { name: 'sdo-validate', version, rules } };
}

/** A SARIF 2.1.0 log with one run. It is held until the end, so that the gravest results are the ones kept. */
export function sarifReporter(settings: ReportSettings): Reporter {
  const held: Record<Severity, { number: number; text: string }[]> = { error: [], warning: [], info: [] };
  const notifications: object[] = [];
  let count = 0;
  return atOrigins({
    add(result) {
      const uri = uriOf(result.source, settings);
      for (const message of result.messages) {
        const [list, number] = [held[message.severity], count++];
        if (list.length < MOST_RESULTS) list.push({ number, text: serialize(resultOf(uri, result, message)) });
      }
      return '';
    },
    fail({ source, failure }) {
      if (notifications.length < MOST_NOTIFICATIONS)
        notifications.push({ level: 'error', message: plainText(`${source}: ${failure}`) });
      return '';
    },
    end({ features, stops, madeBy }) {
      const invocation = { executionSuccessful: !notifications.length, toolExecutionNotifications: notifications };
      for (const stop of stops)
        notifications.push({ level: 'warning', message: plainText(`${stop.start}: ${stopInWords(stop)}`) });
      if (count > MOST_SHOWN) {
        const shown = `GitHub shows only the gravest ${grouped(MOST_SHOWN)} of the ${counted(count, 'finding')}.`;
        const cut = ` The SARIF report leaves out the least grave ${counted(count - MOST_RESULTS, 'finding')}, because GitHub takes at most ${grouped(MOST_RESULTS)}. --format json has them all.`;
        const text = count > MOST_RESULTS ? shown + cut : shown;
        notifications.push({ level: 'warning', message: { text } });
        settings.remark?.(text);
      }
      const kept = Object.values(held).flat().slice(0, MOST_RESULTS);
      const results = kept.sort((a, b) => a.number - b.number).map(({ text }) => `\n${text}`);
      const run = [
        `"tool":${serialize(toolOf(settings.version))},"columnKind":"utf16CodeUnits"`,
        `"results":[${results.join(',')}\n],"invocations":[${serialize(invocation)}]`,
        `"properties":${serialize({ features: features.size ? Object.fromEntries(features) : undefined, madeBy })}`,
      ];
      return `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{${run.join(',')}}]}\n`;
    },
  });
}
