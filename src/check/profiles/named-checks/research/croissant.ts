// Rules of Croissant that compare the files, record sets and fields of a dataset.
import type { Edge, GraphNode } from '../../../../model/graph.js';
import { isAbsoluteIri } from '../../../../model/iri.js';
import { termIri } from '../../../../vocabulary/vocabulary.js';
import type { Place } from '../../model.js';
import { along, placeOf, statedBy } from '../../stated.js';
import { writtenId } from './written.js';

const CROISSANT = 'http://mlcommons.org/croissant/';
const CROISSANT_08 = 'http://mlcommons.org/schema/';

/** The values of one of Croissant's own properties, in any version. */
const own = (node: GraphNode | undefined, name: string): Edge[] =>
  [CROISSANT, CROISSANT_08].flatMap((namespace) => statedBy(node, namespace + name));
const nodesOf = (edges: Edge[]): GraphNode[] => edges.flatMap(({ target }) => target ?? []);
const nameOf = (node: GraphNode): string | undefined => along([node], 'name')[0]?.value.value;

/** The files and fields of a dataset, each with the file or record set that its values come from. */
interface Parts {
  tables: Map<GraphNode, GraphNode>;
  /** Version 0.8 refers to a file by its name, and to a field by the names on the way to it. */
  byName: Map<string, GraphNode>;
  /** Whether a part has no name, so that a reference may be meant for it. */
  hasUnnamed: boolean;
}

function partsOf(dataset: GraphNode): Parts {
  const parts: Parts = { tables: new Map(), byName: new Map(), hasUnnamed: false };
  const tops = nodesOf([...along([dataset], 'distribution'), ...own(dataset, 'recordSet')]);
  const queue = tops.map((node) => ({ node, table: node, prefix: '' }));
  for (const { node, table, prefix } of queue) {
    if (parts.tables.has(node)) continue;
    const name = nameOf(node);
    parts.tables.set(node, table);
    if (name === undefined) parts.hasUnnamed = true;
    else parts.byName.set(prefix + name, node);
    for (const field of nodesOf([...own(node, 'field'), ...own(node, 'subField')]))
      queue.push({ node: field, table, prefix: `${prefix}${name}/` });
  }
  return parts;
}

/** The statements by which a source says where its values are. */
const originsOf = (source: GraphNode | undefined): Edge[] => [
  ...['field', 'fileObject', 'fileSet', 'recordSet'].flatMap((name) => own(source, name)),
  ...along([source], 'distribution'),
];

/** The file or record set that a `source` or `references` leads to, directly or through a DataSource. */
function tableOf(edge: Edge | undefined, { tables, byName }: Parts): GraphNode | undefined {
  const origin = edge?.target && tables.has(edge.target) ? edge : originsOf(edge?.target)[0];
  const part = origin && (origin.target ?? byName.get(origin.value.value));
  return part && tables.get(part);
}

/** The names in version 0.8 that are those of no file or field. */
export function unknownNames(dataset: GraphNode): Place[] {
  const { tables, byName, hasUnnamed } = partsOf(dataset);
  if (hasUnnamed) return [];
  const isFile08 = ({ types }: GraphNode): boolean =>
    types.includes(termIri('FileObject')) || types.includes(termIri('FileSet'));
  return [...tables.keys()]
    .flatMap((part) => [
      ...(isFile08(part) ? along([part], 'containedIn') : []),
      ...nodesOf(['source', 'references'].flatMap((name) => statedBy(part, CROISSANT_08 + name))).flatMap(originsOf),
    ])
    .filter(({ value }) => !byName.has(value.value))
    .map(placeOf);
}

/** The first field of each source that no chain of `references` joins to the first source of its record set. */
function unjoinedIn(recordSet: GraphNode, parts: Parts): Place[] {
  const firstReads = new Map<GraphNode, Edge>();
  const joins = new Map<GraphNode, GraphNode[]>();
  const link = (from: GraphNode, to: GraphNode): void => {
    if (!joins.get(from)?.push(to)) joins.set(from, [to]);
  };
  for (const field of nodesOf(own(recordSet, 'field'))) {
    const [source] = own(field, 'source');
    const table = tableOf(source, parts);
    if (!source || !table) continue;
    if (!firstReads.has(table)) firstReads.set(table, source);
    for (const reference of own(field, 'references')) {
      const other = tableOf(reference, parts);
      // A reference that leads nowhere has its own message, and may be the join.
      if (!other) return [];
      link(table, other);
      link(other, table);
    }
  }
  const places: Place[] = [];
  const joined = new Set<GraphNode>();
  for (const [table, source] of firstReads) {
    if (joined.has(table)) continue;
    if (joined.size > 0) places.push(placeOf(source));
    const group = new Set([table]);
    for (const member of group) for (const other of joins.get(member) ?? []) group.add(other);
    for (const member of group) joined.add(member);
  }
  return places;
}

/** The sources that a record set reads beside another, with nothing to say which of their rows belong together. */
export function unjoinedSources(dataset: GraphNode): Place[] {
  const parts = partsOf(dataset);
  return nodesOf(own(dataset, 'recordSet')).flatMap((recordSet) => unjoinedIn(recordSet, parts));
}

/** The rows of `data`, which is JSON, or text that holds JSON. */
function rowsOf({ value }: Edge): unknown[] {
  try {
    const json: unknown = JSON.parse(value.value);
    return [typeof json === 'string' ? (JSON.parse(json) as unknown) : json].flat();
  } catch {
    return [];
  }
}

/** The distinct lists of keys among rows. */
function headersOf(rows: unknown[]): string[][] {
  const lists = rows.map((row) => (typeof row === 'object' && row !== null ? Object.keys(row) : []));
  return [...new Map(lists.map((keys) => [JSON.stringify(keys), keys])).values()];
}

/** Whether a key of a row stands for a field: by its identifier, which a base may have made whole, or else its name. */
function standsFor(field: GraphNode): (key: string) => boolean {
  const id = writtenId(field);
  if (id === '_:') return (key) => key === (nameOf(field) ?? key);
  return (key) => key === id || (isAbsoluteIri(id) && id.endsWith(`/${key}`));
}

/** The `data` that has no rows, or a row whose keys are not the fields of its record set. */
export function malformedRows(dataset: GraphNode): Place[] {
  return nodesOf(own(dataset, 'recordSet')).flatMap((recordSet) => {
    const data = own(recordSet, 'data').filter(({ target }) => !target);
    const fields = nodesOf(own(recordSet, 'field')).map(standsFor);
    const fits = (keys: string[]): boolean =>
      keys.length === fields.length && fields.every((isKey) => keys.some(isKey));
    return data
      .filter((edge) => {
        const headers = headersOf(rowsOf(edge));
        return headers.length === 0 || !headers.every(fits);
      })
      .map(placeOf);
  });
}
