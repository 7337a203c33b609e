import { catalogue, type CodeEntry } from '../../model/catalogue/index.js';
import { RULES } from '../../rules/registry.js';
import { Blockers } from '../blockers.js';
import { FindingGroups, originsOf, type FindingGroup } from '../groups.js';
import { serialize } from '../json.js';
import type { Trace } from '../origins.js';
import { printable, xmlEscaped } from '../printable.js';
import { madeBySentences } from '../provenance.js';
import { isMissingRecommendation } from '../recommendations.js';
import type { Reporter, ReportSettings } from '../reporter.js';
import { summaryOf } from '../summary.js';
import type { Totals } from '../totals.js';
import { toneOf, verdict } from '../verdict.js';
import { counted, withoutLinks } from '../wording.js';
import assets from './assets.json';
import type { GroupData, OriginData, PageRow, RunData } from './data.js';
import { documentHead } from './head.js';
import { failureRow, Rows } from './rows.js';

/** A browser cannot hold much more. Later pages are counted, and not listed. */
const MOST_CHARACTERS = 150_000_000;
const MOST_TYPES = 2000;

/** JSON that cannot end its script element. */
const embedded = (value: unknown): string => serialize(value).replaceAll('<', '\\u003c');

const head = (version: string): string => `${documentHead('Structured data report', version)}
<script type="application/json" id="pages">[`;

function originData({ origin: { file, location, excerpt }, pages }: Trace): OriginData {
  const { line = 1, column = 1 } = location;
  const code = (text = ''): string => printable(text.replaceAll('\t', ' '));
  const parts = { before: code(excerpt?.before), marked: code(excerpt?.marked), after: code(excerpt?.after) };
  return { file: printable(file), line, column, ...parts, pages };
}

function groupData(group: FindingGroup): GroupData {
  const { id, title, sources, findings, example } = group;
  const origins = originsOf(group).map(originData);
  const { severity, code, rule, message } = example;
  const missing = isMissingRecommendation(example) ? printable(example.missing) : undefined;
  return {
    id,
    severity,
    code,
    rule: printable(rule),
    path: printable(title),
    message: printable(message),
    missing,
    origins: origins.length ? origins : undefined,
    sources,
    findings,
  };
}

/** What a rule finds, or else what its code is about. Stored results may hold names that this version does not know. */
function descriptionOf({ rule, code }: GroupData): string {
  const entries: Partial<Record<string, CodeEntry>> = catalogue;
  return withoutLinks((RULES.find(({ name }) => name === rule) ?? entries[code])?.description ?? '');
}

/** One file for a browser. Pages are written as they come, and what the run adds up to at its end. */
class HtmlReporter implements Reporter {
  private readonly groups = new FindingGroups();
  private readonly blockers = new Blockers();
  private readonly rows = new Rows();
  private readonly types = new Map<string, number>();
  private readonly statuses = { error: 0, warning: 0, valid: 0, empty: 0, failed: 0 };
  private characters = 0;
  private unlisted = 0;
  private isRendered = false;

  constructor(private readonly settings: ReportSettings) {}

  start = (): string => head(this.settings.version);

  add: Reporter['add'] = (result) => {
    for (const type of result.types) {
      const pages = this.types.get(type);
      if (pages) this.types.set(type, pages + 1);
      else if (this.types.size < MOST_TYPES) this.types.set(structuredClone(type), 1);
    }
    this.blockers.add(result);
    this.isRendered ||= Boolean(result.rendered);
    return this.listed(this.rows.page(result, this.groups.add(result)));
  };

  fail: Reporter['fail'] = (failure) => this.listed(failureRow(failure));

  end(totals: Totals): string {
    // The summary shows where scripts do not run, as in the preview of a mail or a CI server.
    const summary = summaryOf(this.groups, this.blockers, totals, {
      ...this.settings,
      colour: false,
      standalone: true,
    });
    return `
]</script>
<script type="application/json" id="run">${embedded(this.runData(totals))}</script>
<pre id="plain">${xmlEscaped(summary)}</pre>
<script>${assets.script}</script>
</html>
`;
  }

  private listed(row: PageRow): string {
    this.statuses[row[1]]++;
    if (this.characters > MOST_CHARACTERS) {
      this.unlisted++;
      return '';
    }
    const text = `${this.characters ? ',' : ''}\n${embedded(row)}`;
    this.characters += text.length;
    return text;
  }

  private runData(totals: Totals): RunData {
    const { version, quiet } = this.settings;
    const groups = this.groups.ranked().map(groupData);
    const notices = [
      totals.interrupted && 'The run was interrupted, so the report is not complete.',
      totals.accepted && `Left out: ${counted(totals.accepted, 'known finding')} that the baseline accepts.`,
      ...totals.notices.map(printable),
      this.isRendered && 'Lines and columns count in the text that the browser rendered.',
      this.unlisted &&
        `The last ${counted(this.unlisted, 'page')} did not fit into this file: they are counted, and not listed.`,
    ];
    return {
      version,
      madeBy: madeBySentences(totals.madeBy).map(printable),
      day: new Date().toISOString().slice(0, 10),
      verdict: verdict(totals),
      tone: toneOf(totals),
      quiet,
      notices: notices.filter((notice) => typeof notice === 'string'),
      statuses: this.statuses,
      types: [...this.types].sort(([, a], [, b]) => b - a).map(([name, pages]) => [printable(name), pages]),
      features: totals.rankedFeatures().map(([name, tally]) => [printable(name), tally]),
      groups,
      descriptions: Object.fromEntries(
        groups.flatMap((group) => (group.missing ? [] : [[group.rule, descriptionOf(group)]])),
      ),
    };
  }
}

/** A report for a site's owner: one file that makes no request. */
export const htmlReporter = (settings: ReportSettings): Reporter => new HtmlReporter(settings);
