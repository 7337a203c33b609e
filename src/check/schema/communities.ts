// Where the specification of a community uses a term of schema.org in its own way, that use is no fault in its documents.
import type { Code } from '../../model/catalogue/index.js';
import type { ParsedDocument } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import type { Graph } from '../../model/graph.js';
import { JsonNode, jsonText } from '../../model/json-tree.js';
import { RDF_TYPE, SCHEMA, termName } from '../../model/namespaces.js';
import type { RuleContext } from '../../rules/context.js';

/** What shows that a document is a community's: in its context, its properties or what it says that it conforms to. */
const MARKS = {
  roCrate: /w3id\.org\/ro\/crate\/|researchobject\.org\/ro-crate\//,
  codeMeta: /[/.]codemeta\b/i,
  croissant: /mlcommons\.org\/croissant\//,
  croissant08: /mlcommons\.org\/schema\//,
  scienceOnSchema: /\bvariableMeasured$/,
};
type Community = keyof typeof MARKS;

/** A use of properties, and the code that it would get. */
interface Usage {
  /** Google's documents show no mark, so its usages hold where its profile is asked for. */
  of: Community | 'google';
  code: Code;
  /** Terms of schema.org, or `@type`. */
  properties: string;
  /** The types of the node, for `unexpected-property`, and of the value, for `unexpected-class`. */
  types?: string[];
  /** The properties that may lead to the node. */
  under?: string;
  /** What the value looks like. */
  text?: RegExp;
}

const USAGES: Usage[] = [
  // https://www.researchobject.org/ro-crate/specification
  { of: 'roCrate', code: 'unexpected-property', properties: 'version', types: ['ComputerLanguage'] },
  { of: 'roCrate', code: 'nonstandard-value', properties: 'sdDatePublished', text: /^[\d-]{10}T/ },
  { of: 'roCrate', code: 'nonstandard-value', properties: 'startTime endTime', text: /^\d{4}-\d\d-\d\d$/ },
  // A Profile Crate defines terms, and lists them as its parts.
  { of: 'roCrate', code: 'unexpected-property', properties: 'domainIncludes rangeIncludes', types: ['DefinedTerm'] },
  { of: 'roCrate', code: 'unexpected-class', properties: 'domainIncludes rangeIncludes', types: ['DefinedTerm'] },
  { of: 'roCrate', code: 'unexpected-class', properties: 'hasPart', types: ['DefinedTerm', 'Class', 'Property'] },
  // https://www.researchobject.org/workflow-run-crate/profiles/workflow_run_crate/
  { of: 'roCrate', code: 'unexpected-property', properties: 'exampleOfWork', types: ['PropertyValue'] },
  { of: 'roCrate', code: 'unexpected-class', properties: 'workExample', types: ['PropertyValue'] },
  // https://codemeta.github.io/terms/
  {
    of: 'codeMeta',
    code: 'unexpected-property',
    properties: `applicationCategory applicationSubCategory codeRepository downloadUrl fileSize installUrl
      memoryRequirements operatingSystem permissions processorRequirements programmingLanguage relatedLink releaseNotes
      runtimePlatform softwareHelp softwareRequirements softwareVersion storageRequirements supportingData targetProduct`,
    types: ['SoftwareSourceCode', 'SoftwareApplication'],
  },
  { of: 'codeMeta', code: 'unexpected-property', properties: 'position', types: ['Person', 'Organization'] },
  { of: 'codeMeta', code: 'unexpected-class', properties: 'softwareRequirements', types: ['SoftwareSourceCode'] },
  { of: 'codeMeta', code: 'superseded-term', properties: 'fileFormat' },
  // Its list of terms says that these take text, but its context makes URLs of them.
  {
    of: 'codeMeta',
    code: 'dropped-data',
    properties: `applicationCategory applicationSubCategory developmentStatus fileFormat memoryRequirements releaseNotes
      storageRequirements`,
  },
  // https://docs.mlcommons.org/croissant/docs/croissant-spec-1.1.html#data-use-conditions
  { of: 'croissant', code: 'unexpected-class', properties: 'usageInfo', types: ['DefinedTerm'] },
  // Version 0.8 put some of its own terms in schema.org's namespace.
  { of: 'croissant08', code: 'unknown-term', properties: '@type', text: /\/File(?:Object|Set)$/ },
  { of: 'croissant08', code: 'unknown-term', properties: 'key', types: ['http://mlcommons.org/schema/RecordSet'] },
  { of: 'croissant08', code: 'unknown-term', properties: 'md5', types: ['FileObject'] },
  { of: 'croissant08', code: 'superseded-term', properties: 'containedIn', types: ['FileObject', 'FileSet'] },
  // https://github.com/ESIPFed/science-on-schema.org/blob/main/guides/Experimental.md
  { of: 'scienceOnSchema', code: 'unexpected-property', properties: 'rangeIncludes', types: ['PropertyValue'] },
  { of: 'scienceOnSchema', code: 'unexpected-class', properties: 'rangeIncludes', types: ['DefinedTermSet'] },
  // https://developers.google.com/search/docs/appearance/structured-data/vacation-rental
  {
    of: 'google',
    code: 'unexpected-value',
    properties: 'numberOfBathroomsTotal',
    text: /^(?:\d+\.\d+(?:E\d)?|5\.0E-1)$/,
  },
  { of: 'google', code: 'nonstandard-value', properties: 'unitCode', under: 'floorSize', text: /^SQ(?:FT|M)$/ },
  // https://developers.google.com/search/docs/appearance/structured-data/merchant-listing
  {
    of: 'google',
    code: 'nonstandard-value',
    properties: 'unitCode',
    under: 'referenceQuantity valueReference',
    text: /^(?:oz|lb|[mk]?g|floz|pt|qt|gal|[mc]?l|cbm|in|ft|yd|c?m|sqft|sqm|ct)$/,
  },
  {
    of: 'google',
    code: 'nonstandard-value',
    properties: 'unitCode',
    under: 'handlingTime transitTime duration',
    text: /^d$/,
  },
  // https://developers.google.com/search/docs/appearance/structured-data/speakable
  { of: 'google', code: 'unknown-term', properties: 'xPath', types: ['SpeakableSpecification'] },
];

