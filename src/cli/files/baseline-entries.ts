import { catalogue, traitsOf, type Code } from '../../model/catalogue/index.js';
import { generalPath, isAboutAValue, NOT_IN_PLAIN_SHACL, QUOTED } from '../../model/fault.js';
import { groupBy } from '../../model/group-by.js';
import { localName } from '../../model/namespaces.js';
import { quote, shorten } from '../../model/phrases.js';
import type { Message } from '../../model/report.js';
import { isUrl } from '../../report/result.js';

/** A finding without its place and its wording, and how often one source has it. */
export interface Entry {
  code: Message['code'];
  path?: string;
  graph?: string;
  /** The value, term or key at fault, where the path does not say it all. */
  about?: string;
  /** The message, which is all that a file of version 1 knows of some findings. */
  sentence?: string;
  count: number;
}

/** Blank node labels and line numbers change when something is added above. */
const general = (text: string): string =>
  text
    .replace(NOT_IN_PLAIN_SHACL, '')
    .replace(/(_:)[\w-]+|\b((?:line|column) )\d+/g, '$1$2')
    .normalize();

const keyOf = ({ code, path, graph, about, sentence }: Entry): string =>
  JSON.stringify([code, path, graph, about, sentence]).normalize();

/** The term that a finding is about, if its path does not end with it. */
function termOf({ code, property, value, datatype, path = '' }: Message): string | undefined {
  // The term is the value, or else the data type of a text.
  if (value !== undefined && (code === 'unknown-term' || code === 'superseded-term'))
    return localName(isUrl(value) ? value : (datatype ?? value));
  if (property === undefined || value !== undefined) return undefined;
  const name = localName(property);
  return generalPath(path).endsWith(`.${shorten(name)}`) ? undefined : name;
}

/** A fault of the markup has no property. It is about the first text of the page that it quotes, keywords aside. */
function quotationOf({ property, message }: Message): string | undefined {
  return property === undefined
    ? message
        .match(QUOTED)
        ?.find((text) => text[1] !== '@')
        ?.slice(1, -1)
    : undefined;
}

/** The entry that stands for one finding. */
export function entryOf(finding: Message): Entry {
  const { code, path, graph, value } = finding;
  const about = (isAboutAValue(code) ? value : undefined) ?? termOf(finding) ?? quotationOf(finding);
  return {
    code,
    path: path && general(generalPath(path)),
    graph: graph && general(graph),
    about: about && general(about),
    count: 1,
  };
}

