import { beforeAll, describe, expect, test } from 'vitest';
import { importCalls } from '@/lib/call-imports/import-calls';
import { rejectedCallsFile } from '@/lib/call-imports/rejected-calls-file';
import { importPayments } from '@/lib/cashier/receive-money';
import { importContracts } from '@/lib/contract-imports/import-contracts';
import { CONTRACTS_FILE } from '@/lib/contract-imports/read-contracts-file';
import { rehearse } from '@/lib/db/client';
import { importNetworks } from '@/lib/networks/import-networks';
import { importNumbers } from '@/lib/numbers/import-numbers';
import { rejectedPaymentsFile } from '@/lib/payments/rejected-payments-file';
import { readDeckFile } from '@/lib/rate-decks/read-deck-file';
import { makeTemplate, TEMPLATE_KINDS } from '@/lib/templates/templates';
import { asteriskLine } from '@/test/call-files';
import { contextOn, contractsCsv, operatorWith } from '@/test/operator';
import { DECK_OPTIONS } from '@/test/tables';
import { fileInMemory } from './input-file';
import { returnRefusedFile } from './refused-file';
import { rejectedRowsFile, returnRows } from './rejected-rows';
import { splitCells } from './split-cells';

const context = contextOn('2026-11-05');
const file = (content) => fileInMemory('file.csv', content);

let db;
beforeAll(async () => {
  db = await operatorWith({ plan: 'sekundowy', numbers: '583000100' });
});

const ofNetworks = (kind) => async (db, upload, locale) => {
  const { imported, rejectedRows, warnings } = await importNetworks(db, context, upload, { kind });
  return {
    imported,
    warnings,
    download: rejectedRows.length > 0 ? returnRows(upload.name, rejectedRows, locale) : null,
  };
};

/** Each gives how much it `imported`, and the `download` of what it rejected. */
const IMPORTS = {
  async calls(db, upload, locale) {
    const { importId, imported, warnings } = await importCalls(db, context, upload);
    return { imported, warnings, download: await rejectedCallsFile(db, importId, locale) };
  },
  contracts: (db, upload, locale) =>
    importContracts(db, context, upload).then(
      ({ contracts, warnings }) => ({ imported: contracts, warnings, download: null }),
      async ({ problems }) => ({
        imported: 0,
        download: await returnRefusedFile(upload, CONTRACTS_FILE, problems, locale),
      }),
    ),
  async numbers(db, upload, locale) {
    const { imported, rejected, warnings } = await importNumbers(db, context, upload);
    return { imported, warnings, download: rejected.length > 0 ? returnRows(upload.name, rejected, locale) : null };
  },
  async statement(db, upload, locale) {
    const [report] = (await importPayments(db, context, { files: [upload] })).statements;
    return { imported: report.imported, warnings: report.warnings, download: rejectedPaymentsFile(report, locale) };
  },
  async deck(_, upload, locale) {
    const { rows, rejected, header, warnings } = await readDeckFile(upload, DECK_OPTIONS);
    const returned = rejected.map((row) => ({ ...row, header }));
    return {
      imported: rows.length,
      warnings,
      download: rejected.length > 0 ? returnRows(upload.name, returned, locale) : null,
    };
  },
  ranges: ofNetworks('ranges'),
  ported: ofNetworks('ported'),
};

const CALLS = `Raport\nid;start;from;to;seconds
a;2026-10-06 10:00:07;583000100;601234567;5
=b;2026-10-06 11:00:07;583000100;4,86E+10;5\n`;
const MASTER = asteriskLine() + asteriskLine({ channel: 'PJSIP/100-2', billsec: 'sto' }, 21);
const CUT_MASTER = asteriskLine() + asteriskLine({ channel: 'PJSIP/100-3' }).replace(/WERED.*/, '');
const CONTRACTS = contractsCsv(
  { plan: 'sekundowy', subscriber: 'A8', contract: 'U8', name: '=Zakład; "Ósmy"', numbers: '+48 583000008' },
  { plan: 'minutowy', subscriber: 'A9', contract: 'U9', numbers: '583000009' },
);

