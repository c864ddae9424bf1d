import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'test/**', 'e2e/**'];

/** The folders of lib/, from the ground up, as docs/architecture.md describes them. */
export const LAYERS = [
  'text collections money calendar numbering paging',
  'config log secrets processes build db files',
  'tariffs rating rate-decks',
  'audit jobs work backup',
  'subscribers settings contract-history charges networks calls documents payments',
  'ksef exports itemised printing delivery downloads',
  'contracts signing contract-imports numbers sender-ids restrictions termination limits complaints',
  'auth search advisor price-list tariff-drafts switch',
  'call-imports billing dunning cashier interest uploads templates requests check privacy daily',
  'overview dashboard portal api pdf-process worker server demo cli',
].map((layer) => layer.split(' '));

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
const ROUTES = { regex: '^(@/app/|(\\.\\./)+)\\(', message: 'What all pages share knows none of them.' };
const QUERY = {
  selector: 'MemberExpression:matches([object.name=/^(db|tx)$/], [object.property.name="db"])',
  message: 'A page or an action holds no query: it hands db to a function of lib.',
};

/** @param {string} folder */
function importRulesOf(folder) {
  const level = LAYERS.findIndex((layer) => layer.includes(folder.split('/')[0]));
  const above = LAYERS.slice(level + 1).flat();
  const upwards = {
    regex: `^@/lib/(${above.join('|')})/`,
    message: 'Imports run one way: that folder is in a higher layer.',
  };
  const patterns = [APP, upwards, ...(PURE.includes(folder) ? [DATABASE, NEXT] : [])];
  return { files: [`lib/${folder}/**`], ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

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
  [...LAYERS.flat(), ...PURE].map(importRulesOf),
  { files: ['app/_*/**'], rules: { 'no-restricted-imports': ['error', { patterns: [ROUTES] }] } },
  { files: ['app/**'], ignores: TESTS, rules: { 'no-restricted-syntax': ['error', QUERY] } },
  // Playwright reads a fixture's needs from its first parameter, which must be a pattern even when empty.
  {
    files: ['e2e/**', 'test/install/**'],
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
);
