import { describe, expect, it } from 'vitest';
import { type AsteriskFields, asteriskLine, readCalls } from '@/test/call-files';
import { FREEPBX_HEADER, freepbxLine, toldOf } from '@/test/switch-files';

type Changes = Partial<AsteriskFields>;

describe('a FreePBX export', () => {
  it('works out the moment of answer, and reads a clid that a strict parser refuses', async () => {
    const line = freepbxLine().replace(/"""Biuro.*?>"/, '"Biuro" <583000100>');
    expect(await readCalls(FREEPBX_HEADER + line)).toMatchObject({
      format: 'freepbx',
      warnings: [],
      records: [{ answeredAt: Date.parse('2026-10-06T08:00:07Z'), from: '583000100', to: '601234567', quantity: 125 }],
    });
  });

  it('holds the same call as Master.csv, also when that is in UTC', async () => {
    const identityIn = async (file: string) => (await readCalls(file)).records[0]?.identity;
    const exported = await identityIn(FREEPBX_HEADER + freepbxLine({ duration: 133 }));
    expect(exported).toBeDefined();
    expect(await identityIn(asteriskLine())).toBe(exported);
    expect(await identityIn(asteriskLine({ start: '2026-10-06 08:00:00', answer: '2026-10-06 08:00:07' }))).toBe(
      exported,
    );
    expect(await identityIn(asteriskLine({ start: '2026-10-06 11:00:00' }))).not.toBe(exported);
  });

  it.each([
    [99, 0],
    [100, 1],
    [101, 0],
  ])('of %i rows gives %i warnings of the result limit', async (rows, count) => {
    const { warnings } = await readCalls(FREEPBX_HEADER + freepbxLine().repeat(rows));
    expect(warnings.filter((warning) => warning.includes('result limit'))).toHaveLength(count);
  });

  it('is read after a spreadsheet has cut it down, and knows its extensions by their calls', async () => {
    const file = [
      'calldate;src;dst;duration;billsec;disposition',
      '26/10/26 10:00;583000100;601234567;20;12;ANSWERED',
      '26/10/26 10:00;583000100;601234567;9;4;BUSY',
      '26/10/26 10:01;112;113;8;6;ANSWERED',
      '26/10/26 10:02;113;112;8;6;ANSWERED',
    ].join('\r');
    const internal = 'skipped: A call between extensions.';
    expect(await toldOf(readCalls(file))).toEqual([
      '583000100>601234567 12',
      '583000100>601234567 0',
      internal,
      internal,
    ]);
    expect((await readCalls(file)).warnings).toEqual([expect.stringContaining('no seconds')]);
  });
});

it('reads cdr_custom in any order under a header', async () => {
  const order: (keyof AsteriskFields)[] = ['billsec', 'dst', 'answer', 'start', 'src', 'disposition'];
  const file = `${order.join(',')}\n${asteriskLine({}, order)}`;
  expect(await readCalls(file, { format: 'cdr_custom' })).toMatchObject({
    format: 'asterisk',
    records: [{ quantity: 125 }],
  });
});

describe('a forwarded call', () => {
  const read = (...rows: Changes[]) => toldOf(readCalls(rows.map((row) => asteriskLine(row)).join('')));
  const stranger = { src: '227654321', clid: '227654321' };
  const incoming = { ...stranger, channel: 'PJSIP/carrier-00000001', dcontext: 'from-trunk', dst: '583000100' };
  const dialledOut = { lastdata: 'PJSIP/601234567@carrier,30' };
  const pipe = 'Local/601234567@from-internal-00000001';
  const entering = { dstchannel: `${pipe};1`, lastdata: 'Local/601234567@from-internal/n' };
  const onward = { ...stranger, channel: `${pipe};2` };
  const OTHER_HALF = expect.stringContaining('other half');

  it.each<[string, Changes, string]>([
    ['in a context of any name', { ...incoming, dcontext: 'miasto' }, '583000100'],
    ['by an extension', { ...incoming, dst: '101' }, '101'],
    ['by an extension that another called', { src: '100', clid: '100', dst: '101' }, '101'],
  ])('%s is paid by whoever forwards', async (_, row, payer) => {
    expect(await read({ ...row, ...dialledOut })).toEqual([`${payer}>601234567 125`]);
  });

  it.each(['101', '601234567'])('in a FreePBX export, by way of %s, is paid by the number in did', async (dst) => {
    const line = freepbxLine({ ...incoming, ...dialledOut, dcontext: 'from-did-direct', dst });
    const file = FREEPBX_HEADER.replace('\n', ',did\n') + line.replace('\n', ',48583000100\n');
    expect(await toldOf(readCalls(file))).toEqual(['583000100>601234567 125']);
  });

  it('through a Local channel is paid once, by whoever forwards, in either order', async () => {
    expect(await read({ ...incoming, ...entering }, onward)).toEqual([OTHER_HALF, '583000100>601234567 125']);
    expect(await read(onward, { ...incoming, ...entering })).toEqual(['583000100>601234567 125', OTHER_HALF]);
  });

  it('keeps its whole length when the Local channel was optimised away', async () => {
    expect(await read({ ...onward, billsec: 1 }, { ...incoming, ...entering })).toEqual([
      OTHER_HALF,
      '583000100>601234567 125',
    ]);
  });

  it('is paid by the number that the dial plan put in for the extension', async () => {
    const rows = await read({ ...incoming, ...entering, dst: '101' }, { ...onward, src: '583000101' });
    expect(rows).toEqual([OTHER_HALF, '583000101>601234567 125']);
  });

  it('costs nothing when only a queue answered', async () => {
    const ringing = { ...onward, disposition: 'NO ANSWER', answer: '', billsec: 0 };
    expect(await read({ ...incoming, ...entering }, ringing)).toEqual([
      'skipped: An inbound call.',
      '583000100>601234567 0',
    ]);
  });

  it('from one subscriber through another is two calls with two payers', async () => {
    const rows = await read({ ...entering, dst: '583000200' }, { channel: onward.channel });
    expect(rows).toEqual(['583000100>583000200 125', '583000200>601234567 125']);
  });
});
