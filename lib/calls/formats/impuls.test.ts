import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readCalls, refusal } from '@/test/call-files';
import { identityOf } from '../call-record';

const CALL = {
  id: 'c1',
  start: '2026-10-06 10:00:07',
  from: '583000100',
  to: '601234567',
  seconds: '125',
  network: '',
  clir: '',
  type: '',
  parts: '',
  sender: '',
};
const fileOf = (...calls: Partial<typeof CALL>[]) =>
  [Object.keys(CALL), ...calls.map((call) => Object.values({ ...CALL, ...call }))]
    .map((cells) => cells.join(';'))
    .join('\n');

describe('the calls file', () => {
  it('gives calls and messages', async () => {
    const sms = { type: 'SMS', seconds: '', parts: '3', sender: 'Sklep' };
    const { format, records } = await readCalls(fileOf({ network: 'T-Mobile', clir: '1' }, sms, { type: 'sms' }));
    expect(format).toBe('impuls');
    expect(records).toMatchObject([
      {
        id: 'c1',
        answeredAt: Date.parse('2026-10-06T08:00:07Z'),
        from: '583000100',
        to: '601234567',
        service: 'call',
        quantity: 125,
        network: 't-mobile',
        clir: true,
        mayBeInbound: false,
      },
      { service: 'sms', quantity: 3, sender: 'Sklep', network: null, clir: false },
      { service: 'sms', quantity: 1, sender: null },
    ]);
  });

  it('reads the same from a Polish spreadsheet', async () => {
    const saved = [
      'Połączenia, październik',
      'Czas trwania;Numer B;Numer A;Data i godzina;Identyfikator;Sieć',
      '00:02:05;+48 601-234-567;(58) 300 01 00;06.10.2026 10:00:07;c1;Własna',
      '00:02:05;;;;Razem;',
    ].join('\r\n');
    const { records, leftOut } = await readCalls(iconv.encode(saved, 'cp1250'));
    expect(records).toEqual((await readCalls(fileOf({ network: 'own' }))).records);
    expect(leftOut).toEqual([]);
  });

  it('identifies a call by id, instant, numbers and type, however they are spelt', async () => {
    const same = [{}, { start: '2026-10-06T08:00:07Z', to: '0048601234567', type: 'call' }];
    const others = [{ id: 'c2' }, { start: '2026-10-07 10:00:07' }, { from: '101' }, { to: '112' }, { type: 'sms' }];
    const identities = (await readCalls(fileOf(...same, ...others))).records.map(identityOf);
    expect(identities[0]).toBe(identities[1]);
    expect(new Set(identities).size).toBe(6);
  });

  it('keeps an unanswered call, digits that are no known number, and an id that reads like a total', async () => {
    const { records } = await readCalls(
      fileOf({ seconds: '0' }, { to: '12 345' }, { id: 'total', start: '06.10.2026 10:00' }),
    );
    expect(records).toMatchObject([{ quantity: 0 }, { to: '12345' }, { id: 'total' }]);
  });

  it.each([
    [{ id: '' }, 'id', 'missing'],
    [{ id: 'c\0' }, 'id', 'NUL'],
    [{ id: 'c'.repeat(300) }, 'id', 'longer than 200'],
    [{ start: '2026-02-30 10:00:00' }, 'start', 'not a possible date'],
    [{ start: '2026-03-29 02:30:00' }, 'start', 'clocks went forward'],
    [{ from: '' }, 'from', 'missing'],
    [{ to: '4,86E+10' }, 'to', 'spreadsheet drops digits'],
    [{ seconds: '-1' }, 'seconds', 'negative'],
    [{ seconds: '604801' }, 'seconds', 'over the limit'],
    [{ network: 'era' }, 'network', 'not one of'],
    [{ clir: '10' }, 'clir', 'not one of'],
    [{ type: 'mms' }, 'type', 'not one of'],
    [{ type: 'sms', parts: '0' }, 'parts', 'from 1 to 255'],
  ])('rejects one row, naming its line, column and cause (%#)', async (bad, field, cause) => {
    const { records, leftOut } = await readCalls(fileOf({}, bad, {}));
    expect(records).toHaveLength(2);
    expect(leftOut).toMatchObject([{ outcome: 'rejected', line: 3, field }]);
    expect(leftOut[0]?.reason.en).toContain(cause);
  });

  it('reads wall times in the given zone, and leaves offsets alone', async () => {
    const { records } = await readCalls(fileOf({}, { start: '2026-10-06T12:00:07+02:00' }), { timezone: 'UTC' });
    expect(records.map((record) => record.answeredAt)).toEqual(Array(2).fill(Date.parse('2026-10-06T10:00:07Z')));
  });

  it('takes the first of the repeated autumn hour, and says so', async () => {
    const { records, warnings } = await readCalls(fileOf({ start: '2026-10-25 02:30:00' }));
    expect(records[0]?.answeredAt).toBe(Date.parse('2026-10-25T02:30:00+02:00'));
    expect(warnings).toEqual([expect.stringMatching(/^Line 2: .*occurred twice/)]);
  });

  it('refuses month-first dates even when the proof comes late, but not for one slip', async () => {
    const early = Array.from({ length: 500 }, () => ({ start: '10/06/2026 10:00' }));
    const late = { start: '10/13/2026 10:00' };
    await expect(readCalls(fileOf(...early, late, late))).rejects.toMatchObject(refusal('month-first'));
    expect((await readCalls(fileOf(...early, late))).leftOut).toMatchObject([{ line: 502, field: 'start' }]);
  });

  it('warns when no date with slashes proves that the day is first', async () => {
    const unclear = { start: '06/10/26 10:00' };
    expect((await readCalls(fileOf(unclear))).warnings).toEqual([expect.stringContaining('day/month/year')]);
    expect((await readCalls(fileOf(unclear, { start: '13/10/26 10:00' }))).warnings).toEqual([]);
  });

  it('may have no rows', async () => {
    expect((await readCalls(fileOf())).rows).toEqual([]);
  });

  it.each([
    ['file-empty', '\n\n', {}],
    ['not-a-calls-file', 'Szanowni Państwo,\nw załączeniu faktura.', {}],
    ['not-a-calls-file', fileOf({}), { format: 'asterisk' }],
    ['column-missing', 'id,start,from,to\n', {}],
    ['unknown-format', fileOf(), { format: 'constructor' }],
    ['unknown-timezone', fileOf(), { timezone: 'Europe/Gdynia' }],
  ])('is refused with %s (%#)', async (code, content, options) => {
    await expect(readCalls(content, options)).rejects.toMatchObject(refusal(code));
  });
});
