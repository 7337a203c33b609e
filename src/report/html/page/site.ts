import type { KeptThing } from '../../../model/kept-data.js';
import type { GroupData, FeatureRow, FindingRow, PageRow, RunData, Status, Text } from '../data.js';

/** A rule and path, with its findings on the pages that the report lists. */
export interface FindingGroup extends GroupData {
  found: Finding[];
}

/** One finding. */
export interface Finding {
  group: FindingGroup;
  page: Page;
  line: number;
  column: number;
  excerptLine: number;
  message: string;
  path: string;
  before: string;
  marked: string;
  after: string;
  suggestion: string | undefined;
  /** The `id` or class of its script. */
  block: string | undefined;
}

/** One use of a feature. */
export interface Feature {
  name: string;
  state: string;
  line: number;
  documentation: string;
  obstacles: string[];
}

/** One source. */
export interface Page {
  index: number;
  name: string;
  /** The name without what all names start with. */
  shortName: string;
  status: Status;
  detail: string;
  types: string[];
  features: Feature[];
  findings: Finding[];
  /** Its things, if the run kept them. */
  data: KeptThing[];
}

/** All that the report knows. */
export interface Site extends Omit<RunData, 'faults'> {
  /** The site or folder that all pages lie in. It is empty if there is none. */
  root: string;
  total: number;
  pages: Page[];
  groups: FindingGroup[];
}

function rootOf(names: string[]): string {
  let root = names[0] ?? '';
  for (const name of names) while (!name.startsWith(root)) root = root.slice(0, -1);
  return root.slice(0, root.lastIndexOf('/') + 1).replace(/^(?:https?:\/)?\/$/i, '');
}

/** Reads the embedded data. */
export function siteOf(run: RunData, rows: PageRow[]): Site {
  const groups = run.groups.map((group): FindingGroup => ({ ...group, found: [] }));
  const byId = new Map(groups.map((group) => [group.id, group]));
  const root = rootOf(rows.map(([name]) => name));
  const texts: string[] = [];
  // Texts are numbered in the order in which they were written, so they must be read in that order too.
  const text = (item: Text): string => texts[typeof item === 'string' ? texts.push(item) - 1 : item] as string;

  function featureOf([name, state, line, documentation, ...obstacles]: FeatureRow): Feature {
    return {
      name: text(name),
      state: text(state),
      line,
      documentation: text(documentation),
      obstacles: obstacles.map(text),
    };
  }

  function findingOf(
    page: Page,
    [id, line, column, message, path, before, marked, after, suggestion, excerptLine = line, block]: FindingRow,
  ): Finding {
    const finding: Finding = {
      group: byId.get(id) as FindingGroup,
      page,
      line,
      column,
      excerptLine,
      message: text(message),
      path: text(path),
      before: text(before),
      marked: text(marked),
      after: text(after),
      suggestion: suggestion === null ? undefined : text(suggestion),
      block: block === undefined ? undefined : text(block),
    };
    finding.group.found.push(finding);
    return finding;
  }

  const pages = rows.map(([name, status, detail, types, features, findings, data = []], index) => {
    const shortName = name.slice(root.length - Number(/^https?:/i.test(root)));
    const page: Page = {
      index,
      name,
      shortName,
      status,
      detail,
      types: types.map(text),
      features: features.map(featureOf),
      findings: [],
      data,
    };
    page.findings = findings.map((row) => findingOf(page, row));
    return page;
  });
  const total = Object.values(run.statuses).reduce((sum, count) => sum + count);
  return { ...run, root, total, pages, groups };
}
