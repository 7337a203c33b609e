// TypeScript declares every module of the source. Users need only those that the public entries lead to, and the many
// small files of the rest would take 2 MB of every install.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

const RELATIVE_IMPORT = /(?:from|import)\s*\(?['"](\.[^'"]*)\.js['"]/g;

/**
 * Removes the declarations in a folder that no entry imports.
 * @param {string} folder
 * @param {string[]} entries Their paths in the folder, without an extension.
 * @returns {void}
 */
export function pruneTypes(folder, entries) {
  const needed = new Set(entries.map((entry) => join(folder, `${entry}.d.ts`)));
  for (const file of needed)
    for (const [, path] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const imported = join(dirname(file), `${path}.d.ts`);
      if (existsSync(imported)) needed.add(imported);
    }
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = join(folder, name);
    if (file.endsWith('.d.ts') && !needed.has(file)) rmSync(file);
  }
}
