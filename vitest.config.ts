import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const ROOT = fileURLToPath(new URL('.', import.meta.url));
const CHANGES_ITS_PROCESS =
  /vi\.(mock|doMock|hoisted|stubGlobal|resetModules)\b|stubEnv\('DATABASE_URL'|process\.env\.\w+ = /;
const KILLS_PROCESSES = /^test\/crashes\/|\/embedded\/lifecycle\./;

const tests = ['app', 'bench', 'lib', 'scripts', 'test'].flatMap((folder) =>
  readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.test\.tsx?$/.test(name))
    .map((name) => `${folder}/${name}`),
);

function projectOf(file: string) {
  if (KILLS_PROCESSES.test(file)) return 'crashes';
  return CHANGES_ITS_PROCESS.test(readFileSync(path.join(ROOT, file), 'utf8')) ? 'isolated' : 'shared';
}

const asPattern = (file: string) => file.replace(/[()[\]]/g, '\\$&');

/** Loading Prisma and the price lists takes longer than most files' tests, so files share a process where they can. */
const project = (name: ReturnType<typeof projectOf>) => ({
  resolve: { alias: { '@': ROOT } },
  test: {
    name,
    isolate: name !== 'shared',
    include: tests.filter((file) => projectOf(file) === name).map(asPattern),
    setupFiles: 'test/each-file.ts',
    // These only end a test that hangs; no test is about time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

export default defineConfig({
  resolve: { alias: { '@': ROOT } },
  test: {
    globalSetup: 'test/global-setup.ts',
    // Vitest would leave one core idle, and these tests spend much of their time waiting for PostgreSQL.
    maxWorkers: '100%',
    projects: [project('shared'), project('isolated'), project('crashes')],
  },
});
