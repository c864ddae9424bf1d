import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { takeBackup } from '@/lib/backup/take-backup';
import { checkBooks } from '@/lib/check/check-books';
import { withClient } from '@/lib/db/open-database';
import { blankDatabase } from '../database';
import { contextOn } from '../operator';
import { readFigures } from './figures';
import { everythingIn, newFile, restore } from './helpers';

// Each release leaves a backup here (`npm run backup-fixture`). None is ever changed or removed after its release.

const FIXTURES = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.impuls'));

vi.stubEnv('IMPULS_SECRET', 'not the secret of any fixture, yet long');

test('the first version has its fixture', () => {
  expect(FIXTURES).toContain('0.1.0.impuls');
});

test.each(FIXTURES)('opens %s with sound books and its known figures, and copies it exactly', async (name) => {
  const file = path.join(import.meta.dirname, name);
  const { today, figures } = JSON.parse(readFileSync(file.replace(/impuls$/, 'json'), 'utf8'));
  const url = await blankDatabase();
  expect(await restore(url, file)).toMatchObject({ leftOut: [] });
  await withClient(url, async (db) => {
    expect(await readFigures(db)).toEqual(figures);
    expect((await checkBooks(db, today)).flatMap(({ findings }) => findings.map(({ text }) => text.en))).toEqual([]);
  });

  const [again, copy] = [newFile(), await blankDatabase()];
  await takeBackup(url, contextOn(today), again);
  await restore(copy, again);
  expect(await everythingIn(copy)).toEqual(await everythingIn(url));
});
