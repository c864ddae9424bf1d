import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildIfStale } from './fingerprint.js';
import { ensurePrismaClient } from './prisma-client.js';

/** Every command loads some of these, and they load several times faster as one file than as hundreds. */
const INLINED = /^(@\/|(commander|decimal\.js|libphonenumber-js|yaml|zod)(\/|$))/;
const KEEP_OLD_CHUNKS_MS = 86_400_000;

/**
 * @param {string} root
 * @param {string} entry
 * @param {string} outdir
 */
async function compile(root, entry, outdir) {
  const esbuild = await import('esbuild');
  try {
    const { outputFiles } = await esbuild.build({
      absWorkingDir: root,
      entryPoints: { entry },
      outdir,
      alias: { '@': root },
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      jsx: 'automatic',
      banner: { js: "import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);" },
      plugins: [
        {
          name: 'leave-packages-out',
          setup: (build) =>
            build.onResolve({ filter: /^[^./]/ }, ({ path: name }) => (INLINED.test(name) ? null : { external: true })),
        },
      ],
      write: false,
      logLevel: 'silent',
    });
    return outputFiles;
  } finally {
    await esbuild.stop();
  }
}

/**
 * A server that is running may yet load a chunk of the previous build, so those stay for a while.
 * @param {string} folder
 * @param {import('esbuild').OutputFile[]} files
 */
function publish(folder, files) {
  mkdirSync(folder, { recursive: true });
  const entryLast = files.toSorted((a, b) => Number(a.path.endsWith('entry.js')) - Number(b.path.endsWith('entry.js')));
  for (const { path: file, contents } of entryLast) {
    writeFileSync(`${file}.draft`, contents);
    renameSync(`${file}.draft`, file);
  }
  for (const name of readdirSync(folder)) {
    const file = path.join(folder, name);
    if (Date.now() - statSync(file).mtimeMs > KEEP_OLD_CHUNKS_MS) rmSync(file);
  }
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
  await buildIfStale(root, { name, inputs, stamp: `dist/${name}/fingerprint` }, async () => {
    publish(folder, await compile(root, `./${entry}`, folder));
  });
  return path.join(folder, 'entry.js');
}
