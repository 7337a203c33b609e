// The categories of https://html.spec.whatwg.org/multipage/parsing.html#tree-construction

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

const BLOCKS =
  'address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form header hgroup li listing main menu nav ol p pre search section summary ul h1 h2 h3 h4 h5 h6';
const HTML_IN_FOREIGN = 'foreignobject desc title mi mo mn ms mtext';
const SCOPE = `html template table caption td th applet marquee object ${HTML_IN_FOREIGN}`;
const SPECIAL = `${BLOCKS} ${SCOPE} body button colgroup head noscript select tbody tfoot thead tr`;

/** Elements with no content and no end tag. */
export const VOID = setOf(
  'area base basefont bgsound br col embed frame hr image img input keygen link meta param source track wbr',
);
/** Elements whose start tag ends an open paragraph. */
export const ENDS_PARAGRAPH = setOf(`${BLOCKS} hr table xmp`);
/** Elements whose text a browser shows apart from the text around them. */
export const PARTS_TEXT = setOf(
  `${BLOCKS} br button caption hr legend optgroup option select table td textarea th tr xmp`,
);
/** Elements whose end tag ends the elements that are open inside them. */
export const STRUCTURAL = setOf(`${BLOCKS} applet button marquee object select`);
/** The parts of a table, whose end tags also end an open cell. */
export const TABLE_PARTS = setOf('table caption colgroup tbody tfoot thead tr td th');
/** Elements whose end tag may overlap with a block. */
export const FORMATTING = setOf('a b big code em font i nobr s small strike strong tt u');
/** The headings, whose end tags stand in for each other. */
export const HEADINGS = setOf('h1 h2 h3 h4 h5 h6');
/** What may stand in the head. Anything else starts the body. */
export const HEAD_CONTENT = setOf('base basefont bgsound link meta noframes noscript script style template title');
/** Elements of SVG and MathML that hold HTML. */
export const HOLDS_HTML = setOf(HTML_IN_FOREIGN);
/** Elements of HTML whose start tag ends SVG or MathML that was left open. */
export const ENDS_FOREIGN = setOf(
  'b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var',
);

/** The elements that a search for an open element does not look past, by the kind of search. */
export const SCOPES = {
  default: setOf(SCOPE),
  button: setOf(`${SCOPE} button`),
  list: setOf(`${SCOPE} ol ul`),
  table: setOf('html template table'),
  inline: setOf(SPECIAL),
  item: new Set([...setOf(SPECIAL)].filter((name) => !['address', 'div', 'p'].includes(name))),
} satisfies Record<string, ReadonlySet<string>>;

/** A kind of search for an open element. */
export type Scope = keyof typeof SCOPES;

const CELLS = ['td', 'th', 'caption', 'colgroup'];
const SECTIONS = [...CELLS, 'tr', 'tbody', 'thead', 'tfoot'];

/** The open elements that a start tag ends, besides a paragraph, and how far it looks for them. */
export const IMPLIED_ENDS: ReadonlyMap<string, { ends: string[]; scope: Scope }> = new Map(
  (
    [
      ['li', ['li'], 'item'],
      ['dd dt', ['dd', 'dt'], 'item'],
      ['td th', CELLS, 'table'],
      ['tr', [...CELLS, 'tr'], 'table'],
      ['tbody thead tfoot caption colgroup', SECTIONS, 'table'],
      ['button', ['button'], 'default'],
      ['option', ['option'], 'inline'],
      ['optgroup', ['option', 'optgroup'], 'inline'],
      ['rt rp', ['rt', 'rp'], 'inline'],
    ] satisfies [string, string[], Scope][]
  ).flatMap(([names, ends, scope]) => names.split(' ').map((name) => [name, { ends, scope }] as const)),
);
