#!/usr/bin/env node
import { accessSync, constants } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ensureBundle } from '../lib/build/bundle.js';
import { ensureWorkingFolder } from '../lib/build/working-copy.js';

const installed = path.resolve(fileURLToPath(import.meta.url), '../..');

// After `sudo -u` the working folder is often closed to this user, and the compiler and the job queue fail there.
try {
  accessSync(process.cwd(), constants.X_OK);
} catch {
  process.chdir('/');
}

try {
  const root = await ensureWorkingFolder(installed);
  process.env.IMPULS_ROOT = root;
  /** @type {typeof import('../lib/cli/main')} */
  const { main } = await import(pathToFileURL(await ensureBundle(root, 'lib/cli/main.ts')).href);
  await main(process.argv.slice(2));
} catch (error) {
  const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
  const advice = code?.endsWith('MODULE_NOT_FOUND') ? `\nRun "npm ci" in ${installed}, or install it again.` : '';
  console.error(`impuls: cannot start: ${message}${advice}`);
  process.exitCode = 1;
}
