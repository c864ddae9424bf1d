import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { claim, countClaims, withLock } from '../processes/claims.js';
import { cacheFolder } from './cache-folder.js';
import { locateDependencies, readManifest } from './dependencies.js';
import { fingerprint, sourceFiles } from './fingerprint.js';

/** Written last, so a copy that has it is complete. */
const MARK = 'copied-from';
const USERS = 'dist/users';

/** @param {string} root */
export function isWorkingCopy(root) {
  return fs.existsSync(path.join(root, MARK));
}

/** @param {string} root */
function canBuildIn(root) {
  // Turbopack cannot build a project that lies inside node_modules.
  if (root.split(path.sep).includes('node_modules')) return false;
  try {
    fs.accessSync(root, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} root
 * @param {string} copy
 * @param {string[]} files
 * @param {ReturnType<typeof locateDependencies>} dependencies
 */
function makeCopy(root, copy, files, dependencies) {
  /** @param {string} name */
  const placeOf = (name) => {
    fs.mkdirSync(path.dirname(path.join(copy, name)), { recursive: true, mode: 0o700 });
    return path.join(copy, name);
  };
  // Not copyFile, which would carry over a read-only mode.
  for (const file of files) fs.writeFileSync(placeOf(file), fs.readFileSync(path.join(root, file)));
  for (const { name, folder } of dependencies) fs.symlinkSync(folder, placeOf(`node_modules/${name}`));
  fs.writeFileSync(placeOf(MARK), `${root}\n`);
}

/** @param {string} copies */
function removeUnused(copies) {
  for (const name of fs.readdirSync(copies)) {
    const copy = path.join(copies, name);
    if (countClaims(path.join(copy, USERS)) > 0) continue;
    fs.rmSync(path.join(copy, MARK), { force: true });
    fs.rmSync(copy, { recursive: true });
  }
}

/**
 * The folder that Impuls compiles itself in and runs from. A writable checkout is its own. Any other package is never
 * written to: its source is copied to the cache once for each version, with links to its dependencies.
 * @param {string} root
 */
export async function ensureWorkingFolder(root) {
  if (isWorkingCopy(root) || canBuildIn(root)) return root;
  const { version, files: shipped } = readManifest(root);
  const inputs = ['package.json', ...shipped.filter((entry) => !entry.startsWith('!'))];
  const files = sourceFiles(root, inputs).filter((file) => !file.startsWith('lib/db/generated/'));
  const dependencies = locateDependencies(root);
  const versions = dependencies.map(({ folder }) => `${folder}@${readManifest(folder).version}`);
  const shortHash = (/** @type {string[]} */ parts) => hash('sha256', parts.join('\0')).slice(0, 12);

  // The pages' key is derived from the secret and compiled into them.
  const home = path.join(cacheFolder(), shortHash([root, process.env.IMPULS_SECRET ?? '']));
  const copies = path.join(home, 'versions');
  const copy = path.join(copies, `${version}-${shortHash([fingerprint(root, files), ...versions])}`);
  await withLock(path.join(home, 'lock'), () => {
    if (!isWorkingCopy(copy)) {
      fs.mkdirSync(copies, { recursive: true, mode: 0o700 });
      removeUnused(copies);
      makeCopy(root, copy, files, dependencies);
    }
    process.once('exit', claim(path.join(copy, USERS)));
  });
  return copy;
}
