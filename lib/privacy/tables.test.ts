import { beforeAll, expect, test } from 'vitest';
import { freshDatabase } from '@/test/database';
import { tablesAboutSubscribers } from '@/test/stored-data';
import { EXPORTED_TABLES, TABLES_NOT_IN_JSON } from './export/exported-tables';
import { ERASED_BY_DATABASE, ERASED_TABLES, KEPT_TABLES } from './retention/erased-tables';

let db;
beforeAll(async () => void (db = await freshDatabase()));

test('every table about subscribers is exported, or left out with a reason', async () => {
  const listed = [...Object.keys(EXPORTED_TABLES), ...Object.keys(TABLES_NOT_IN_JSON)];
  expect(listed.sort(), 'List it in exported-tables.ts').toEqual((await tablesAboutSubscribers(db)).sort());
});

test('every table about subscribers is erased, or kept with a reason', async () => {
  const listed = [...Object.keys(ERASED_TABLES), ...ERASED_BY_DATABASE, ...Object.keys(KEPT_TABLES)];
  expect(listed.sort(), 'List it in erased-tables.ts').toEqual((await tablesAboutSubscribers(db)).sort());
});

test('a new table is noticed by its column, and by its keys', async () => {
  await db.$executeRaw`CREATE TABLE "Survey" (id int PRIMARY KEY, "contractId" int)`;
  await db.$executeRaw`CREATE TABLE "Answer" (survey int REFERENCES "Survey")`;
  const found = await tablesAboutSubscribers(db);
  await db.$executeRaw`DROP TABLE "Answer", "Survey"`;
  expect(found).toEqual(expect.arrayContaining(['Survey', 'Answer']));
});
