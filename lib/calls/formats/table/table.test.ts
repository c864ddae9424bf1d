import { describe, expect, it } from 'vitest';
import { carriedOver, studySample } from '@/lib/call-imports/sources/study-sample';
import { fileInMemory } from '@/lib/files/input-file';
import { asteriskLine, readCalls, refusal } from '@/test/call-files';
import { freeswitchLine, toldOf } from '@/test/switch-files';
import { identityOf } from '../../call-record';
import { NO_RULES } from '../number-rules';

const mappingOf = async (sample: string) => (await studySample(fileInMemory('sample.csv', sample))).mapping;
const CALL = '583000100>601234567 125';

const POLISH = `Biling centrali

Lp;Data;Godzina;Dzwoniący;Numer wybrany;Czas;Koszt
1;26.10.2026;10:00:07;58 300 01 00;601-234-567;00:02:05;0,50
Razem;;;;;00:02:05;0,50
`;

describe('a guessed mapping', () => {
  it('joins a date and a time, under a title and above totals', async () => {
    expect(await studySample(fileInMemory('sample.csv', POLISH))).toMatchObject({
      format: 'table',
      mapping: { columns: { start: 1, time: 2, from: 3, to: 4, seconds: 5 } },
    });
    const { records, warnings } = await readCalls(POLISH, { format: 'table' });
    expect(records).toMatchObject([{ answeredAt: Date.parse('2026-10-26T09:00:07Z'), quantity: 125 }]);
    expect(warnings[0]).toContain('seconds = Czas');
  });

  it('bills talk time, and knows statuses and directions', async () => {
    const lines = [
      'Time,Call From,Call To,Call Duration,Talk Duration,Status,Communication Type',
      '2026-10-06 10:00:07,Anna<583000100>,601234567,140,125,ANSWERED,Outbound',
      '2026-10-06 10:01:07,583000100,601234567,9,9,BUSY,Outbound',
      '2026-10-06 10:02:07,601234567,583000100,9,9,ANSWERED,Inbound',
      '2026-10-06 10:03:07,583000100,601234567,9,9,ODD,Outbound',
    ];
    const outcomes = [CALL, '583000100>601234567 0', 'skipped: An inbound call.', 'rejected: status'];
    expect(await toldOf(readCalls(lines.join('\n'), { format: 'table' }))).toEqual(outcomes);
  });

  it('goes by the values when there is no header, but only in a source', async () => {
    const file = '7\t2026-10-06 10:00:07\t583000100\t601234567\t125\n';
    const mapping = await mappingOf(file);
    expect(await toldOf(readCalls(`${file}7\t2026-10-06\n`, { format: 'table', mapping }))).toEqual([
      CALL,
      expect.stringContaining('2 fields'),
    ]);
    await expect(readCalls(file, { format: 'table' })).rejects.toMatchObject(refusal('mapping-needed'));
  });
});

describe('a saved mapping', () => {
  const mapping = {
    titles: ['Kiedy', 'A', 'B', 'Ile'],
    width: 4,
    columns: { start: 0, from: 1, to: 2, seconds: 3 },
    hasMinutes: true,
  };
  const read = (file: string, changes = {}) =>
    toldOf(readCalls(file, { format: 'table', mapping: { ...mapping, ...changes } }));
  const MOVED = 'ile,Nowa,B,A,KIEDY\n2:05,x,601234567,583000100,2026-10-06 10:00:07\n';

  it('finds its columns wherever they have moved', async () => {
    expect(await read(MOVED)).toEqual([CALL]);
    expect(carriedOver(mapping, await mappingOf('Ile,B,A,Kiedy\n')).columns).toEqual({
      start: 3,
      from: 2,
      to: 1,
      seconds: 0,
    });
  });

  it('reads 2:05 only when told what it means', async () => {
    expect(await read(MOVED, { hasMinutes: false })).toEqual(['rejected: seconds']);
  });

  it('names a column that has gone', async () => {
    await expect(read(MOVED.replace('ile', 'czas'))).rejects.toThrow('lacks the columns: Ile');
  });
});

describe('number rules', () => {
  it.each([
    ['0', '0601234567', '601234567'],
    ['0', '00601234567', '601234567'],
    ['0', '0004930123456', '+4930123456'],
    ['0', '03001234', '583001234'],
    ['0', '0112', '112'],
    ['9', '9601234567', '601234567'],
    ['9', '997', '997'],
    ['9', '914567890', '914567890'],
    ['9', '300 12 34', '583001234'],
  ])(
    'with the prefix %s, %s is %s in every format, and the same call as with no rules',
    async (dialPrefix, dialled, to) => {
      const rules = { ...NO_RULES, dialPrefix, areaCode: '58' };
      const own = `id,start,from,to,seconds\n1,2026-10-06 10:00:07,583000100,${dialled},125\n`;
      const master = asteriskLine({ dst: dialled, lastdata: `PJSIP/${to}@carrier` });
      for (const file of [master, freeswitchLine({ destination_number: dialled }), own]) {
        const [[ruled], [bare]] = [(await readCalls(file, { rules })).records, (await readCalls(file)).records];
        expect([ruled.to, identityOf(ruled)]).toEqual([to, identityOf(bare)]);
      }
    },
  );
});
