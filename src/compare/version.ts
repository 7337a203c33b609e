// What is remembered of one side. Data is held as JSON text, which takes a fraction of the memory of its objects.
import { traitsOf } from '../model/catalogue/index.js';
import type { KeptThing } from '../model/kept-data.js';
import { RDF_TYPE, termName } from '../model/namespaces.js';
import type { FeatureResult, Message } from '../model/report.js';
import { counted } from '../report/wording.js';
import type { Outcome, SourceFailure, SourceResult } from '../report/result.js';
import type { Checks } from './checks.js';

/** An error or a warning. Those with one `key` and rule are one fault, in whatever syntax, order or wording. */
export type Fault = Pick<
  Message,
  'code' | 'rule' | 'severity' | 'message' | 'property' | 'missing' | 'path' | 'location'
> & {
  key: string;
};

/** One use of a feature. */
export type Use = Pick<
  FeatureResult,
  'profile' | 'feature' | 'eligible' | 'retired' | 'missingRequired' | 'invalidRequired' | 'notes'
>;

/** What a comparison needs of one page. */
export interface Snapshot extends Pick<SourceResult, 'source' | 'finalUrl' | 'indexable' | 'canonical' | 'types'> {
  /** What tells a document of a dump from the others in its file. */
  part: string;
  /** Its things, if they were kept. */
  data: string | undefined;
  /** Its features. */
  uses: string;
  faults: Fault[];
  /** A baseline has taken some of its faults out. */
  hasAccepted: boolean;
}

/** Where the paths of a side start. */
export type Roots =
  /** At a folder. */
  | { kind: 'folder'; path: string }
  /** At the origin of a URL, or at one of the folders on its path. */
  | { kind: 'url'; url: string; isCrawled: boolean }
  /** At any folder that holds all its pages. */
  | { kind: 'any' };

function faultOf({ code, rule, severity, message, property, missing, value, path, location }: Message): Fault {
  // All types have one property, so a fault of a type is known by the type.
  const isOfName = traitsOf(code).about === 'name' && (!property || property === RDF_TYPE);
  const key = [code, property, missing, isOfName ? termName(value ?? '') : ''].join(' ');
  // A slice of a string keeps its whole document alive; a copy does not.
  return structuredClone({ code, rule, severity, message, property, missing, path, location, key });
}

/** A missing recommendation only repeats that a property has gone or come. */
const isFault = ({ severity, code }: Message): boolean =>
  severity === 'error' || (severity === 'warning' && code !== 'profile-recommended');

const useOf = ({
  profile,
  feature,
  eligible,
  retired,
  missingRequired,
  invalidRequired,
  notes,
}: FeatureResult): Use => ({
  profile,
  feature,
  eligible,
  retired,
  missingRequired,
  invalidRequired,
  notes,
});

/** Rows move when one is added, so a row is known by what it describes, where that says who it is. */
function partOf({ graph, line, data }: SourceResult): string {
  if (graph || !line) return graph ?? '';
  const { '@id': id, url, sku, name } = data?.[0] ?? {};
  const identity = [id, url, sku, name].flat().find((each) => typeof each === 'string' && !each.startsWith('_:'));
  return String(identity ?? line).replace(/^https?:\/\/[^/]*/i, '');
}

/** The things of a page. */
export const thingsOf = ({ data = '[]' }: Snapshot): KeptThing[] => JSON.parse(data);
/** The features of a page. */
export const usesOf = ({ uses }: Snapshot): Use[] => JSON.parse(uses);

/** One version of a site, as its outcomes come in. */
export class Version {
  readonly pages: Snapshot[] = [];
  readonly failures: SourceFailure[] = [];
  /** What it was checked with. Stored results may be of several runs, or not say. */
  readonly checks: Checks[] = [];
  private lacksFeatures = false;
  private showsLaterRelease = false;
  /** Most pages have the same features. */
  private readonly uses = new Map<string, string>();

  constructor(
    readonly input: string,
    readonly roots: Roots,
  ) {}

  /** The profiles that all of it was checked with. Undefined for stored results that do not show which. */
  get profiles(): readonly string[] | undefined {
    const [first] = this.checks;
    if (!first) return this.lacksFeatures ? [] : undefined;
    return first.profiles.filter((name) => this.checks.every(({ profiles }) => profiles.includes(name)));
  }

  /** It was stored by a release that had no named rules, and did not know whether a page is indexable. */
  get isOfEarlyRelease(): boolean {
    return this.pages.length > 0 && !this.checks.length && !this.showsLaterRelease;
  }

  add(outcome: Outcome): void {
    const { source, stopped } = outcome;
    if ('failure' in outcome) this.failures.push({ source, failure: outcome.failure });
    else this.addResult(outcome);
    if (stopped) {
      const failure = `The crawl stopped after ${counted(stopped.pages, 'page')}, with URLs still to visit. Raise --max-pages.`;
      this.failures.push({ source: stopped.start, failure });
    }
  }

  private addResult(result: SourceResult): void {
    const { source, finalUrl, indexable, messages, features, data } = result;
    const limit = messages.find(({ code }) => code === 'limit-exceeded');
    if (limit) return void this.failures.push({ source, failure: limit.message });
    this.lacksFeatures ||= !features;
    // A program may have stored the library's results, which do not say what made them.
    this.showsLaterRelease ||= Boolean(data) || indexable === false || messages.some(({ code, rule }) => code !== rule);
    const faults = messages.filter(isFault).map(faultOf);
    const uses = JSON.stringify((features ?? []).map(useOf));
    if (!this.uses.has(uses)) this.uses.set(uses, uses);
    const page: Snapshot = {
      source,
      finalUrl,
      indexable,
      canonical: structuredClone(result.canonical),
      types: structuredClone(result.types),
      part: partOf(result),
      data: data || !result.statements ? JSON.stringify(data ?? []) : undefined,
      uses: this.uses.get(uses) as string,
      faults,
      hasAccepted: Boolean(result.accepted),
    };
    this.pages.push(page);
  }
}
