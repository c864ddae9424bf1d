import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { temporaryFolder } from '@/test/folders';
import {
  dataFolder,
  environmentClock,
  listenAddress,
  logLevel,
  outsideDatabaseUrl,
  postgresPrograms,
  secret,
} from './environment';

let home: string;

beforeEach(() => {
  home = temporaryFolder();
  vi.stubEnv('XDG_DATA_HOME', home);
  for (const name of ['IMPULS_DATA', 'IMPULS_SECRET', 'HOST', 'PORT']) vi.stubEnv(name, '');
});
afterEach(() => vi.unstubAllEnvs());

it("keeps data in the user's data home, and serves on loopback, unless told otherwise", () => {
  expect(dataFolder()).toBe(path.join(home, 'impuls'));
  expect(listenAddress()).toEqual({ host: '127.0.0.1', port: 3000 });
});

it('makes a secret for each data folder, once, for its owner alone', () => {
  const first = secret();
  expect(secret()).toBe(first);
  expect(statSync(path.join(dataFolder(), 'secret')).mode & 0o777).toBe(0o600);
  vi.stubEnv('IMPULS_DATA', path.join(home, 'other'));
  expect(secret()).not.toBe(first);
});

it('takes the rehearsal date for today', () => {
  vi.stubEnv('IMPULS_TODAY', '2028-02-29');
  expect(environmentClock().today()).toBe('2028-02-29');
});

it.each([
  ['IMPULS_TODAY', '2026-02-29', environmentClock, 'is not a date'],
  ['IMPULS_SECRET', 'short', secret, 'too short'],
  ['IMPULS_LOG', 'loud', logLevel, 'is not one of'],
  ['DATABASE_URL', 'mysql://db', outsideDatabaseUrl, 'postgresql://'],
  ['IMPULS_POSTGRES', '/no/such/bin', postgresPrograms, 'has no "initdb"'],
  ['PORT', '70000', listenAddress, 'is not a port'],
])('refuses %s=%s by name', (name, value, read, cause) => {
  vi.stubEnv(name, value);
  expect(read).toThrow(new RegExp(`^${name}: .*${cause}`));
});

it('refuses a data folder that is a file', () => {
  writeFileSync(path.join(home, 'impuls'), '');
  expect(dataFolder).toThrow(/^IMPULS_DATA: .*impuls is not a folder/);
});
