import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { buildIfStale, fingerprint } from './fingerprint.js';

export const GENERATED_CLIENT = 'lib/db/generated';
/**
 * The generated client without its types, kept in the repository. Prisma's generator cannot be a dependency of an
 * installed Impuls, because installing it downloads an engine from outside the package registry.
 */
export const SHIPPED_CLIENT = 'prisma/client';

/** @param {string} root */
export function schemaFingerprint(root) {
  return fingerprint(root, ['prisma/schema']);
}

/** @param {string} root */
function copyShippedClient(root) {
  if (readFileSync(path.join(root, SHIPPED_CLIENT, 'schema-fingerprint'), 'utf8').trim() !== schemaFingerprint(root)) {
    throw new Error(`${SHIPPED_CLIENT} was made for another schema. Run "npm run client" in a checkout of Impuls.`);
  }
  rmSync(path.join(root, GENERATED_CLIENT), { recursive: true, force: true });
  cpSync(path.join(root, SHIPPED_CLIENT), path.join(root, GENERATED_CLIENT), { recursive: true });
}

/**
 * @param {string} root
 * @param {string} generator
 */
function generateClient(root, generator) {
  // The generator refuses a folder that holds files other than its own.
  if (existsSync(path.join(root, GENERATED_CLIENT, 'client.js'))) {
    rmSync(path.join(root, GENERATED_CLIENT), { recursive: true });
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, [generator, 'generate', '--schema=prisma/schema'], {
    cwd: root,
    encoding: 'utf8',
    // Generating never runs the native engine, but would download it unless told of one.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  });
  if (status !== 0) throw new Error(`The database client could not be generated.\n${stdout}${stderr}`);
}

/** @param {string} root */
export function ensurePrismaClient(root) {
  const generator = path.join(root, 'node_modules/prisma/build/index.js');
  const inputs = ['prisma/schema', 'package.json', 'node_modules/prisma/package.json'];
  return buildIfStale(root, { name: 'prisma', inputs, stamp: `${GENERATED_CLIENT}/fingerprint` }, () =>
    existsSync(generator) ? generateClient(root, generator) : copyShippedClient(root),
  );
}
