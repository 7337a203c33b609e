// The ESLint rule that keeps imports running one way, types included. docs/architecture.md draws the layers.
import { dirname, relative, resolve, sep } from 'node:path';

/** From the ground up. A part may import those before it. */
const LAYERS = [
  ...[
    'model',
    'vocabulary',
    'values',
    'rules/context',
    'rules/reading',
    'rules/vocabulary',
    'rules/profiles',
    'rules/value',
  ],
  ...['read', 'setup', 'shapes', 'engine', 'mapper', 'rules/graph', 'rules/page', 'rules/run'],
  ...[
    'check/schema',
    'check/values',
    'check/graph',
    'check/datatypes',
    'check/page',
    'check/served',
    'check/custom',
    'check/profiles',
    'check/rivals',
    'check/template',
    'check/standing',
  ],
  ...['rules/registry', 'rules/names'],
  ...['write', 'export', 'normalize', 'explain', 'inspect', 'fix', 'assist'],
  ...['pipeline', 'validator', 'index', 'report', 'compare', 'matchers', 'node', 'editor', 'cli', 'vscode'],
].map((part) => `src/${part}`);

/** The public entry, and the makers of elements, which it shares with the HTML report. */
const FOR_PLAYGROUND = ['src/index.js', 'src/report/html/page/dom.js'];

const ROOT = resolve(import.meta.dirname, '..');
/** @type {(file: string) => string} */
const pathOf = (file) => relative(ROOT, file).replaceAll(sep, '/');
/** @type {(path: string) => number} */
const layerOf = (path) => LAYERS.findIndex((layer) => path.replace(/\.[jt]s$/, '/').startsWith(`${layer}/`));

/**
 * @param {string} from
 * @param {string} to
 * @returns {string | undefined}
 */
function faultOf(from, to) {
  if (!to.startsWith('src/')) return undefined;
  if (from.startsWith('playground/'))
    return FOR_PLAYGROUND.includes(to) ? undefined : 'The playground uses the public entry alone: import src/index.js.';
  const [own, other] = [layerOf(from), layerOf(to)];
  if (own < 0 || other < 0) return `${own < 0 ? from : to} is in no layer; add its part to scripts/lint-layers.js.`;
  return other > own ? `${LAYERS[own]} lies below ${LAYERS[other]}, and cannot import it.` : undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export default {
  meta: { type: 'problem', schema: [] },
  create(context) {
    /**
     * @param {{ source?: import('estree').Expression | null }} node
     * @returns {void}
     */
    function check({ source }) {
      if (source?.type !== 'Literal' || typeof source.value !== 'string' || !source.value.startsWith('.')) return;
      const message = faultOf(pathOf(context.filename), pathOf(resolve(dirname(context.filename), source.value)));
      if (message) context.report({ node: source, message });
    }
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check };
  },
};
