import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path/posix';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { LAYERS } from '../eslint.config.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const eslint = new ESLint();

// Named as JavaScript, which is linted without a TypeScript project and so need not exist.
async function breaks(rule: string, folder: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `${folder}/a.js` });
  return messages.some(({ ruleId }) => ruleId === rule);
}

it.each([
  ['lib/rating', '@/lib/db/client', true],
  ['lib/charges', '../db/generated/client', true],
  ['lib/tariffs/schema', '@prisma/client', true],
  ['lib/money', 'next/headers', true],
  ['lib/calls', '@/app/layout', true],
  ['lib/calls', '@/lib/billing/run-bill', true],
  ['app/_ui', '@/app/(office)/navigation', true],
  ['lib/billing', '@/lib/calls/load-usage', false],
  ['lib/cli', '@/lib/server/serve', false],
  ['lib/calls', '@/lib/db/client', false],
  ['lib/rating', '@/lib/money/money', false],
])('%s importing %s: refused is %s', async (folder, imported, refused) => {
  expect(await breaks('no-restricted-imports', folder, `import '${imported}';`)).toBe(refused);
});

it.each([
  ['db.subscriber.findMany();', true],
  ['visit.db.$queryRaw`SELECT 1`;', true],
  ['listSubscribers(visit.db);', false],
])('a page that holds %s is refused: %s', async (code, refused) => {
  expect(await breaks('no-restricted-syntax', 'app/(office)', code)).toBe(refused);
});

it('places every folder of lib in one layer', () => {
  const folders = readdirSync(path.join(ROOT, 'lib'), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(LAYERS.flat().sort()).toEqual(folders.map(({ name }) => name).sort());
});

type Edge = [from: string, to: string];
const moduleOf = (file: string) => file.replace(/\.(tsx?|js)$/, '');

/** Imports of types and `import()` count too. */
function importsOf(file: string): Edge[] {
  return ts
    .preProcessFile(readFileSync(path.join(ROOT, file), 'utf8'))
    .importedFiles.map(({ fileName }) => fileName)
    .filter((name) => /^(@\/|\.)/.test(name))
    .map((name) => (name.startsWith('@/') ? name.slice(2) : path.join(path.dirname(file), name)))
    .map((target) => [moduleOf(file), moduleOf(target)]);
}

function findCycle(edges: Edge[]): string[] | null {
  const cleared = new Set<string>();
  function visit(node: string, trail: string[]): string[] | null {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (cleared.has(node)) return null;
    for (const [from, to] of edges) {
      const cycle = from === node && visit(to, [...trail, node]);
      if (cycle) return cycle;
    }
    cleared.add(node);
    return null;
  }
  return edges.reduce<string[] | null>((found, [from]) => found ?? visit(from, []), null);
}

const imports = ['app', 'lib']
  .flatMap((top) => readdirSync(path.join(ROOT, top), { recursive: true }).map((name) => `${top}/${name}`))
  .filter((file) => /(?<!\.test)\.(tsx?|js)$/.test(file) && !file.startsWith('lib/db/generated/'))
  .flatMap(importsOf);

it('has no cycle of files, and would see one', () => {
  expect(findCycle(imports)).toBeNull();
  expect(findCycle([...imports, ['lib/money/money', 'lib/money/vat']])).toContain('lib/money/vat');
});

it('has no cycle among the folders of lib, and would see one', () => {
  const between = imports
    .filter(([from]) => from.startsWith('lib/'))
    .map((edge) => edge.map((file) => file.split('/')[1]) as Edge)
    .filter(([from, to]) => from !== to);
  expect(findCycle(between)).toBeNull();
  expect(findCycle([...between, ['dunning', 'billing']])).toContain('billing');
});
