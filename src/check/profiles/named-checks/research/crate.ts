// Rules of RO-Crate that concern every entity of a crate, or how its identifier is written.
import type { Edge, GraphNode } from '../../../../model/graph.js';
import { forbiddenInIri, isAbsoluteIri } from '../../../../model/iri.js';
import { RDF_FIRST, RDF_TYPE } from '../../../../model/namespaces.js';
import { termIri } from '../../../../vocabulary/vocabulary.js';
import type { RuleContext } from '../../../../rules/context.js';
import type { Place } from '../../model.js';
import { placeOf, statedBy } from '../../stated.js';
import { idSpanOf, placeOfId, writtenId, writtenValue } from './written.js';

const [FILE, FOLDER, HAS_PART] = [termIri('MediaObject'), termIri('Dataset'), termIri('hasPart')];
const [CODE, CONFORMS_TO] = [termIri('SoftwareSourceCode'), 'http://purl.org/dc/terms/conformsTo'];
const WORKFLOW = /^https:\/\/bioschemas\.org\/(?:terms\/)?ComputationalWorkflow$/;
const SOFTWARE = [termIri('SoftwareApplication'), termIri('ComputerLanguage')];
const DESCRIPTOR_OR_PREVIEW = /ro-crate-(?:metadata\.json(?:ld)?|preview\.html|preview_files\/.*)$/;
/** A file that these lead to need not be a part as well. */
const ATTACHMENTS = [termIri('thumbnail'), 'http://pcdm.org/models#hasFile'];
/** The properties that lead to entities. Others, such as `name` and `url`, may well repeat an identifier. */
const REFERENCES = `about affiliation agent author citation contactPoint contentLocation contributor copyrightHolder
  creator exampleOfWork funder hasPart instrument mainEntity maintainer mentions object programmingLanguage publisher
  result sdPublisher spatialCoverage subjectOf thumbnail workExample`
  .split(/\s+/)
  .map((name) => termIri(name));

const entitiesOf = ({ graph }: GraphNode): GraphNode[] =>
  graph.nodes.filter((node) => node.outgoing && node.out(RDF_FIRST).length === 0);
const isFileOrFolder = ({ types }: GraphNode): boolean => types.includes(FILE) || types.includes(FOLDER);
const isCode = ({ types }: GraphNode): boolean => types.some((type) => type === CODE || WORKFLOW.test(type));
const blockOf = (node: GraphNode): number | undefined => node.groups[0]?.edges[0].statement.block;
/** The entities of a root's crate, without those of a page's other blocks. */
const membersOf = (root: GraphNode): GraphNode[] => entitiesOf(root).filter((node) => blockOf(node) === blockOf(root));
const isLocal = (id: string): boolean => id.startsWith('_:') || id.includes('#');
/** Whether an identifier is a path in the crate. */
const isPath = (id: string): boolean => !isLocal(id) && !isAbsoluteIri(id);
const isMalformed = (id: string): boolean => forbiddenInIri(id) !== undefined || /%(?![\da-f]{2})/i.test(id);
const byWrittenId = (node: GraphNode): Map<string, GraphNode> =>
  new Map(entitiesOf(node).map((entity) => [writtenId(entity), entity]));

/** What a value refers to. Text that spells an identifier has its own message, so it counts. */
const targetOf = ({ target, value }: Edge, ids: Map<string, GraphNode>): GraphNode | undefined =>
  target ?? ids.get(value.value);

/** Adds a node to a set, with all its parts and theirs. */
function addWithParts(reached: Set<GraphNode>, start: GraphNode, ids: Map<string, GraphNode>): void {
  const queue = [start];
  for (const node of queue) {
    if (reached.size === reached.add(node).size) continue;
    for (const edge of statedBy(node, HAS_PART)) queue.push(targetOf(edge, ids) ?? node);
  }
}

/** Whether the root must lead to an entity. What is on the web and referred to otherwise is context, such as a source. */
function isData(entity: GraphNode): boolean {
  const id = writtenId(entity);
  if (!isFileOrFolder(entity) || isLocal(id) || isMalformed(id) || DESCRIPTOR_OR_PREVIEW.test(id)) return false;
  return isPath(id) ? !ATTACHMENTS.some((property) => entity.in(property)[0]) : !entity.parent;
}

/** The files and folders that `hasPart` does not lead to from the root. A folder stands for what is in it. */
export function unlinkedData(root: GraphNode): Place[] {
  const [reached, ids] = [new Set<GraphNode>(), byWrittenId(root)];
  addWithParts(reached, root, ids);
  const unreached = entitiesOf(root).filter((entity) => !reached.has(entity) && isData(entity));
  const outermostFirst = unreached.toSorted((a, b) => a.in(HAS_PART).length - b.in(HAS_PART).length);
  return outermostFirst.flatMap((entity) => {
    if (reached.has(entity)) return [];
    addWithParts(reached, entity, ids);
    return placeOfId(entity);
  });
}

