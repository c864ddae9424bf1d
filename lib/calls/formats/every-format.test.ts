import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { rejectedRowsFile } from '@/lib/files/rejected-rows';
import { splitCells } from '@/lib/files/split-cells';
import { isRefusal } from '@/lib/text/refusal';
import { asteriskLine, epochOf, readCalls } from '@/test/call-files';
import { damaged, UNSTORABLE_IN_JSON } from '@/test/damage';
import * as made from '@/test/switch-files';
import { type CallRecord, identityOf, MAX_SECONDS } from '../call-record';

const at = (n: number) => `2026-10-06 1${n}:00:07`;

/** The format, its header, the lines of the nth call, and its delimiter. */
const SAMPLES: [string, string, (n: number) => string, string][] = [
  [
    'asterisk',
    '',
    (n) => asteriskLine({ channel: `PJSIP/100-${n}`, uniqueid: `${epochOf('2026-10-06T10:00:00Z')}.${n}` }),
    ',',
  ],
  ['freepbx', made.FREEPBX_HEADER, (n) => made.freepbxLine({ channel: `PJSIP/100-${n}` }), ','],
  ['freeswitch', '', (n) => made.freeswitchLine({ uuid: made.uuid(n), bleg_uuid: made.uuid(n + 100) }), ','],
  ['3cx', '', (n) => made.threeCxLine({ callid: `c${n}` }), ','],
  [
    'kamailio',
    made.ACC_CDRS_HEADER.replace('\n', ',sip_reason\n'),
    (n) => made.accCdrsLine(`c${n}`).replace('\n', ',OK\n'),
    ',',
  ],
  ['kamailio', '', (n) => made.flatstoreLine('INVITE', `c${n}`, 0) + made.flatstoreLine('BYE', `c${n}`, 125), '|'],
  ['kannel', '', (n) => made.kannelLine('a'.repeat(170), { id: `m${n}` }), '\t'],
  ['sms', 'id,date,from,to,text,status\n', (n) => `m${n},${at(n)},583000100,601234567,"Dzień dobry, ${n}",sent\n`, ','],
  ['table', 'Data;Wewnętrzny;Numer;Czas rozmowy;Uwagi\n', (n) => `${at(n)};101;601234567;125;brak\n`, ';'],
];

describe.each(SAMPLES)('%s (%#)', (format, header, linesOf, delimiter) => {
  const options = format === 'table' ? { format } : {};
  const whole = header + linesOf(1) + linesOf(2);
  const recordsOf = async (content: string | Uint8Array) => (await readCalls(content, options)).records;

  it('is the same gzipped, as a workbook, and saved again by a Polish spreadsheet', async () => {
    const { format: found, records } = await readCalls(whole, options);
    expect([found, records.length]).toEqual([format, 2]);
    const cells = whole
      .trimEnd()
      .split('\n')
      .map((line) => splitCells(line, delimiter).cells);
    const inPolish = (cell: string) =>
      cell.replace(/^(\d{4})[-/](\d\d)[-/](\d\d)(?= [\d:]+$)/, '$3.$2.$1').replace(/^(124)\.(2)00$/, '$1,$2');
    const quoted = (cell: string) => (/[";]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    const resaved = cells.map((row) => `${row.map(inPolish).map(quoted).join(';')}\r\n`).join('');
    const workbook = await writeXlsxFile(cells.map((row) => row.map((cell) => cell || null))).toBuffer();
    for (const content of [gzipSync(whole), workbook, Buffer.from(`\uFEFF${resaved}`, 'utf16le')]) {
      expect(await recordsOf(content)).toEqual(records);
    }
  });

  it('is the same when its rows come back in a download of rejected rows', async () => {
    const causes = [{ field: 'to', text: { pl: 'Zły „numer”; popraw, proszę.', en: 'A bad "number".' } }];
    const lines = whole.slice(header.length).trimEnd().split('\n');
    const rows = lines.map((raw, index) => ({ line: index + 1, raw, causes }));
    expect(await recordsOf(rejectedRowsFile(header.trimEnd() || null, rows, 'pl'))).toEqual(await recordsOf(whole));
  });

  // Kannel's log is no table.
  it.runIf(format !== 'kannel')('is the same under a title', async () => {
    const { records, leftOut, warnings } = await readCalls(`Biling za październik 2026\n\n${whole}`, options);
    expect(records.map(identityOf)).toEqual((await recordsOf(whole)).map(identityOf));
    expect(leftOut.filter(({ outcome }) => outcome === 'rejected')).toEqual([]);
    expect(warnings).toContainEqual(expect.stringContaining('Line 1: text above'));
  });

  it('never makes another call of a half-written last line', async () => {
    // Asterisk's row is whole without its id.
    const billed = (found: CallRecord[]) => found.map(({ id: _id, ...record }) => record);
    const records = billed(await recordsOf(whole));
    const last = whole.lastIndexOf('\n', whole.length - 2) + 1;
    for (let length = last + 1; length < whole.length; length++) {
      const cut = await readCalls(whole.slice(0, length), options);
      expect(billed(cut.records), whole.slice(last, length)).toEqual(records.slice(0, Math.max(1, cut.records.length)));
      // A line of nothing but empty cells is a blank row.
      if (/\w/.test(whole.slice(last, length))) expect(cut.rows.at(-1)?.line).toBe(whole.split('\n').length - 1);
    }
  });

  it('when damaged is refused, or gives rows in order that can be stored', async () => {
    const holds = async (content: Buffer) => {
      const result = await readCalls(content, options).catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
        return { rows: [], records: [], problems: error.problems };
      });
      expect(JSON.stringify(result)).not.toMatch(UNSTORABLE_IN_JSON);
      const lines = result.rows.map(({ line }) => line);
      expect(lines).toEqual([...new Set(lines)].sort((one, other) => one - other));
      for (const { answeredAt, quantity } of result.records) {
        expect([answeredAt, quantity].every(Number.isSafeInteger) && quantity >= 0 && quantity <= MAX_SECONDS).toBe(
          true,
        );
      }
    };
    await fc.assert(fc.asyncProperty(damaged(Buffer.from(whole)), holds), { seed: 5, numRuns: 150 });
  });

  it('accounts for every line around damage, and keeps the sound calls', async () => {
    const sound = (await recordsOf(header + linesOf(1) + linesOf(2) + linesOf(3))).map(identityOf);
    const holds = async (bad: Buffer) => {
      const content = Buffer.concat([Buffer.from(whole), bad, Buffer.from(`\n${linesOf(3)}`)]);
      const { rows, records } = await readCalls(content, options);
      expect(records.map(identityOf)).toEqual(expect.arrayContaining(sound));
      const starts = rows.map(({ line }) => line);
      const written = content.toString('latin1').split(/\r{0,2}\n|\r/);
      for (const [index, text] of written.entries()) {
        // A quoted value may run on from an earlier line.
        const mayRunOn = written.slice(whole.split('\n').length - 1, index).some((earlier) => earlier.includes('"'));
        if (/\d/.test(text) && !mayRunOn) expect(starts, text).toContain(index + 1);
      }
    };
    await fc.assert(fc.asyncProperty(damaged(Buffer.from(linesOf(4))), holds), { seed: 6, numRuns: 150 });
  });
});
