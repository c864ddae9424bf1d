import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SHIPPED_CLIENT } from '@/lib/build/prisma-client';
import { ROOT } from './root';
import { compileShippedClient } from './shipped-client';

test('the client that an installed Impuls uses is the one generated from the schema', async () => {
  const stale = Object.entries(await compileShippedClient(ROOT))
    .filter(([name, text]) => readFileSync(path.join(ROOT, SHIPPED_CLIENT, name), 'utf8') !== text)
    .map(([name]) => name);
  expect(stale, 'Run "npm run client" and commit prisma/client.').toEqual([]);
});
