import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importsPointDown } from './scripts/imports-point-down.mjs';

/** Bottom first. A folder imports only from those before it. */
const FLOORS = [
  ...['dom', 'platform', 'haptics', 'retain', 'motion', 'shape'].map((name) => `base/${name}`),
  ...['settings', 'style', 'content', 'positioning', 'layers', 'triggers', 'anchors', 'lists'].map(
    (name) => `core/${name}`,
  ),
  ...['anchored', 'mention', 'lift', 'dialog', 'sheet', 'toast', 'entry'].map((name) => `views/${name}`),
  'elements',
  'define',
  'react',
  'testing',
];

export default [
  {
    ignores: [
      '**/dist',
      '**/.cache',
      '**/node_modules',
      'test/react/next',
      'test/frameworks/*/Recipe.*',
      'test/unit/recipe.spec.js',
    ],
  },
  js.configs.recommended,
  ...typescript.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    plugins: { project: { rules: { 'imports-point-down': importsPointDown } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { group: ['@floating-ui/*'], message: 'Only src/core/positioning imports Floating UI.' },
          ],
        },
      ],
      'project/imports-point-down': ['error', FLOORS],
    },
    settings: { wc: { elementBaseClasses: ['LitElement'] } },
  },
  { files: ['src/core/positioning/**'], rules: { 'no-restricted-imports': 'off' } },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
];
