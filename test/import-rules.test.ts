import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

// Named as tests, which are linted without a TypeScript project and so need not exist.
async function isRefused(folder: string, imported: string) {
  const [{ messages }] = await eslint.lintText(`import '${imported}';\n`, { filePath: `${folder}/a.test.ts` });
  return messages.some(({ ruleId }) => ruleId === 'no-restricted-imports');
}

it.each([
  ['lib/rating', '@/lib/db/client', true],
  ['lib/charges', '../db/generated/client', true],
  ['lib/tariffs/schema', '@prisma/client', true],
  ['lib/money', 'next/headers', true],
  ['lib/calls', '@/app/layout', true],
  ['lib/calls', '@/lib/db/client', false],
  ['lib/rating', '@/lib/money/money', false],
])('%s importing %s: refused is %s', async (folder, imported, refused) => {
  expect(await isRefused(folder, imported)).toBe(refused);
});
