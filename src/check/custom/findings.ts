import type { Engine } from '../../engine/engine.js';
import type { ShapeResult } from '../../engine/results.js';
import { edgeOf } from '../../engine/value.js';
import type { Finding } from '../../model/finding.js';
import type { Edge } from '../../model/graph.js';
import { SH } from '../../model/namespaces.js';
import type { Severity } from '../../model/report.js';
import type { Resource } from '../../model/terms.js';
import type { ShapeStore } from '../../shapes/rdf/store.js';
import { sentenceOf } from './wording.js';
import { PROFILE_RULES } from '../../rules/profiles.js';

const SEVERITIES = new Map<string | undefined, Severity>([
  [`${SH}Warning`, 'warning'],
  [`${SH}Info`, 'info'],
]);

/** The statement that leads to the value at fault: the last one, on a longer path. */
function edgeAtEnd({ focus, at, path, answer }: ShapeResult): Edge | undefined {
  if (answer && at && at !== focus) return edgeOf(at);
  if (path) return at && at !== focus ? edgeOf(at) : undefined;
  return focus.target?.outgoing ? undefined : (edgeOf(focus) ?? focus.target?.references[0]?.edges[0]);
}

/** A result as a finding, placed at the value at fault, at a key that is too many, or else at the focus node. */
export function findingOf(result: ShapeResult, store: ShapeStore, engine: Engine): Finding {
  const { focus, shape, path, parameter, at, answer } = result;
  const [node, source] = [focus.target, shape.source as Resource];
  const property = typeof path === 'string' ? path : undefined;
  const surplus = parameter === 'maxCount' && property ? node?.out(property)[shape.maxCount ?? 0] : undefined;
  const edge = surplus ?? edgeAtEnd(result);
  // A query may find its value anywhere, and the statement that has it then only gives the place.
  const isElsewhere = !path && answer !== undefined && at !== focus;
  const ownEdge = (path ? edge?.subject === node : !isElsewhere) ? edge : undefined;
  const isKeyAtFault = parameter === 'closed' || surplus?.index === 0;
  return {
    rule: { ...PROFILE_RULES['own-shape-broken'], level: SEVERITIES.get(store.object(source, `${SH}severity`)?.value) },
    message: sentenceOf(result, store, engine),
    node: path || !ownEdge ? node : undefined,
    edge: ownEdge,
    span: isKeyAtFault ? edge?.statement.key : (edge ?? (node ? undefined : edgeOf(focus)))?.statement.value,
    property,
    propertyPath: property ? undefined : path,
    value: at?.value ?? (path || node ? undefined : focus.value),
    expected: parameter === 'class' || parameter === 'datatype' ? [shape[parameter] as string] : undefined,
    shape: source.termType === 'NamedNode' ? source.value : undefined,
    constraint:
      answer?.constraint.component ??
      `${SH}${parameter.replace(/^./, (letter) => letter.toUpperCase())}ConstraintComponent`,
  };
}
