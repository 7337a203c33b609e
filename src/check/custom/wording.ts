import type { Engine } from '../../engine/engine.js';
import { resultsOf, type ShapeResult } from '../../engine/results.js';
import { localName, SH } from '../../model/namespaces.js';
import { shorten } from '../../model/phrases.js';
import { termText, type Resource, type Term } from '../../model/terms.js';
import { demandOf, valueText } from '../../shapes/demands.js';
import { pathText } from '../../shapes/path.js';
import type { ShapeStore } from '../../shapes/rdf/store.js';

/** What a result says, as a clause: `price must be a number above 0, but is -1`. */
function clauseOf({ shape, parameter, path, at, answer }: ShapeResult, store: ShapeStore): string {
  const literal = at?.value.termType === 'Literal' ? at.value : undefined;
  const subject = path ? pathText(path) : literal ? 'the value' : 'the node';
  const found = literal && !['closed', 'node'].includes(parameter) ? `, but is ${valueText(literal)}` : '';
  if (answer) {
    const { component } = answer.constraint;
    const what = component.startsWith(SH) ? 'a SPARQL constraint' : `the constraint ${localName(component)}`;
    return `${subject} must meet ${what} of ${store.describe(shape.source as Resource)}${found}`;
  }
  return `${subject} ${demandOf(shape, parameter, store)}${found}`;
}

/** The `sh:message` of the query or the shape, in English if it has several, on one line and with its variables filled in. */
function ownMessage({ shape, focus, path, at, answer }: ShapeResult, store: ShapeStore): string | undefined {
  const source = shape.source as Resource;
  const text = (term: Term | undefined): string | undefined => term && shorten(termText(term));
  const variables: Record<string, string | undefined> = {
    ...Object.fromEntries(Array.from(answer?.solution ?? [], ([name, term]) => [name, text(term)])),
    this: text(focus.value),
    value: text(at?.value),
    path: path && pathText(path),
    PATH: path && pathText(path),
  };
  return (answer?.solution.get('message')?.value ?? answer?.constraint.message ?? store.message(source))
    ?.replace(
      /\{[$?](\w+)\}/g,
      (written, name: string) =>
        (Object.hasOwn(variables, name) ? variables[name] : text(store.object(source, SH + name))) ?? written,
    )
    .replace(/\s+/g, ' ');
}

/** The sentence of a result. One of `sh:node` says nothing by itself, so the first cause under it is added. */
export function sentenceOf(result: ShapeResult, store: ShapeStore, engine: Engine): string {
  const own = ownMessage(result, store);
  if (own) return own;
  const { parameter, shape, at } = result;
  const [cause] = parameter === 'node' && shape.node && at ? resultsOf(engine, shape.node, at, new Map()) : [];
  const because = cause ? `: ${ownMessage(cause, store) || clauseOf(cause, store)}` : '';
  return `${clauseOf(result, store).replace(/^the /, 'The ')}${because}`.replace(/\.?$/, '.');
}
