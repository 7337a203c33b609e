import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import layers from './scripts/lint-layers.js';
import returns from './scripts/lint-returns.js';

export default typescript.config(
  { ignores: ['**/dist/', 'shapes/', 'test/fixtures/'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts', 'playground/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['scripts/**/*.{js,cjs}'],
    plugins: { project: { rules: { returns } } },
    rules: { 'project/returns': 'error' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/**/*.ts', 'playground/**/*.ts'],
    ignores: ['**/*.d.ts'],
    plugins: { project: { rules: { layers } } },
    rules: { 'project/layers': 'error' },
  },
  {
    // The core also runs in a browser.
    files: ['src/**/*.ts'],
    ignores: ['src/node/**', 'src/editor/**', 'src/cli/**', 'src/vscode/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer'],
    },
  },
);
