import { expect, test } from 'vitest';
import { freshDatabase } from '@/test/database';
import { takeTurn } from './limits';

test('keeps to sliding windows of a minute and an hour, each kind of request by itself', async () => {
  const db = await freshDatabase();
  const start = Date.parse('2026-11-02T08:00:00Z');
  const download = (second) => takeTurn(db, { now: () => new Date(start + second * 1000) }, 'download');

  for (let second = 0; second < 16; second++) await download(second);
  await expect(download(20)).rejects.toMatchObject({ waitMs: 40_000 });
  await takeTurn(db, { now: () => new Date(start + 20_000) }, 'upo');

  for (let turn = 0; turn < 48; turn++) await download(60 + turn * 10);
  await expect(download(1000)).rejects.toMatchObject({ waitMs: 2_600_000 });
  await expect(download(3601)).resolves.toBeUndefined();
});

test("receipts and sessions' statuses share a count, of which receipts leave some", async () => {
  const db = await freshDatabase();
  const now = Date.parse('2026-11-02T08:00:00Z');
  const turn = (kind) => takeTurn(db, { now: () => new Date(now) }, kind);
  const made = (count) =>
    db.ksefRequest.createMany({ data: Array(count).fill({ limit: 'session-status', at: new Date(now - 600_000) }) });

  await made(999);
  await turn('upo');
  await expect(turn('upo')).rejects.toMatchObject({ waitMs: 3_000_000 });
  await turn('session-status');
  await made(199);
  await expect(turn('session-status')).rejects.toMatchObject({ waitMs: 3_000_000 });
});
