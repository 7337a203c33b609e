// Reports a fault once, at the place that the pages were built from, in place of once for each page.
import { groupKey } from '../model/fault.js';
import { groupBy } from '../model/group-by.js';
import type { Reporter } from './reporter.js';
import type { Origin, SourceMessage, SourceResult } from './result.js';
import { counted, place } from './wording.js';

/** The findings of one fault that lead to one place. */
export interface Trace {
  origin: Origin;
  pages: number;
  /** The first page that has it, with only those of its messages. */
  first: SourceResult;
  /** The number of the last result that had it. */
  lastSeen: number;
}

/** Counts the pages of each traced fault. */
export class Traces {
  private readonly byKey = new Map<string, Trace>();
  private results = 0;

  /** Returns the trace of each message that has one. */
  add(result: SourceResult): (Trace | undefined)[] {
    const { source, line, rendered, archive } = result;
    const lastSeen = ++this.results;
    return result.messages.map((message) => {
      const { origin } = message;
      if (!origin) return undefined;
      // One component may write its thing at several paths.
      const key = `${place(origin.file, origin.location)} ${groupKey({ ...message, path: undefined })}`;
      let trace = this.byKey.get(key);
      if (!trace) {
        trace = { origin, pages: 1, lastSeen, first: { ...resultOf(source, []), line, rendered, archive } };
        this.byKey.set(structuredClone(key), trace);
      }
      if (trace.lastSeen !== lastSeen) trace.pages++;
      trace.lastSeen = lastSeen;
      // A slice of a string keeps its whole document alive; a copy does not.
      if (trace.pages === 1) trace.first.messages.push(structuredClone(message));
      return trace;
    });
  }

  all(): Trace[] {
    return [...this.byKey.values()];
  }
}

const resultOf = (source: string, messages: SourceMessage[]): SourceResult => ({
  source,
  valid: messages.every(({ severity }) => severity !== 'error'),
  statements: 0,
  types: [],
  messages,
});

/** Whether the fault lies at the origin. Where only one page has a bad value, the template that puts it in is not to blame. */
export const isAtOrigin = ({ origin, pages }: Trace): boolean => pages > 1 || !origin.indirect;

/** The edits of a fix are for the built page, and so is a suggestion for a value that the template does not hold. */
function movedMessage({ origin: { location, excerpt, indirect }, pages, first }: Trace): SourceMessage {
  const message = first.messages[0] as SourceMessage;
  const where = `${pages > 1 ? 'first ' : ''}at ${place(first.source, message.location)}`;
  return {
    ...message,
    message: `${message.message} In ${counted(pages, 'page')}, ${where}.`,
    location,
    excerpt,
    fix: undefined,
    suggestion: indirect ? undefined : message.suggestion,
    pages,
  };
}

/** A reporter that holds back the messages with an origin, and gives them at the end, once for each. */
export function atOrigins(reporter: Reporter): Reporter {
  const traces = new Traces();
  return {
    ...reporter,
    add(result, madeBy) {
      const found = traces.add(result);
      return reporter.add({ ...result, messages: result.messages.filter((_, index) => !found[index]) }, madeBy);
    },
    end(totals) {
      const alone = traces.all().filter((trace) => !isAtOrigin(trace));
      const inPages = groupBy(alone, ({ lastSeen }) => String(lastSeen)).map((group) => ({
        ...group[0].first,
        messages: group.flatMap(({ first }) => first.messages),
      }));
      const inSources = groupBy(traces.all().filter(isAtOrigin), ({ origin }) => origin.file).map((group) =>
        resultOf(group[0].origin.file, group.map(movedMessage)),
      );
      return [...inPages, ...inSources].map((result) => reporter.add(result)).join('') + reporter.end(totals);
    },
  };
}
