import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const floatingUi = { group: ['@floating-ui/*'], message: 'Only src/positioning imports Floating UI.' };
const upward = { group: ['**/elements/**', '**/define/**'], message: 'Imports point downward only.' };

export default [
  { ignores: ['**/dist', '**/.cache', '**/node_modules'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      ...forbid(floatingUi, upward),
    },
    settings: { wc: { elementBaseClasses: ['LitElement'] } },
  },
  { files: ['src/{elements,define}/**', 'src/*.ts'], rules: forbid(floatingUi) },
  { files: ['src/positioning/**'], rules: forbid(upward) },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
];
