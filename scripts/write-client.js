import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { SHIPPED_CLIENT } from '../lib/build/prisma-client.js';
import { ROOT } from './root.js';
import { compileShippedClient } from './shipped-client.js';

const folder = path.join(ROOT, SHIPPED_CLIENT);
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(await compileShippedClient(ROOT)))
  writeFileSync(path.join(folder, name), text);
