import { pathToFileURL } from 'node:url';
import { ensureBundle } from '../lib/build/bundle.js';
import { ROOT } from './root.js';

process.env.IMPULS_ROOT = ROOT;

/** @type {typeof import('../bench/bench')} */
const { runBench } = await import(pathToFileURL(await ensureBundle(ROOT, 'bench/bench.ts')).href);
await runBench(process.argv.slice(2));
