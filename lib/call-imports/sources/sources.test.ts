import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { rerateCalls } from '@/lib/calls/rerate-calls';
import { inTransaction } from '@/lib/db/client';
import { fileInMemory } from '@/lib/files/input-file';
import { asteriskLine } from '@/test/call-files';
import { impuls } from '@/test/cli';
import { temporaryFolder } from '@/test/folders';
import { contextOn, operatorWith } from '@/test/operator';
import { FREEPBX_HEADER, freepbxLine, freeswitchLine, sourceInput, threeCxLine, told } from '@/test/switch-files';
import { importCalls } from '../import-calls';
import { findSource } from './call-source';
import { deleteSource } from './delete-source';
import { previewSource } from './preview-source';
import { saveSource } from './save-source';
import { payerLinesOf } from './settle-source';

const context = contextOn('2026-11-01');
const RULES = { extensions: '100-199 = U1\n150 = U2\n300 = U3', accounts: 'kiosk; U2' };
const fromExtension = (src, more = {}) => asteriskLine({ src, clid: src, channel: `PJSIP/${src}-01`, ...more });
const file = (...lines) => fileInMemory('calls.csv', lines.join(''));

let db;
beforeAll(async () => {
  const plan = 'sekundowy';
  db = await operatorWith({ plan, numbers: '583000001 583000011' }, { plan }, { plan, start: '2026-10-20' });
});

test('the preview says who would pay each row', async () => {
  const stranger = { src: '227654321', clid: '', channel: 'PJSIP/carrier-01' };
  const lines = [
    fromExtension('101'),
    fromExtension('150'),
    fromExtension('101', { accountcode: 'kiosk' }),
    fromExtension('101', { src: '583000011' }),
    fromExtension('101', { src: '589999999' }),
    fromExtension('1010'),
    fromExtension('300'),
    fromExtension('101', { accountcode: 'kiosk', dst: '102', lastdata: 'PJSIP/601234567@carrier' }),
    asteriskLine({ ...stranger, accountcode: 'kiosk', dst: '583000002' }),
  ];
  const { rows } = await previewSource(db, sourceInput(RULES), file(...lines));
  expect(rows.map((row) => [told(row).split('>')[0], row.contractRef])).toEqual([
    ['583000001', 'U1'],
    ['583000002', 'U2'],
    ['583000002', 'U2'],
    ['583000011', 'U1'],
    ['583000001', 'U1'],
    ['1010', null],
    [expect.stringContaining('contract U3 pays, but it held no number'), null],
    ['583000001', 'U1'],
    ['227654321', null],
  ]);
});

test("FreeSWITCH's public context holds inbound calls, and calls from subscribers' trunks", async () => {
  const lines = ['227654321', '583000001'].map((caller_id_number) =>
    freeswitchLine({ caller_id_number, destination_number: '586000000', context: 'public' }),
  );
  const { rows } = await previewSource(db, sourceInput(), file(...lines));
  expect(rows.map(told)).toEqual(['skipped: An inbound call.', '583000001>586000000 125']);
});

test('a call stays with its contract through re-rating, and after its source is gone', async () => {
  const sourceId = await saveSource(db, context, sourceInput({ ...RULES, name: 'Biuro' }));
  expect(payerLinesOf(await findSource(db, sourceId))).toEqual({ ...RULES, accounts: 'kiosk = U2' });
  const { importId, ...counts } = await importCalls(db, context, file(fromExtension('150')), { sourceId });
  expect(counts).toMatchObject({ imported: 1, unrated: 0 });
  const exported = file(FREEPBX_HEADER, freepbxLine({ src: '150', clid: '150', channel: 'PJSIP/150-01' }));
  expect(await importCalls(db, context, exported)).toMatchObject({ imported: 0, duplicates: 1 });

  await deleteSource(db, context, sourceId);
  const { id } = await db.contract.findUnique({ where: { ref: 'U2' } });
  expect(await inTransaction(db, (tx) => rerateCalls(tx, [id], '2026-10-01'))).toBe(0);
  expect(await db.call.findMany({ where: { importId } })).toMatchObject([{ contractId: id, status: 'rated' }]);
});

test.each([
  [{ extensions: '101 U1' }, 'extensions: Line 1: write "101 U1" as code = contract.'],
  [{ extensions: '101 = U1\n\n101 = U2' }, 'Line 3: "101" overlaps line 1.'],
  [{ extensions: '150-250 = U1\n100-150 = U2' }, 'Line 2: "100-150" overlaps line 1.'],
  [{ extensions: '90-110 = U1' }, 'must have as many digits'],
  [{ accounts: 'a = U9' }, 'accounts: Line 1: there is no contract "U9".'],
  [{ areaCode: '60' }, 'areaCode: This is no area code'],
  [{ dialPrefix: '+' }, 'dialPrefix:'],
  [{ timezone: 'Mars/Olympus' }, 'Unknown time zone'],
  [{ format: 'table' }, 'Upload a sample file first'],
  [
    { format: 'table', mapping: { titles: null, width: 3, columns: { start: 0, from: 1, to: 1 } } },
    /seconds: Choose.*\nto: This column is already/,
  ],
])('a source with %j is refused', async (changes, words) => {
  await expect(saveSource(db, context, sourceInput(changes))).rejects.toThrow(words);
});

test('the command line imports and rates by a source, and undoes the import', async () => {
  await saveSource(db, context, sourceInput({ ...RULES, name: 'Centrala 3CX', dialPrefix: '9' }));
  await expect(saveSource(db, context, sourceInput({ name: 'centrala 3cx' }))).rejects.toThrow(
    'Another source has this name',
  );
  const log = path.join(temporaryFolder(), 'cdr.log');
  writeFileSync(log, threeCxLine({ 'to-no': '9601234567' }));
  const run = async (...args) => (await impuls(args, { DATABASE_URL: db.url })).stdout;

  expect(await run('rate', '--plan', 'sekundowy', '--source', 'centrala 3cx', log)).toMatch(
    /,rated,.*,125,1,601234567,/,
  );
  const counts = await run('import', 'calls', '--json', '--source', 'Centrala 3CX', '--timezone', 'Europe/Warsaw', log);
  expect(JSON.parse(counts)).toMatchObject({ imported: 1, unrated: 0 });
  const [{ id }] = JSON.parse(await run('import', 'list', '--json'));
  expect(await db.call.findMany({ where: { importId: id } })).toMatchObject([
    { answeredAt: new Date('2026-10-06T08:00:07Z') },
  ]);
  expect(JSON.parse(await run('import', 'undo', String(id), '--json'))).toMatchObject({ removed: 1, importAgain: [] });
  expect(await db.call.count({ where: { importId: id } })).toBe(0);
});
