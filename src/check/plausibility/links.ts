// Faults of URLs that show only beside the page's address, or in the markup as it was written.
import { relativeLink, subjectOf } from '../../mapper/sentences.js';
import { writtenAttribute, writtenText } from '../../mapper/written.js';
import type { Finding } from '../../model/finding.js';
import type { Edge } from '../../model/graph.js';
import { intern } from '../../model/intern.js';
import { resolveLink } from '../../model/iri.js';
import { JsonNode } from '../../model/json-tree.js';
import { localName, SCHEMA } from '../../model/namespaces.js';
import type { Plan } from '../../shapes/plan.js';
import { hostOf, isLocalHost } from '../../values/hosts.js';
import { IMAGES, LAZY_SOURCE } from '../../values/rules/placeholders.js';
import type { Range } from '../../vocabulary/range.js';
import type { Inspection } from './inspection.js';
import { ruleOfCode } from '../../model/rule.js';

const [SAME_AS, URL_TEMPLATE] = ['sameAs', 'urlTemplate'].map((name) => intern(SCHEMA + name));
const TAKES_IMAGE = new Set(IMAGES.map((name) => intern(SCHEMA + name)));
/** Images that may be real, but stand in for another where their element has one waiting. */
const MAY_STAND_IN = /^data:|(?:placeholder|loading|loader|spinner|lazy|blank|transparent|gr[ae]y)[^/]*$/i;

function standInFault({ value, statement }: Edge, property: string, { context }: Inspection): Finding | undefined {
  const { document } = context;
  if (document.format !== 'html' || !TAKES_IMAGE.has(property) || statement.value instanceof JsonNode) return undefined;
  const real = MAY_STAND_IN.test(value.value) && writtenAttribute(LAZY_SOURCE, statement.value, document)?.trim();
  if (
    !real ||
    MAY_STAND_IN.test(real) ||
    resolveLink(writtenAttribute('src', statement.value, document) ?? '', document.base) !== value.value
  )
    return undefined;
  return {
    rule: ruleOfCode('placeholder-value'),
    message: `${subjectOf(property, value)} only stands in until a script loads the real image; give the URL of the real image.`,
    suggestion: real,
    replaces: writtenText(statement.object, statement.value, document),
  };
}

function hostFault({ value }: Edge, property: string, inspection: Inspection): Finding | undefined {
  const host = inspection.isPublic && hostOf(value.value);
  if (!host) return undefined;
  if (isLocalHost(host))
    return {
      rule: ruleOfCode('placeholder-value'),
      message: `${subjectOf(property, value)} is a local address, which visitors of this page cannot reach; give the public URL.`,
    };
  if (/[.:{]/.test(host)) return undefined;
  return {
    rule: ruleOfCode('nonstandard-value'),
    message: `${subjectOf(property, value)} has a host name with no domain such as .com, so it cannot exist on the web.`,
  };
}

/** A link such as `href="InStock"` or `href="@handle"`, which leads to a page of the site. */
function relativeFault(
  edge: Edge,
  property: string,
  range: Range,
  { context, vocabulary }: Inspection,
): Finding | undefined {
  const { value, target, statement } = edge;
  if (range.enumerations.length === 0 && property !== SAME_AS) return undefined;
  if (!target || target.outgoing || value.value.startsWith(SCHEMA)) return undefined;
  const name = localName(value.value);
  const member = range.enumerations
    .flatMap((each) => vocabulary.membersOf(each))
    .find(({ iri }) => localName(iri) === name);
  const isHandle = property === SAME_AS && name.startsWith('@');
  if ((!member && !isHandle) || writtenText(statement.object, statement.value, context.document) !== name)
    return undefined;
  const message = relativeLink(localName(property), name, member ? 'value' : 'profile');
  return { rule: ruleOfCode('nonstandard-value'), message, suggestion: member?.iri, replaces: member && name };
}

/** Checks a value that may be a URL. */
export function checkLink(edge: Edge, { predicate, subject }: Edge, { range }: Plan, inspection: Inspection): void {
  if (!range) return;
  const isUrl = edge.target || range.forms.includes('URL') || range.indirectLiterals || predicate === URL_TEMPLATE;
  const fault =
    isUrl &&
    (hostFault(edge, predicate, inspection) ??
      standInFault(edge, predicate, inspection) ??
      relativeFault(edge, predicate, range, inspection));
  if (fault) inspection.report(edge, { ...fault, node: subject, property: predicate });
}
