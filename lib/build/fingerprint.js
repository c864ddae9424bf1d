// This folder is plain JavaScript, because it is what compiles the rest.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { withLock } from '../processes/claims.js';

const NOT_BUILT_FROM = /\.test\.tsx?$/;

/**
 * @param {string} root
 * @param {string[]} inputs files and folders within the root; a missing one counts as empty
 * @returns {string[]} relative to the root, in a fixed order
 */
export function sourceFiles(root, inputs) {
  return inputs.flatMap((input) => {
    const file = path.join(root, input);
    const found = statSync(file, { throwIfNoEntry: false });
    if (!found?.isDirectory()) return found && !NOT_BUILT_FROM.test(input) ? [input] : [];
    const within = readdirSync(file, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    return within.flatMap((entry) => {
      const name = `${input}/${entry.name}`;
      if (!entry.isFile()) return sourceFiles(root, [name]);
      return NOT_BUILT_FROM.test(name) ? [] : [name];
    });
  });
}

/**
 * By content, since file times do not survive a clone or a package.
 * @param {string} root
 * @param {string[]} inputs
 */
export function fingerprint(root, inputs) {
  const hash = createHash('sha1');
  for (const file of sourceFiles(root, inputs)) hash.update(`${file}\0`).update(readFileSync(path.join(root, file)));
  return hash.digest('hex');
}

/**
 * Of several processes that find it stale at once, one builds and the others wait.
 * @param {string} root
 * @param {{ name: string, inputs: string[], stamp: string }} product the stamp lies among what is built
 * @param {() => void | Promise<void>} build
 */
export async function buildIfStale(root, { name, inputs, stamp }, build) {
  const stampFile = path.join(root, stamp);
  const isCurrent = () => existsSync(stampFile) && readFileSync(stampFile, 'utf8') === fingerprint(root, inputs);
  if (isCurrent()) return;
  await withLock(path.join(root, 'dist/locks', name), async () => {
    if (isCurrent()) return;
    const before = fingerprint(root, inputs);
    if (existsSync(stampFile)) writeFileSync(stampFile, '');
    await build();
    writeFileSync(stampFile, before);
  });
}
