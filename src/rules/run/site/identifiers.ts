// One identifier on things with different names.
import type { Edge, GraphNode } from '../../../model/graph.js';
import { merged } from '../../../model/merged.js';
import { localName } from '../../../model/namespaces.js';
import { quote } from '../../../model/phrases.js';
import { termIri } from '../../../vocabulary/vocabulary.js';
import type { RuleContext } from '../../context.js';
import type { RunRule } from '../rule.js';
import { pages, siteRule } from './declare.js';
import { isSameName, namesOf } from './names.js';
import { idKey, idOf, isAny, statedPlaceOf, thingsOf } from './place.js';
import { oddOnesOut, whereIs, type Claim } from './tally.js';

/** A longer list adds time and memory, and its things have pages of their own. */
const MOST_OF_A_PAGE = 50;
const GTINS = ['gtin', 'gtin8', 'gtin12', 'gtin13', 'gtin14'].map(termIri);
/** Owners have rules of their own, and the name of the others is a label or a caption that each page may choose. */
const NOT_NAMED_ONCE = ['Organization', 'WebSite', 'MediaObject', 'ListItem', 'ItemList', 'WebPageElement'];

/** An identifier of a thing, where it is written, and how a message names it. */
interface Identifier {
  key: string;
  subject: string;
  edge?: Edge;
}

/** Variants often bear the identifier of their group. These forms make them agree with each other, and with no name. */
function formsOfVariant(node: GraphNode, [name = '']: string[]): string[] {
  const has = (property: string): boolean => node.out(termIri(property)).length > 0;
  if (node.in(termIri('hasVariant')).length || has('isVariantOf') || has('inProductGroupWithID')) return ['*'];
  // "Red lamp" and "Blue lamp" have a word in common.
  return has('color') || has('size') ? name.split(' ').map((word) => `*${word}`) : [];
}

function rule(
  declaration: Pick<RunRule, 'name' | 'description' | 'example'>,
  identifierOf: (node: GraphNode, context: RuleContext) => Identifier | undefined,
): RunRule<Claim> {
  return siteRule({
    ...declaration,
    *collect(context) {
      let count = 0;
      for (const node of thingsOf(context)) {
        const identifier = identifierOf(node, context);
        const names = identifier && namesOf(node, context);
        if (!identifier || !names) continue;
        const { key, subject, edge = names.edge } = identifier;
        const forms = [...names.forms, ...formsOfVariant(node, names.forms)];
        const claim = { key: `${names.language} ${key}`, subject, shown: quote(names.edge.value.value), forms };
        yield { edge, value: edge.value, data: merged(claim, { place: statedPlaceOf(context) }) };
        if (++count === MOST_OF_A_PAGE) return;
      }
    },
    start: (run) => ({
      ...oddOnesOut(
        run,
        isSameName,
        ({ subject, shown }, other) =>
          `The ${subject} stands for ${shown} here, and for ${other.shown} on ${whereIs(other)}; each thing needs its own.`,
      ),
      // Most identifiers stand on one page, and no later one would settle them.
      isSettled: () => true,
    }),
  });
}

function codeOf(node: GraphNode, properties: string[], context: RuleContext): Identifier | undefined {
  const edge = properties
    .flatMap((property) => node.out(property))
    .find((each) => !each.target && context.isSound(each));
  const key = edge?.value.value.trim();
  return edge && key ? { key, subject: `${localName(edge.predicate)} ${quote(key)}`, edge } : undefined;
}

const products = (first: object, second: object): object[] => [
  { '@type': 'Product', name: 'Lamp', ...first },
  { '@type': 'Product', name: 'Chair', ...second },
];
const withProducts = (property: string, first: string, second: string): RunRule['example'] =>
  pages(
    products({ [property]: first }, { [property]: first }),
    products({ [property]: first }, { [property]: second }),
  );

const SKU = [termIri('sku')];

export const IDENTIFIER_RULES: readonly RunRule<Claim>[] = [
  rule(
    {
      name: 'sku-of-another-product',
      description: 'Pages of one site give one `sku` to products with different names.',
      example: withProducts('sku', 'A1', 'B2'),
    },
    (node, context) => codeOf(node, SKU, context),
  ),
  rule(
    {
      name: 'gtin-of-another-product',
      description: 'Pages of one site give one GTIN to products with different names.',
      example: withProducts('gtin13', '4006381333931', '9780201379624'),
    },
    (node, context) => {
      const code = codeOf(node, GTINS, context);
      return code && { ...code, key: code.key.padStart(14, '0') };
    },
  ),
  rule(
    {
      name: 'id-of-another-thing',
      description: 'Pages of one site give one `@id` to things of one type with different names.',
      example: withProducts('@id', 'https://example.com/#lamp', 'https://example.com/#chair'),
    },
    (node, context) => {
      const id = idOf(node, context);
      // A breadcrumb names a page in its own words.
      if (!id || node.in(termIri('item')).length || isAny(node, NOT_NAMED_ONCE, context)) return undefined;
      return { key: `${node.types[0]} ${idKey(id)}`, subject: `@id ${quote(id)}` };
    },
  ),
];