/** Whether a stored sentence may have been about this finding, in other words. */
function isReworded(sentence: string, finding: Message): boolean {
  const term = termOf(finding);
  // The same words around other quotations tell of another fault.
  if (term === undefined) return sentence.replace(QUOTED, '') !== general(finding.message).replace(QUOTED, '');
  if (sentence.includes(quote(term)) || sentence.split(/[\s",.;:]+/).includes(term)) return true;
  // A few rules of the profiles name their property in plain words alone.
  return finding.code.startsWith('profile-') && !sentence.includes('"');
}

/** Whether an entry that is not the finding's own may be that of an earlier wording. */
function resembles({ path, graph, about, sentence }: Entry, own: Entry, finding: Message): boolean {
  if (graph !== undefined && graph !== own.graph) return false;
  // A fault of the markup is not one of a property, which may be new.
  if (path === undefined && finding.property !== undefined) return false;
  // A fault that was once told for each of its keys is now told once, with no path.
  if (path !== undefined && path !== own.path) return !own.path && Boolean(sentence?.includes(`"${own.about}"`));
  if (sentence !== undefined) return isReworded(sentence.normalize(), finding);
  if (path !== undefined && finding.property !== undefined) return false;
  return about === undefined || own.about === undefined || general(finding.message).includes(`"${about}"`);
}

/** Releases told of a value that a profile needs under the code of the rule that found fault with it. */
const CODES_OF_VALUES = (Object.keys(catalogue) as Code[]).filter((code) => {
  const { verdict } = traitsOf(code);
  return verdict === 'doubtful' || verdict === 'unreadable';
});

const isNeededValue = ({ code, value }: Message): boolean => code === 'profile-required' && value !== undefined;

/** Whether an entry is the same fault as a finding, under the code that it had in a file of version 1 or 2. */
function isRecoded(entry: Entry, finding: Message): boolean {
  const own = entryOf(finding);
  if (entry.code === own.code || entry.graph !== own.graph) return false;
  if (entry.code === 'profile-required')
    return own.code === 'profile-recommended' && entry.path === own.path && (entry.about ?? own.about) === own.about;
  // A blank value that a profile recommends is now the profile's finding, on the thing that has it.
  if (entry.code === 'empty-value' && own.code === 'profile-recommended' && finding.property !== undefined)
    return entry.path === `${own.path}.${localName(finding.property)}`;
  const { value } = finding;
  return isAboutAValue(entry.code) && entry.path === own.path && value !== undefined && entry.about === general(value);
}

const ORIGINS = /https?:\/\/[^/?#\s"]*/gi;

/** The same for an entry on any host. */
const hostlessKey = (entry: Entry): string =>
  keyOf({ ...entry, about: entry.about?.replace(ORIGINS, '//'), graph: entry.graph?.replace(ORIGINS, '//') });

/** The same for one fault of a template on all its pages, which each fill in their own values. */
export const templateKey = (entry: Entry): string =>
  hostlessKey({ ...entry, graph: undefined, about: isAboutAValue(entry.code) ? undefined : entry.about });

/** The accepted findings of one source. */
export class Entries {
  private readonly byKey = new Map<string, Entry>();
  private byHostlessKey: Map<string, Entry[]> | undefined;

  /** @param hasOldCodes Whether they are from a file of version 1 or 2. */
  constructor(private readonly hasOldCodes = false) {}

  add(entry: Entry): this {
    const key = keyOf(entry);
    this.byKey.set(key, { ...entry, count: entry.count + (this.byKey.get(key)?.count ?? 0) });
    return this;
  }

  /** How many findings it still accepts. */
  get size(): number {
    return [...this.byKey.values()].reduce((sum, { count }) => sum + count, 0);
  }

  copy(): Entries {
    const copy = new Entries(this.hasOldCodes);
    for (const entry of this.byKey.values()) copy.add(entry);
    return copy;
  }

  /** In an order that does not depend on the run. */
  sorted(): Entry[] {
    return [...this.byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  }

  /** Uses up an entry for each finding that has one, and returns those findings. Sure matches go first. */
  take(findings: Message[]): Set<Message> {
    // Older files know a finding on things that share an identifier by the path of the first.
    const formsOf = (finding: Message): Message[] =>
      finding.mergedPath === undefined ? [finding] : [finding, { ...finding, path: finding.mergedPath }];
    const takes = (forms: Message[]): boolean => forms.some((form) => this.use(this.exactly(form)));
    const taken = new Set(findings.filter((finding) => !isNeededValue(finding) && takes(formsOf(finding))));
    for (const finding of findings.filter(isNeededValue))
      if (takes([...CODES_OF_VALUES, finding.code].flatMap((code) => formsOf({ ...finding, code }))))
        taken.add(finding);
    for (const finding of findings) {
      if (taken.has(finding) || isAboutAValue(finding.code)) continue;
      if (formsOf(finding).some((form) => this.use(this.loosely(form)))) taken.add(finding);
    }
    for (const finding of this.hasOldCodes ? findings : [])
      if (!taken.has(finding) && formsOf(finding).some((form) => this.use(this.recoded(form)))) taken.add(finding);
    return taken;
  }

  /** As `take`, for findings whose values or graphs may have another host than their entries. */
  takeOnAnyHost(findings: Message[]): Message[] {
    this.byHostlessKey ??= new Map(
      groupBy([...this.byKey.values()], hostlessKey).map((group) => [hostlessKey(group[0]), group]),
    );
    return findings.filter((finding) =>
      this.use(this.byHostlessKey?.get(hostlessKey(entryOf(finding)))?.find(({ count }) => count > 0)),
    );
  }

  private exactly(finding: Message): Entry | undefined {
    const own = entryOf(finding);
    return (
      this.byKey.get(keyOf(own)) ??
      this.byKey.get(keyOf({ ...own, about: undefined, sentence: general(finding.message) }))
    );
  }

  private loosely(finding: Message): Entry | undefined {
    const own = entryOf(finding);
    for (const entry of this.byKey.values())
      if (entry.code === own.code && resembles(entry, own, finding)) return entry;
    return undefined;
  }

  private recoded(finding: Message): Entry | undefined {
    for (const entry of this.byKey.values()) if (isRecoded(entry, finding)) return entry;
    return undefined;
  }

  private use(entry: Entry | undefined): boolean {
    if (entry && --entry.count <= 0) this.byKey.delete(keyOf(entry));
    return entry !== undefined && entry.count >= 0;
  }
}