/** The contextual entities that have no link to or from another entity. */
export function unlinkedEntities(root: GraphNode): Place[] {
  const entities = entitiesOf(root);
  const edgesOf = ({ groups }: GraphNode): Edge[] =>
    groups.flatMap(({ predicate, edges }) => (predicate === RDF_TYPE ? [] : edges));
  // A term is used as a key or a type, and text that spells an identifier is meant as a link.
  const mentioned = new Set(
    entities.flatMap((entity) =>
      edgesOf(entity).flatMap(({ predicate, value }) =>
        value.value === writtenId(entity) ? predicate : [predicate, value.value],
      ),
    ),
  );
  return entities
    .filter(
      (entity) =>
        !entity.parent && !entity.in(RDF_TYPE)[0] && !isFileOrFolder(entity) && entity.term.termType === 'NamedNode',
    )
    .filter((entity) => !mentioned.has(writtenId(entity)) && !edgesOf(entity).some(({ target }) => target?.outgoing))
    .map(placeOfId);
}

/** The values that are text, and spell the identifier of another entity. */
export function referencesAsText(node: GraphNode): Place[] {
  const ids = byWrittenId(node);
  return entitiesOf(node)
    .flatMap((entity) => REFERENCES.flatMap((property) => statedBy(entity, property)))
    .filter(({ target, value }) => !target && ids.has(value.value))
    .map(placeOf);
}

function entitiesWhere(isAtFault: (id: string, entity: GraphNode) => boolean): (node: GraphNode) => Place[] {
  return (node) =>
    entitiesOf(node)
      .filter((entity) => idSpanOf(entity) && isAtFault(writtenId(entity), entity))
      .map(placeOfId);
}

/** The entities whose identifier is no URI reference. */
export const malformedIds = entitiesWhere((id) => !id.startsWith('_:') && isMalformed(id));

/** The entities whose path leaves the crate. */
export const climbingIds = entitiesWhere((id) => isPath(id) && /^\/|(?:^|\/)\.\.(?:\/|$)/.test(id));

/** The folders whose path does not end with a slash. */
export const foldersWithoutSlash = entitiesWhere(
  (id, entity) => isPath(id) && !id.endsWith('/') && entity.types.includes(FOLDER) && entity.in(HAS_PART).length > 0,
);

/** The parts and the scripts that have a path in the crate, and a type, but are neither a file nor a folder. */
export const mistypedParts = entitiesWhere((id, entity) => {
  const isPart = entity.in(HAS_PART).length > 0 || entity.types.includes(CODE);
  return isPath(id) && isPart && entity.types.length > 0 && !isFileOrFolder(entity);
});

/** The files and folders that are named by their place on one machine. */
export const machinePaths = entitiesWhere(
  (id, entity) => isFileOrFolder(entity) && /^(?:\/(?!\/)|file:)/i.test(id) && entity.in(HAS_PART).length > 0,
);

/** The files and folders that have a path, in a crate whose root is on the web. */
export function detachedPaths(root: GraphNode): Place[] {
  if (!/^https?:/i.test(writtenId(root))) return [];
  return membersOf(root)
    .filter((entity) => isData(entity) && isPath(writtenId(entity)))
    .map(placeOfId);
}

/** The workflows and scripts that are no File. Those with a path are among the mistyped parts. */
export const mistypedCode = (root: GraphNode): Place[] =>
  membersOf(root)
    .filter((entity) => entity !== root && isCode(entity) && !isFileOrFolder(entity) && !isPath(writtenId(entity)))
    .map(placeOfId);

/** The software and languages that lack a rule's property. The language of a part has rules of its own. */
export function incompleteSoftware(root: GraphNode, _: RuleContext, [property]: readonly string[]): Place[] {
  const isOfPart = (entity: GraphNode): boolean =>
    entity.in(termIri('programmingLanguage')).some(({ subject }) => isCode(subject) && subject.in(HAS_PART)[0]);
  return membersOf(root)
    .filter((entity) => entity.types.some((type) => SOFTWARE.includes(type)) && !isOfPart(entity))
    .filter((entity) => statedBy(entity, property as string).length === 0)
    .map((node) => ({ node }));
}

/** The citations of the root, files and folders that are no whole URL. Text on the root has a rule of its own. */
export const partialCitations = (root: GraphNode): Place[] =>
  membersOf(root)
    .filter(isFileOrFolder)
    .flatMap((entity) => statedBy(entity, termIri('citation')))
    .filter(({ subject, value }) => subject !== root || value.termType === 'NamedNode')
    .filter((edge) => !isAbsoluteIri(writtenValue(edge)))
    .map(placeOf);

/** Whether a context, as JSON text, has the URL of RO-Crate's: for the version that a descriptor names, if it does. */
export function namesCrateContext(context: string, descriptor: GraphNode): boolean {
  const versions = descriptor
    .out(CONFORMS_TO)
    .flatMap(({ value }) => /\/ro\/crate\/(\d+\.\d+)/.exec(value.value)?.[1] ?? []);
  return [...context.matchAll(/\/ro[/-]crate\/(?:specification\/)?(\d+\.\d+)[^"/]*\/context/g)].some(
    ([, version]) => versions.length === 0 || versions.includes(version as string),
  );
}

/** The descriptor, if it is not written under its fixed name. */
export const misnamedDescriptor = (node: GraphNode): Place[] =>
  idSpanOf(node) && writtenId(node) !== 'ro-crate-metadata.json' ? [placeOfId(node)] : [];

/** The root, if it is neither `./` nor a whole URL. */
export function oddRootId(node: GraphNode): Place[] {
  const id = writtenId(node);
  return id === './' || isAbsoluteIri(id) ? [] : [placeOfId(node)];
}
