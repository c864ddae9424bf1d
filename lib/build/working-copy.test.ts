import fs from 'node:fs';
import path from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '@/test/folders';
import { folderAroundDependencies } from './dependencies';
import { ensureWorkingFolder } from './working-copy';

function write(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

let project: string;
let installed: string;

beforeEach(() => {
  project = fs.realpathSync(temporaryFolder());
  installed = path.join(project, 'node_modules/impuls');
  vi.stubEnv('IMPULS_CACHE', path.join(project, 'cache'));
  write(project, { 'node_modules/@a/hoisted/package.json': '{"version":"1.0.0"}' });
  write(installed, {
    'package.json': JSON.stringify({ version: '1.0.0', files: ['lib'], dependencies: { '@a/hoisted': '1', own: '2' } }),
    'node_modules/own/package.json': '{"version":"2.0.0"}',
    'lib/a.ts': 'first',
  });
});

test('a writable checkout is built in place', async () => {
  expect(await ensureWorkingFolder(project)).toBe(project);
});

test('an installed package is copied once, with links to its dependencies wherever they are', async () => {
  const [copy, same] = await Promise.all([ensureWorkingFolder(installed), ensureWorkingFolder(installed)]);
  expect([same, await ensureWorkingFolder(copy)]).toEqual([copy, copy]);
  expect(fs.readFileSync(path.join(copy, 'lib/a.ts'), 'utf8')).toBe('first');
  expect(['@a/hoisted', 'own'].map((name) => fs.realpathSync(path.join(copy, 'node_modules', name)))).toEqual([
    path.join(project, 'node_modules/@a/hoisted'),
    path.join(installed, 'node_modules/own'),
  ]);
  expect(folderAroundDependencies(copy)).toBe(project);
});

test('an upgrade gets a new copy, and the old one goes once nothing runs from it', async () => {
  const first = await ensureWorkingFolder(installed);
  write(installed, { 'lib/a.ts': 'second' });
  const second = await ensureWorkingFolder(installed);
  expect(fs.readFileSync(path.join(second, 'lib/a.ts'), 'utf8')).toBe('second');
  expect(fs.existsSync(first)).toBe(true);

  fs.rmSync(path.join(first, 'dist/users'), { recursive: true });
  write(project, { 'node_modules/@a/hoisted/package.json': '{"version":"1.0.1"}' });
  const third = await ensureWorkingFolder(installed);
  expect(fs.readdirSync(path.dirname(third)).sort()).toEqual([second, third].map((copy) => path.basename(copy)).sort());
  expect(fs.existsSync(path.join(installed, 'node_modules/own/package.json'))).toBe(true);
});

test('a cache that others can write to is refused, and a user with no home gets one in the data folder', async () => {
  fs.mkdirSync(path.join(project, 'cache'));
  fs.chmodSync(path.join(project, 'cache'), 0o777);
  await expect(ensureWorkingFolder(installed)).rejects.toThrow(/Set IMPULS_CACHE[^]*another user can change it/);

  vi.stubEnv('IMPULS_CACHE', '').stubEnv('XDG_CACHE_HOME', '').stubEnv('HOME', path.join(installed, 'package.json'));
  vi.stubEnv('IMPULS_DATA', path.join(project, 'data'));
  expect(await ensureWorkingFolder(installed)).toContain(path.join(project, 'data/cache'));
});
