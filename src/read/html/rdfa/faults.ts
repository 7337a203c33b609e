// RDFa that is written so that readers lose what it says, or do not know what it is about.
import { canonicalIri, localName, RDF_TYPE, SCHEMA } from '../../../model/namespaces.js';
import { quote } from '../../../model/phrases.js';
import type { Source } from '../../../model/source.js';
import type { Statement } from '../../../model/statement.js';
import { termKey } from '../../../model/terms.js';
import { RDFA_RULES } from '../../../rules/reading/rdfa.js';
import type { Reading } from '../../reading.js';
import type { MarkedElement } from '../page-data.js';
import { enclosing, lostText, namesItsWhole, unlinkedPart } from '../parts.js';

/** What the RDFa of a page says about the node of an element with `typeof`. */
interface Typed {
  types: string[];
  isValue: boolean;
  hasProperties: boolean;
  namesItsWhole: boolean;
}

const RESOURCES = ['about', 'resource', 'href', 'src'];

/** The elements that give a type to a node with no name. */
function typedElements(statements: Statement[]): Map<MarkedElement, Typed> {
  const byElement = new Map<MarkedElement, Typed>();
  const byNode = new Map<string, Typed>();
  for (const { subject, predicate, object, key } of statements) {
    if (predicate.value !== RDF_TYPE || !(key as MarkedElement).attributes.has('typeof')) continue;
    const typed = byElement.get(key as MarkedElement) ?? {
      types: [],
      isValue: false,
      hasProperties: false,
      namesItsWhole: false,
    };
    typed.types.push(object.value);
    byElement.set(key as MarkedElement, typed);
    if (subject.termType === 'BlankNode') byNode.set(subject.value, typed);
  }
  for (const { subject, predicate, object } of statements) {
    const value = object.termType === 'BlankNode' && byNode.get(object.value);
    if (value) value.isValue = true;
    const owner = subject.termType === 'BlankNode' && predicate.value !== RDF_TYPE && byNode.get(subject.value);
    if (!owner) continue;
    owner.hasProperties = true;
    owner.namesItsWhole ||= namesItsWhole(predicate.value);
  }
  return byElement;
}

/** Reports the parts that are connected to nothing, and the things whose text is lost. */
export function reportNesting({ findings, source }: Reading, statements: Statement[]): void {
  const elements = typedElements(statements);
  for (const [element, typed] of elements) {
    if (!element.parent || RESOURCES.some((name) => element.attributes.has(name))) continue;
    const outer = enclosing(element, elements);
    const outerTypes = outer && elements.get(outer)?.types;
    const finding = typed.isValue
      ? !typed.hasProperties &&
        element.children.length === 0 &&
        lostText(element, typed.types, source as Source, 'property')
      : outerTypes && !typed.namesItsWhole && unlinkedPart(element, typed.types, outerTypes, 'property');
    if (finding) findings.push(finding);
  }
}

/** Reports the first of the properties that lie in no `typeof`, unless something else gives the page a type. */
export function reportUntyped({ findings, statements }: Reading, loose: Statement[]): void {
  const first = loose.find(({ predicate }) => canonicalIri(predicate.value).startsWith(SCHEMA));
  const page = first && termKey(first.subject);
  if (!first || statements.some(({ subject, predicate }) => predicate.value === RDF_TYPE && termKey(subject) === page))
    return;
  const message = `The property ${quote(localName(canonicalIri(first.predicate.value)))} lies in no typeof, so readers do not know what kind of thing it describes; add typeof to an element around it.`;
  findings.push({ rule: RDFA_RULES['missing-typeof'], message, span: first.key });
}
