import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bill, contextOn, operatorWith } from '@/test/operator';
import { findLatestDownload, readDownload } from './find-download';
import { makeDownload } from './make-download';
import { queueDownload } from './queue-download';

const context = { ...contextOn('2026-11-02'), actor: { name: 'Anna', userId: 7 } };
const month = '2026-10';

test('a worker makes a month’s file, for the person who asked alone', async () => {
  const db = await operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy' });
  await bill(db, month);
  const [archive, register] = [
    { kind: 'fa3-archive', userId: 7 },
    { kind: 'register', userId: 7 },
  ];
  const id = await queueDownload(db, context, { kind: 'fa3-archive', month });
  expect(await findLatestDownload(db, archive, month)).toMatchObject({ id, status: 'queued' });
  expect(await readDownload(db, archive, id)).toBeNull();

  await Promise.all([makeDownload(db, context.clock, id), makeDownload(db, context.clock, id)]);
  const { name, content } = await readDownload(db, archive, id);
  expect([name, Object.keys(unzipSync(content)).length]).toEqual(['FA3-2026-10.zip', 2]);
  expect(await readDownload(db, { ...archive, userId: 8 }, id)).toBeNull();
  expect(await readDownload(db, register, id)).toBeNull();
  expect(await findLatestDownload(db, archive, '2026-11')).toBeNull();

  const csv = await queueDownload(db, context, { kind: 'register', month, format: 'register-csv' });
  await makeDownload(db, context.clock, csv);
  expect(String((await readDownload(db, register, csv)).content)).toContain('FV/2026/10/0002');
});
