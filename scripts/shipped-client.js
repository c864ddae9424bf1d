import path from 'node:path';
import { build } from 'esbuild';
import { ensurePrismaClient, GENERATED_CLIENT, schemaFingerprint } from '../lib/build/prisma-client.js';

/**
 * What prisma/client should hold for today's schema, by file name. The enums stay apart, because browsers load them.
 * @param {string} root
 * @returns {Promise<Record<string, string>>}
 */
export async function compileShippedClient(root) {
  await ensurePrismaClient(root);
  const { outputFiles } = await build({
    absWorkingDir: path.join(root, GENERATED_CLIENT),
    entryPoints: ['client.ts', 'enums.ts'],
    outdir: '.',
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    minifyWhitespace: true,
    banner: { js: '// Generated from prisma/schema by `npm run client`. Do not edit.' },
    write: false,
  });
  return {
    ...Object.fromEntries(outputFiles.map((file) => [path.basename(file.path), file.text])),
    'schema-fingerprint': `${schemaFingerprint(root)}\n`,
  };
}