let byProperty: Map<string, Usage[]> | undefined;

function usagesOf(property: string): Usage[] | undefined {
  if (!byProperty) {
    byProperty = new Map();
    for (const usage of USAGES)
      for (const name of usage.properties.split(/\s+/)) {
        const iri = name === '@type' ? RDF_TYPE : SCHEMA + name;
        byProperty.set(iri, [...(byProperty.get(iri) ?? []), usage]);
      }
  }
  return byProperty.get(property);
}

/** The property of a finding's statement, or else the key of the JSON string that it points at. */
function propertyOf({ edge, span }: Finding): string {
  if (edge) return edge.predicate;
  return span instanceof JsonNode && span.kind === 'string' ? SCHEMA + (span.key ?? span.parent?.key ?? '') : '';
}

function describes({ code, types, under, text }: Usage, finding: Finding): boolean {
  if (code !== finding.rule.code) return false;
  const { edge } = finding;
  const node = code === 'unexpected-class' ? edge?.target : edge?.subject;
  if (types && !node?.types.some((type) => types.includes(termName(type)))) return false;
  if (under && !under.split(' ').includes(termName(node?.parent?.predicate ?? ''))) return false;
  return !text || text.test(edge?.value.value ?? '');
}

/** The texts that may show whose document a graph is. */
function signsOf(graph: Graph, { jsonBlocks }: ParsedDocument): string[] {
  const signs = new Set<string>();
  for (const block of jsonBlocks.flatMap(({ items }) => items)) {
    const context = block.get('@context');
    if (context) signs.add(jsonText(context));
  }
  for (const { predicate, edges } of graph.nodes.flatMap(({ groups }) => groups)) {
    signs.add(predicate);
    if (predicate.endsWith('/conformsTo')) for (const { value } of edges) signs.add(value.value);
  }
  return [...signs];
}

const signsByGraph = new WeakMap<Graph, string[]>();

/** Whether a finding is only about a usage of the community whose document this is. Those of reading go with the first graph. */
export function isCommunityUsage(finding: Finding, { document, options }: RuleContext): boolean {
  const usages = usagesOf(propertyOf(finding))?.filter((usage) => describes(usage, finding));
  if (!usages?.length) return false;
  const graph = finding.edge?.subject.graph ?? (document.graphs[0] as Graph);
  const signs = signsByGraph.get(graph) ?? signsOf(graph, document);
  signsByGraph.set(graph, signs);
  return usages.some(({ of }) =>
    of === 'google' ? options.profiles?.includes(of) : signs.some((sign) => MARKS[of].test(sign)),
  );
}
