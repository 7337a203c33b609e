import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import layers from '../../scripts/lint-layers.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { project: { rules: { layers } } },
  rules: { 'project/layers': 'error' },
};

test.each([
  ['src/read/a.ts', "import { a } from '../model/graph.js';", 0],
  ['src/model/a.ts', "import { a } from '../read/read.js';", 1],
  ['src/model/a.ts', "import type { A } from '../read/reading.js';", 1],
  ['src/model/a.ts', "type A = import('../read/reading.js').Reading;", 1],
  ['src/mapper/a.ts', "await import('../check/schema/index.js');", 1],
  ['src/fix/a.ts', "export * from '../index.js';", 1],
  ['src/elsewhere/a.ts', "import '../model/graph.js';", 1],
  ['playground/a.ts', "import '../src/index.js';", 0],
  ['playground/a.ts', "import '../src/report/html/page/dom.js';", 0],
  ['playground/a.ts', "import '../src/report/html/page/widgets.js';", 1],
  ['playground/a.ts', "import '../src/model/graph.js';", 1],
])('in %s, %s is %i faults', (file, code, faults) => {
  expect(new Linter().verify(code, config, file).map(({ ruleId }) => ruleId)).toEqual(
    Array(faults).fill('project/layers'),
  );
});