describe.each([
  ['calls', 'with a header', file(CALLS), [1, 1], 'Wiersz 4, to: „4,86E+10”', '4,86E+10', '+48 601 000 000'],
  ['calls', 'of Asterisk', file(MASTER), [1, 1], 'Wiersz 2, billsec', 'sto', '100'],
  ['contracts', 'taken whole', CONTRACTS, [0, 2], 'Wiersz 3, plan', 'minutowy', 'sekundowy'],
  [
    'numbers',
    'with a header',
    file('Numer,Klasa\n587770001,\n587770002,platyna\n'),
    [1, 1],
    'Wiersz 3, class',
    'platyna',
    'złoty',
  ],
  ['numbers', 'in a bare list', file('587770003\n4,86E+10\n'), [1, 1], 'wykładniczy', '4,86E+10', '587770004'],
  [
    'statement',
    'with tabs',
    file('data\tkwota\ttytuł\n2026-11-02\t5,00\tA\n2026-11-02\t1,234\t@B\n'),
    [1, 1],
    'Wiersz 3, amount',
    '1,234',
    '1234,00',
  ],
  [
    'ranges',
    'of the regulator',
    file('Zakres (number);Operator (nazwa)\n5830;P4\n583(5-2);P4\n'),
    [1, 1],
    'Wiersz 3, range',
    '(5-2)',
    '(2-5)',
  ],
  [
    'ported',
    'with a bad date',
    file('numer,operator,data\n601000001,P4,1.10.2026\n601000002,P4,jutro\n'),
    [1, 1],
    'Wiersz 3, date',
    'jutro',
    '2.10.2026',
  ],
  [
    'deck',
    'of prefixes',
    file('Prefiks;Cena netto\n+49;0,10\n0033;tanio\n'),
    [1, 1],
    'Wiersz 3, Cena netto',
    'tanio',
    '0,12',
  ],
])('%s %s', (kind, _, upload, counts, cause, wrong, right) => {
  test('come back with the cause, are rejected again as they are, and go in once mended', () =>
    rehearse(db, async (tx) => {
      const first = await IMPORTS[kind](tx, upload, 'pl');
      expect(first.download.content).toContain(cause);
      const again = await IMPORTS[kind](tx, file(first.download.content), 'en');
      expect([again.imported, again.download.name]).toEqual([0, 'file-rejected.csv']);
      const mended = await IMPORTS[kind](tx, file(again.download.content.replaceAll(wrong, right)), 'pl');
      expect([first.imported, mended.imported, mended.download, mended.warnings]).toEqual([...counts, null, []]);
    }));
});

test('a line that is cut inside a quote comes back with all that it had, and goes in once it is completed', () =>
  rehearse(db, async (tx) => {
    const { download } = await IMPORTS.calls(tx, file(CUT_MASTER), 'pl');
    const mended = download.content.replace('"""ANS"', 'ANSWERED;DOCUMENTATION');
    expect(await IMPORTS.calls(tx, file(mended), 'pl')).toMatchObject({ imported: 1, download: null });
  }));

test('what was guarded from a spreadsheet is stored as it was written', () =>
  rehearse(db, async (tx) => {
    const { download } = await IMPORTS.calls(tx, file(CALLS), 'pl');
    await IMPORTS.calls(tx, file(download.content.replaceAll('4,86E+10', '601000000')), 'pl');
    expect(await tx.call.findFirst({ where: { toNumber: '601000000' } })).toMatchObject({
      sourceId: '=b',
      answeredAt: new Date('2026-10-06T11:00:07+02:00'),
    });
  }));

test('a spreadsheet neither runs a cell of the download nor changes its digits', () => {
  const raw = '=1+1,@A1,+49 30 1234,-2+3,0049301234,583000100000,2026-10-06 10:00:07,-12.50,125';
  const causes = [{ text: { pl: '=zło', en: '=bad' } }];
  const [, row] = rejectedRowsFile(null, [{ line: 7, raw, causes }], 'en').split('\r\n');
  expect(splitCells(row, ';').cells).toEqual([
    'Line 7: =bad',
    ...["'=1+1", "'@A1", "'+49 30 1234", "'-2+3", "'0049301234", "'583000100000", "'2026-10-06 10:00:07"],
    ...['-12.50', '125'],
  ]);
});

test.each(TEMPLATE_KINDS.flatMap((kind) => ['pl', 'en'].map((locale) => [kind, locale])))(
  'the template of %s imports as it is, in %s',
  (kind, locale) =>
    rehearse(db, async (tx) => {
      const { name, content } = await makeTemplate(tx, '2026-11-05', kind, locale);
      const { imported, download, warnings } = await IMPORTS[kind](tx, fileInMemory(name, content), locale);
      expect([download, warnings]).toEqual([null, []]);
      expect(imported).toBeGreaterThan(0);
    }),
);
