import { pathToFileURL } from 'node:url';
import { ensureBundle } from '../lib/build/bundle.js';
import { ROOT } from './root.js';

process.env.IMPULS_ROOT = ROOT;

try {
  /** @type {typeof import('./write-migration')} */
  const { writeMigration } = await import(pathToFileURL(await ensureBundle(ROOT, 'scripts/write-migration.ts')).href);
  await writeMigration(process.argv.slice(2));
  await import('./write-client.js');
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
