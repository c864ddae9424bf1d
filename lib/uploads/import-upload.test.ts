import { expect, test } from 'vitest';
import { sweepUploads } from '@/lib/daily/sweep-uploads';
import { fileInMemory } from '@/lib/files/input-file';
import { contextOn, contractsCsv, operatorWith } from '@/test/operator';
import { upload } from '@/test/uploads';
import { findUpload } from './find-upload';
import { importUpload } from './import-upload';
import { confirmUpload, queueUpload } from './queue-upload';

const context = { ...contextOn('2026-10-01'), actor: { name: 'Anna', userId: 7 } };

test('a contracts file is checked, waits for its confirmation, and is imported once', async () => {
  const db = await operatorWith();
  const fileIds = [await upload(db, contractsCsv({ plan: 'sekundowy' }, { plan: 'biznes-500' }))];
  const uploadId = await queueUpload(db, context, { kind: 'contracts', fileIds });
  await expect(confirmUpload(db, context, { uploadId })).rejects.toThrow('not waiting to be imported');

  await importUpload(db, context.clock, uploadId);
  await importUpload(db, context.clock, uploadId);
  expect(await findUpload(db, 'contracts', { userId: 7 })).toMatchObject({ status: 'done', result: { contracts: 2 } });
  expect(await findUpload(db, 'contracts', { userId: 8 })).toBeNull();
  expect(await db.contract.count()).toBe(0);

  await confirmUpload(db, context, { uploadId });
  await db.$executeRaw`UPDATE "StoredFile" SET "createdAt" = now() - interval '3 days'`;
  await sweepUploads(db);
  await Promise.all([importUpload(db, context.clock, uploadId), importUpload(db, context.clock, uploadId)]);
  expect(await db.upload.findMany()).toMatchObject([{ status: 'done', confirmed: true, problems: [] }]);
  expect([await db.contract.count(), await db.storedFile.count()]).toEqual([2, 0]);
  expect(await db.auditEntry.count({ where: { action: 'contract.imported', userId: 7 } })).toBe(2);
  expect(await findUpload(db, 'contracts', { userId: 7 })).toBeNull();
});

test('the check counts the new contracts whose past months would be billed', async () => {
  const db = await operatorWith({ plan: 'sekundowy', contract: 'OLD', start: '2020-01-01', numbers: '583000900' });
  const backBilled = async (...rows) => {
    const file = contractsCsv(...rows.map((row) => ({ plan: 'sekundowy', ...row })));
    const id = await queueUpload(db, context, { kind: 'contracts', fileIds: [await upload(db, file)] });
    await importUpload(db, context.clock, id);
    return (await findUpload(db, 'contracts', { id, userId: 7 })).result.backBilled;
  };
  const sound = [{ start: '2026-10-01' }, { start: '2021-01-01', billed_until: '2026-09-30' }];
  expect(await backBilled(...sound)).toBeUndefined();
  expect(await backBilled(...sound, { start: '2026-09-30' }, { start: '2024-05-06' })).toEqual({
    contracts: 2,
    since: '2024-05-06',
  });
});

test('a refusal is kept with its places, and only a file whose rows can be mended stays', async () => {
  const db = await operatorWith();
  const refused = async (kind, file) => {
    const id = await queueUpload(db, context, { kind, fileIds: [await upload(db, file)] });
    await importUpload(db, context.clock, id);
    const { status, problems } = await findUpload(db, kind, { id, userId: 7 });
    return [status, ...problems.map(({ place }) => place)];
  };
  expect(await refused('contracts', contractsCsv({ plan: 'sekundowy' }, { plan: 'minutowy' }))).toEqual([
    'failed',
    'contracts.csv:3',
  ]);
  expect(await refused('statements', fileInMemory('list.txt', 'Dzień dobry\n'))).toEqual([
    'failed',
    expect.stringContaining('list.txt'),
  ]);
  expect([await db.contract.count(), await db.storedFile.findMany()]).toMatchObject([0, [{ name: 'contracts.csv' }]]);
});
