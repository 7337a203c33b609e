import { printable, xmlEscaped } from './printable.js';
import { provenanceInWords, type Provenance } from './provenance.js';
import type { Reporter } from './reporter.js';
import { counted, featureName, featureState, fullSentence, place, stopInWords } from './wording.js';

const xml = (text: string): string => xmlEscaped(printable(text));

/** A suite for each test lets its counts be written before the rest of the run is known. */
function suite(
  source: string,
  name: string,
  children: string[],
  { failures = 0, errors = 0, skipped = 0 },
  madeBy?: Provenance,
): string {
  const properties = madeBy
    ? `<properties><property name="made by" value="${xml(provenanceInWords(madeBy))}"/></properties>\n    `
    : '';
  const body = children.map((child) => `      ${child}\n`).join('');
  const test = `<testcase classname="sdo-validate" name="${xml(name)}"${body ? `>\n${body}    </testcase>` : '/>'}`;
  return `  <testsuite name="${xml(source)}" tests="1" failures="${failures}" errors="${errors}"${skipped ? ` skipped="${skipped}"` : ''}>\n    ${properties}${test}\n  </testsuite>\n`;
}

/** JUnit XML with one test for each result. Errors fail it; warnings, notes and features are its output. */
export function junitReporter(): Reporter {
  // GitLab counts only the first of two tests with one name. An archive may hold a URL twice, and a line is a name of its own.
  const uses = new Map<string, number>();
  function unique(name: string): string {
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  }
  return {
    start: () => '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="sdo-validate">\n',
    add({ source, line, messages, features = [] }, madeBy) {
      const list = (chosen: typeof messages): string =>
        chosen
          .map((each) => xml(`${place(source, each.location)} ${each.severity} ${each.code}: ${fullSentence(each)}`))
          .join('\n');
      const errors = messages.filter(({ severity }) => severity === 'error');
      const others = messages.filter(({ severity }) => severity !== 'error');
      const children: string[] = [];
      const [first] = errors;
      if (first) {
        const title = errors.length > 1 ? `${counted(errors.length, 'error')}. ${first.message}` : first.message;
        children.push(`<failure type="${first.code}" message="${xml(title)}">${list(errors)}</failure>`);
      }
      const verdicts = features.map((each) =>
        xml(`${place(source, each.location)} ${featureState(each)} ${featureName(each)}`),
      );
      const output = [list(others), ...verdicts].filter(Boolean).join('\n');
      if (output) children.push(`<system-out>${output}</system-out>`);
      return suite(source, line ? `${source}:${line}` : unique(source), children, { failures: first ? 1 : 0 }, madeBy);
    },
    fail: ({ source, failure }, madeBy) =>
      suite(source, unique(source), [`<error message="${xml(failure)}"/>`], { errors: 1 }, madeBy),
    end({ stops }) {
      const skipped = stops.map((stop) =>
        suite(stop.start, unique(`The rest of ${stop.start}`), [`<skipped message="${xml(stopInWords(stop))}"/>`], {
          skipped: 1,
        }),
      );
      return `${skipped.join('')}</testsuites>\n`;
    },
  };
}
