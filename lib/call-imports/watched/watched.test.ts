import { appendFileSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { asteriskLine } from '@/test/call-files';
import { temporaryFolder } from '@/test/folders';
import { contextOn, operatorWith } from '@/test/operator';
import { flatstoreLine, sourceInput } from '@/test/switch-files';
import { countUnreadableFolders, needsAttention } from '../import-concerns';
import { runQueuedImport } from '../queue-import';
import { saveSource } from '../sources/save-source';
import { undoImport } from '../undo/undo-import';
import { setFolder } from './set-folder';
import { PATIENCE_MS, QUIET_MS } from './take-file';
import { watchFolders } from './watch-folders';
import { rereadFile } from './watched-files';

const context = contextOn('2026-11-01');
const SETTLED = QUIET_MS + 1000;
let db;
let root;
let serial = 0;
const call = () => asteriskLine({ src: '583000001', channel: `PJSIP/100-${++serial}` });

beforeAll(async () => {
  root = temporaryFolder('incoming');
  vi.stubEnv('IMPULS_WATCH_DIR', root);
  db = await operatorWith({ plan: 'sekundowy', numbers: '583000001 583000100' });
});
afterAll(() => vi.unstubAllEnvs());

async function watching(folder) {
  const sourceId = await saveSource(db, context, sourceInput({ name: folder }));
  await setFolder(db, context, { id: sourceId, folder });
  /** Two workers look, `laterMs` from now; gives the imports that came of it. */
  async function look(laterMs = SETTLED) {
    await Promise.all([1, 2].map(() => watchFolders(db, context.clock, Date.now() + laterMs)));
    const queued = await db.callImport.findMany({ where: { sourceId, status: 'queued' }, orderBy: { id: 'asc' } });
    for (const { id } of queued) await runQueuedImport(db, context.clock, id);
    return db.callImport.findMany({ where: { id: { in: queued.map(({ id }) => id) } }, orderBy: { fileName: 'asc' } });
  }
  return { sourceId, look, inside: (name = '') => path.join(root, folder, name) };
}

test('a dropped file is imported once, when it has been written, and stays where it is', async () => {
  const { look, inside } = await watching('dropped');
  const packed = gzipSync(call() + call());
  writeFileSync(inside('a.csv.gz'), packed.subarray(0, 40));
  writeFileSync(inside('b.csv.part'), call());
  writeFileSync(inside('empty.csv'), '');
  expect(await look(0)).toEqual([]);
  appendFileSync(inside('a.csv.gz'), packed.subarray(40));
  const imports = await look();
  expect(imports).toMatchObject([{ fileName: 'a.csv.gz', status: 'done', imported: 2 }]);
  expect([needsAttention(imports[0]), await look(), readdirSync(inside()).length]).toEqual([false, [], 3]);
});

test('a growing log is read on from where it was left, through rotation, and a half-written line is billed once', async () => {
  const { look, inside } = await watching('growing');
  const [log, cut] = [inside('Master.csv'), call()];
  writeFileSync(log, call() + cut.slice(0, 60));
  expect(await look()).toMatchObject([{ rows: 1, imported: 1 }]);
  expect(await look()).toEqual([]);
  expect(await look(PATIENCE_MS + 1000)).toMatchObject([{ status: 'failed', isUnseen: true }]);
  appendFileSync(log, cut.slice(60) + call());
  expect(await look()).toMatchObject([{ fileName: 'Master.csv (2…)', rows: 2, imported: 2 }]);

  appendFileSync(log, call());
  renameSync(log, `${log}.1`);
  writeFileSync(log, call() + call() + call() + call());
  expect(await look()).toMatchObject([
    { fileName: 'Master.csv', imported: 4 },
    { fileName: 'Master.csv.1 (4…)', rows: 1, imported: 1 },
  ]);
});

test('a log that is never quiet is still read, under its header', async () => {
  const { sourceId, look, inside } = await watching('busy');
  const line = (id) => `${id},2026-10-06 10:00:00,583000001,601234567,125\n`;
  writeFileSync(inside('calls.csv'), `id,start,from,to,seconds\n${line('a')}`);
  await look();
  appendFileSync(inside('calls.csv'), line('b') + line('c').slice(0, -2));
  expect(await look(0)).toEqual([]);
  await db.watchedFile.updateMany({ where: { sourceId }, data: { waitingSince: new Date(Date.now() - PATIENCE_MS) } });
  expect(await look(0)).toMatchObject([{ rows: 1, imported: 1 }]);
  appendFileSync(inside('calls.csv'), '5\n');
  const [{ id }] = await look();
  expect(await db.call.findMany({ where: { importId: id } })).toMatchObject([{ sourceId: 'c', quantity: 125 }]);
});

test("Kamailio's call is whole though its BYE comes in the next file", async () => {
  const { look, inside } = await watching('kamailio');
  writeFileSync(inside('acc_1.log'), flatstoreLine('INVITE', 'a', 0));
  const [first] = await look();
  writeFileSync(inside('acc_2.log'), flatstoreLine('BYE', 'a', 125));
  expect(await look()).toMatchObject([{ imported: 1, rejected: 0 }]);
  expect(needsAttention(await db.callImport.findUnique({ where: { id: first.id } }))).toBe(false);
});

test('a bad file is reported once, and is read again only when replaced or asked for', async () => {
  const { sourceId, look, inside } = await watching('bad');
  writeFileSync(inside('notes.txt'), 'nothing of use\n');
  const [failed] = await look();
  expect([failed.status, needsAttention(failed)]).toEqual(['failed', true]);
  appendFileSync(inside('notes.txt'), 'nor here\n');
  expect(await look()).toEqual([]);

  writeFileSync(inside('notes.txt'), call());
  const [mended] = await look();
  await undoImport(db, context, mended.id);
  expect(await look()).toEqual([]);
  await rereadFile(db, context, { sourceId, name: 'notes.txt' });
  expect(await look()).toMatchObject([{ imported: 1 }]);
});

test('nothing outside the allowed folder is read, and a folder that is lost is reported', async () => {
  const { sourceId: id, look, inside } = await watching('guarded');
  const elsewhere = temporaryFolder('elsewhere');
  writeFileSync(path.join(elsewhere, 'private.csv'), call());
  symlinkSync(path.join(elsewhere, 'private.csv'), inside('link.csv'));
  symlinkSync(elsewhere, path.join(root, 'linked'));
  expect(await look()).toEqual([]);
  for (const folder of ['..', '../x', elsewhere])
    await expect(setFolder(db, context, { id, folder })).rejects.toThrow('no slashes');
  await expect(setFolder(db, context, { id, folder: 'linked' })).rejects.toThrow('leads out of');

  rmSync(inside(), { recursive: true });
  await look();
  expect(await countUnreadableFolders(db)).toBe(1);
  await setFolder(db, context, { id, folder: 'guarded' });
  await look();
  expect(await countUnreadableFolders(db)).toBe(0);
});
