import { readFileSync } from 'node:fs';

/** Our large tables: the vocabulary, its descriptions, and the packed profiles. */
export const TABLE = /[\\/](?:vocab[\\/]schemaorg|dist[\\/]descriptions|compiled[\\/][\w-]+)\.json$/;

/**
 * An esbuild plugin that keeps them as JSON text, which is parsed faster than the same object in code.
 * @type {import('esbuild').Plugin}
 */
export const parsedJson = {
  name: 'parsed JSON',
  setup(hooks) {
    hooks.onLoad({ filter: TABLE }, ({ path }) => {
      const text = JSON.stringify(JSON.parse(readFileSync(path, 'utf8')));
      return { contents: `export default JSON.parse(${JSON.stringify(text)});` };
    });
  },
};
