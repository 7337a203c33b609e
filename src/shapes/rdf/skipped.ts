// A SHACL engine skips a term that it does not know, so a misspelled constraint checks nothing and says nothing.
import { RDF_TYPE, SH } from '../../model/namespaces.js';
import { closest } from '../../model/nearest.js';
import type { Quad } from '../../model/terms.js';
import type { ShapeStore } from './store.js';
import { PARAMETERS } from './well-formed.js';

const words = (text: string): string[] => text.split(/\s+/);

/** The predicates that constrain nothing, or that lie beyond SHACL Core and are run or refused elsewhere. */
const HARMLESS = words(
  `name description order group defaultValue message labelTemplate shapesGraph suggestedShapesGraph alternativePath
  inversePath zeroOrMorePath oneOrMorePath zeroOrOnePath declare prefix namespace prefixes select ask construct update
  parameter optional validator nodeValidator propertyValidator returnType jsFunctionName jsLibrary jsLibraryURL
  subject predicate object condition resultAnnotation annotationProperty annotationValue annotationVarName
  filterShape nodes intersection union sparql target js rule values expression entailment`,
);
const PREDICATES = [...PARAMETERS.keys(), ...HARMLESS];

/** The predicates of a validation report, which may lie in the same file as the shapes. */
const OF_REPORTS = words(
  `conforms result shapesGraphWellFormed focusNode resultPath value sourceShape sourceConstraint
  sourceConstraintComponent detail resultMessage resultSeverity`,
);

const SEVERITIES = ['Violation', 'Warning', 'Info'];

const CLASSES = words(
  `Shape NodeShape PropertyShape PropertyGroup NodeKind Severity ValidationReport AbstractResult ValidationResult
  ConstraintComponent Parameter Parameterizable Validator PrefixDeclaration Target TargetType ResultAnnotation Function
  Rule TripleRule`,
);

const nameOf = (iri: string): string | undefined => (iri.startsWith(SH) ? iri.slice(SH.length) : undefined);

/** The `sh:` term of a triple that could be misspelled, and the names that are right in its place. */
function termIn({ subject, predicate, object }: Quad, store: ShapeStore): [string | undefined, string[]] {
  const name = nameOf(predicate.value);
  if (name === 'severity') return [nameOf(object.value), SEVERITIES];
  if (predicate.value === RDF_TYPE) return [nameOf(object.value)?.replace(/^(?:SPARQL|JS).*/, ''), CLASSES];
  const isOnShape = (): boolean => store.about(subject).some((each) => PARAMETERS.has(nameOf(each.predicate.value) ?? ''));
  return [name, name && OF_REPORTS.includes(name) && !isOnShape() ? OF_REPORTS : PREDICATES];
}

/** A part of some shapes that has no effect. */
export interface Skipped {
  /** Names the part and its shape. */
  clause: string;
  /** Whether it was meant as a target. The shape then misses nodes, so that no document is known to be unaffected. */
  isTarget: boolean;
}

function unknownTerm(quad: Quad, store: ShapeStore): Skipped | undefined {
  const [name, known] = termIn(quad, store);
  if (!name || known.includes(name)) return undefined;
  const meant = name === 'value' ? 'hasValue' : closest(name, known)[0];
  let fault = `uses sh:${name}, which ${OF_REPORTS.includes(name) ? 'belongs in a validation report' : 'is not in SHACL Core 1.0'}`;
  if (known === SEVERITIES) fault = `has the unknown severity sh:${name}`;
  return {
    clause: `${store.describe(quad.subject)} ${fault}${meant ? `; write sh:${meant}` : ''}`,
    isTarget: /^target/i.test(meant ?? name),
  };
}

function countOfNothing({ subject, predicate }: Quad, store: ShapeStore): Skipped | undefined {
  const name = nameOf(predicate.value) ?? '';
  if (!/^qualifiedM(?:in|ax)Count$/.test(name) || store.object(subject, `${SH}qualifiedValueShape`)) return undefined;
  return { clause: `${store.describe(subject)} has sh:${name} without sh:qualifiedValueShape`, isTarget: false };
}

/** The parts that SHACL gives no meaning. Each term is named once, with the first shape that has it. */
export function skippedIn(store: ShapeStore): Skipped[] {
  const byTerm = new Map<string, Skipped>();
  for (const quad of store.active) {
    const skipped = unknownTerm(quad, store) ?? countOfNothing(quad, store);
    if (!skipped) continue;
    const term = termIn(quad, store)[0] as string;
    if (!byTerm.has(term)) byTerm.set(term, skipped);
  }
  return [...byTerm.values()];
}
