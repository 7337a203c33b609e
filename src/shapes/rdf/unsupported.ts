// The engine skips what it cannot run. A user would take that for a pass, so such shapes are refused.
import { localName, SH } from '../../model/namespaces.js';
import { componentsIn, usesOf } from '../sparql/components.js';
import type { ShapeStore } from './store.js';

const DASH = 'http://datashapes.org/dash#';
const SH_IN_HTTPS = SH.replace('http', 'https');
const REMOVE = 'remove it, or set sh:deactivated true on the shape';

const words = (text: string): string[] => text.split(/\s+/);

/** What lies beyond SHACL Core and SHACL-SPARQL, by the predicate that brings it in. */
const FEATURES = new Map([
  [`${SH}js`, 'sh:js (SHACL-JS)'],
  ...words('rule values expression').map((name) => [SH + name, `sh:${name} (SHACL Advanced Features)`] as const),
  ...words(
    `closedByTypes coExistsWith hasValueIn hasValueWithClass indexed nonRecursive rootClass singleLine stem
    subSetOf symmetric uniqueValueForClass uriStart`,
  ).map((name) => [DASH + name, `dash:${name} (a DASH constraint)`] as const),
]);

/** Names all in the shapes that no query and no constraint of SHACL Core stands for. */
export function unsupportedIn(store: ShapeStore): string[] {
  const declared = new Set(componentsIn(store).flatMap(({ parameters }) => parameters.map(({ iri }) => iri)));
  return store.active.flatMap(({ subject, predicate: { value: iri }, object }) => {
    if (iri === `${SH}entailment`) return 'sh:entailment asks for inference, which cannot be run; remove it';
    if (iri.startsWith(SH_IN_HTTPS)) return `${store.describe(subject)} uses ${iri}, but the SHACL namespace is ${SH}`;
    const feature = !declared.has(iri) && !store.isDeactivated(object) && FEATURES.get(iri);
    return feature ? `${store.describe(subject)} uses ${feature}, which cannot be run; ${REMOVE}` : [];
  });
}

/** Names all SPARQL in shapes that must keep to SHACL Core. */
export function sparqlIn(store: ShapeStore): string[] {
  const direct = store.active
    .filter(({ predicate, object }) => /#(?:sparql|target)$/.test(predicate.value) && !store.isDeactivated(object))
    .filter(({ predicate }) => predicate.value.startsWith(SH))
    .map(({ subject, predicate }) => `${store.describe(subject)} uses sh:${localName(predicate.value)}`);
  const byComponents = componentsIn(store).flatMap((component) =>
    usesOf(component, store).map(
      ([shape]) => `${store.describe(shape)} uses the custom constraint component ${localName(component.node.value)}`,
    ),
  );
  return [...direct, ...byComponents].map(
    (use) => `${use} (SHACL-SPARQL), and a profile runs only SHACL Core; move that shape to a file for --shapes`,
  );
}
