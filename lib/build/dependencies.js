import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/**
 * @param {string} root
 * @returns {{ version: string, files: string[], dependencies: Record<string, string> }}
 */
export function readManifest(root) {
  return JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
}

/**
 * Where npm has put each dependency: within the package, or in any folder above it.
 * @param {string} root
 * @returns {{ name: string, folder: string }[]}
 */
export function locateDependencies(root) {
  const { resolve } = createRequire(path.join(root, 'package.json'));
  return Object.keys(readManifest(root).dependencies).map((name) => {
    const found = (resolve.paths(name) ?? []).map((parent) => path.join(parent, name)).find(existsSync);
    if (found) return { name, folder: realpathSync(found) };
    throw Object.assign(new Error(`The package ${name} is not installed.`), { code: 'MODULE_NOT_FOUND' });
  });
}

/**
 * The deepest folder that holds the project and all that it depends on.
 * @param {string} root
 */
export function folderAroundDependencies(root) {
  const folders = locateDependencies(root).map(({ folder }) => folder);
  let around = realpathSync(root);
  while (folders.some((folder) => path.relative(around, folder).startsWith('..'))) around = path.dirname(around);
  return around;
}
