import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'test/**', 'e2e/**'];
const PURE = [
  'text',
  'collections',
  'money',
  'calendar',
  'numbering',
  'rating',
  'tariffs/schema',
  'tariffs/checks',
  'charges',
];

const APP = { regex: '^(@/|(\\.\\./)+)app(/|$)', message: 'Imports run one way: app uses lib.' };
const DATABASE = {
  regex: '^((@/lib/|(\\.\\./)+)db|@prisma|prisma|pg|pg-copy-streams|graphile-worker)(/|$)',
  message: 'This folder is pure: it is given its data and touches no database.',
};
const NEXT = { regex: '^next(-[a-z]+)?(/|$)', message: 'This folder is pure: it knows nothing of the pages.' };

export default defineConfig(
  globalIgnores([
    '.next*',
    'dist',
    'data',
    'lib/db/generated',
    'prisma/client',
    'test-results',
    'playwright-report',
    'next-env.d.ts',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      // React takes an async function as a handler or a form action.
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: { attributes: false } }],
      '@typescript-eslint/return-await': ['error', 'error-handling-correctness-only'],
    },
  },
  { files: ['app/**'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['lib/**'], rules: { 'no-restricted-imports': ['error', { patterns: [APP] }] } },
  {
    files: PURE.map((folder) => `lib/${folder}/**`),
    rules: { 'no-restricted-imports': ['error', { patterns: [APP, DATABASE, NEXT] }] },
  },
  // Playwright reads a fixture's needs from its first parameter, which must be a pattern even when empty.
  {
    files: ['e2e/**', 'test/install/**'],
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
);
