import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildIfStale } from './fingerprint.js';
import { ensurePrismaClient } from './prisma-client.js';

/**
 * In a process of its own, because esbuild cannot start from a folder that its user may not enter, as after `sudo -u`.
 * @param {string} root
 * @param {string} entry
 * @param {string} folder
 */
function compile(root, entry, folder) {
  // A missing installation is told by its error code, which a child process would not pass on.
  createRequire(import.meta.url).resolve('esbuild');
  const program = path.join(import.meta.dirname, 'compile.js');
  const { status, stderr } = spawnSync(process.execPath, [program, entry, folder], { cwd: root, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr.trim());
}

/**
 * Compiles a TypeScript program for Node, unless that has been done.
 * @param {string} root
 * @param {string} entry
 * @returns {Promise<string>} the file to import
 */
export async function ensureBundle(root, entry) {
  await ensurePrismaClient(root);
  const name = entry.replace(/\.ts$/, '').replaceAll('/', '-');
  const folder = path.join(root, 'dist', name);
  const inputs = ['lib', path.dirname(entry), 'package.json', 'tsconfig.json'];
  await buildIfStale(root, { name, inputs, stamp: `dist/${name}/fingerprint` }, () =>
    compile(root, `./${entry}`, folder),
  );
  return path.join(folder, 'entry.js');
}
