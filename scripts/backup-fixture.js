import { pathToFileURL } from 'node:url';
import { ensureBundle } from '../lib/build/bundle.js';
import { readManifest } from '../lib/build/dependencies.js';
import { ROOT } from './root.js';

process.env.IMPULS_ROOT = ROOT;

/** @type {typeof import('../test/backups/write-fixture')} */
const { writeFixture } = await import(pathToFileURL(await ensureBundle(ROOT, 'test/backups/write-fixture.ts')).href);
await writeFixture(readManifest(ROOT).version);
