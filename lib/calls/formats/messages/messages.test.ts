import { describe, expect, it } from 'vitest';
import { rejectedRowsFile } from '@/lib/files/rejected-rows';
import { readCalls } from '@/test/call-files';
import { kannelLine, toldOf } from '@/test/switch-files';
import { countParts } from './count-parts';

const plain = (length: number) => 'a'.repeat(length);
const SECRET = 'Kod, "PIN" [x]: 4711';

it.each([
  ['160 plain', plain(160), 1],
  ['161 plain', plain(161), 2],
  ['306 plain', plain(306), 2],
  ['307 plain', plain(307), 3],
  ['70 with ą', `ą${plain(69)}`, 1],
  ['71 with ó', `ó${plain(70)}`, 2],
  ['160 with ą', `ą${plain(159)}`, 3],
  ['160 with é, which GSM-7 has', `é${plain(159)}`, 1],
  ['158 and €', `${plain(158)}€`, 1],
  ['159 and €', `${plain(159)}€`, 2],
  ['an escape that would straddle two parts', `${plain(152)}{${plain(152)}`, 3],
  ['35 emoji', '😀'.repeat(35), 1],
  ['36 emoji', '😀'.repeat(36), 2],
])('counts the parts of %s', (_, text, parts) => {
  expect(countParts(text)).toBe(parts);
});

/** Downloads the rejected rows, mends them and reads them again. */
async function sentAgain(file: string, mend: (download: string) => string) {
  const { header, leftOut } = await readCalls(file);
  const rows = leftOut.map(({ line, raw, reason }) => ({ line, raw, causes: [{ text: reason }] }));
  return toldOf(readCalls(mend(rejectedRowsFile(header, rows, 'pl'))));
}

describe("Kannel's log", () => {
  it('counts parts by the coding, and only of messages sent', async () => {
    const file = [
      '2026-10-06 09:00:00 Log begins\n',
      kannelLine(plain(161)),
      kannelLine(`ą${plain(159)}`, { coding: 2, to: '4930123456789' }),
      kannelLine(plain(141), { coding: 1 }),
      kannelLine('', {}).replace('msg:0:', 'msg:307:'),
      ...['Receive SMS', 'Receive DLR', 'FAILED Send SMS'].map((event) => kannelLine('a', { event })),
    ];
    const skipped = expect.stringContaining('is not a message sent');
    const sent = ['601234567 2', '+4930123456789 3', '601234567 2', '601234567 3'].map((rest) => `583000100>${rest}`);
    expect(await toldOf(readCalls(file.join(''), { format: 'sms' }))).toEqual([
      skipped,
      ...sent,
      skipped,
      skipped,
      skipped,
    ]);
  });

  it('takes a name for a sender ID, and reads lines that came through syslog', async () => {
    const { records } = await readCalls(`Oct 6 10:00:07 gw kannel[12]: ${kannelLine('a', { from: 'Piekarnia' })}`);
    expect(records).toMatchObject([
      { service: 'sms', sender: 'Piekarnia', answeredAt: Date.parse('2026-10-06T08:00:07Z') },
    ]);
  });

  it('tells two texts in one second from one line that is repeated', async () => {
    const { records } = await readCalls(['tak', 'nie', 'tak'].map((text) => kannelLine(text, { id: '' })).join(''));
    const [first, second, third] = records.map(({ identity }) => identity);
    expect([first === second, first === third]).toEqual([false, true]);
  });

  it('keeps no text, wherever a line is cut', async () => {
    const line = kannelLine(SECRET, { to: '' });
    const cuts = Array.from(line, (_, at) => `${line.slice(0, at)}\n${line.slice(at)}`);
    const { rows } = await readCalls(kannelLine(SECRET) + kannelLine(SECRET, { event: 'Receive SMS' }) + cuts.join(''));
    expect(rows.length).toBeGreaterThan(line.length);
    expect(JSON.stringify(rows)).not.toMatch(/4711|PIN/);
  });

  it('gives a rejected row the same parts once it is mended', async () => {
    const file = kannelLine('€'.repeat(100), { to: 'x' });
    expect(await sentAgain(file, (text) => text.replace('[to:x]', '[to:601234567]'))).toEqual([
      '583000100>601234567 2',
    ]);
  });
});

describe('a table of messages', () => {
  const HEADER = 'Data wysłania;Nadawca;Odbiorca;Status;Treść;Części\n';
  const row = (text: string, { to = '48601234567', status = 'Dostarczono', parts = '' } = {}) =>
    `26.10.2026 10:00:07;Piekarnia;${to};${status};"${text.replaceAll('"', '""')}";${parts}\n`;

  it("prefers the provider's count, and skips what was not sent", async () => {
    const file =
      HEADER +
      row(plain(161)) +
      row(plain(161), { parts: '3' }) +
      row('Żur\nna jutro') +
      row('a', { status: 'FAILED' });
    const sent = [2, 3, 1].map((parts) => `Piekarnia>601234567 ${parts}`);
    expect(await toldOf(readCalls(file))).toEqual([...sent, 'skipped: The message was not sent.']);
    expect(await readCalls(file)).toMatchObject({
      format: 'sms',
      records: [{ sender: 'Piekarnia', service: 'sms' }, {}, {}],
    });
  });

  it('keeps no text, also of rows that fall apart', async () => {
    const broken = [
      row(SECRET, { to: 'x' }),
      row(SECRET, { status: 'FAILED' }),
      row('@').replace('"@"', `a;${SECRET}\n${SECRET};b`),
    ];
    const { rows, leftOut } = await readCalls(HEADER + row(SECRET) + broken.join(''));
    expect(leftOut).toHaveLength(4);
    expect(JSON.stringify(rows)).not.toMatch(/4711|PIN/);
  });

  it('gives a rejected row the same parts once it is mended', async () => {
    const file = HEADER + row(`ą${plain(159)}`, { to: 'brak' });
    expect(await sentAgain(file, (text) => text.replace(';brak;', ';601234567;'))).toEqual(['Piekarnia>601234567 3']);
  });

  it('takes no call for a message', async () => {
    const file =
      'date,from,to,type,parts\n2026-10-06 10:00:07,583000100,601234567,call,\n2026-10-06 10:00:07,583000100,601234567,eco,2\n';
    expect(await toldOf(readCalls(file))).toEqual(['rejected: type', '583000100>601234567 2']);
  });

  it('may be a calls file with a column of text', async () => {
    const lines = [
      '1,2026-10-06 10:00:07,583000100,601234567,125,call,',
      `2,2026-10-06 10:00:07,583000100,601234567,0,sms,${plain(161)}`,
    ];
    const { records } = await readCalls(`id,start,from,to,seconds,type,text\n${lines.join('\n')}`);
    expect(records).toMatchObject([
      { service: 'call', quantity: 125 },
      { service: 'sms', quantity: 2 },
    ]);
  });
});
