import { expect, it } from 'vitest';
import { readCalls } from '@/test/call-files';
import { THREE_CX_HEADER, threeCxLine, toldOf } from '@/test/switch-files';

const answeredAt = Date.parse('2026-10-06T08:00:07Z');

it.each([
  ['in the full order', threeCxLine()],
  ['under a header', THREE_CX_HEADER + threeCxLine()],
  [
    'with no duration',
    'to-no,from-no,time-end,time-answered\n601234567,Ext.101,2026/10/06 10:02:12,2026/10/06 10:00:07\n',
  ],
])('reads fields %s', async (_, file) => {
  expect(await readCalls(file)).toMatchObject({
    format: '3cx',
    records: [{ answeredAt, from: '101', to: '601234567', quantity: 125 }],
  });
});

it('warns of UTC until a zone is chosen, and takes UTC on auto', async () => {
  expect((await readCalls(threeCxLine())).warnings).toEqual([expect.stringContaining('--timezone UTC')]);
  expect((await readCalls(threeCxLine(), { timezone: 'Europe/Warsaw' })).warnings).toEqual([]);
  expect(await readCalls(threeCxLine(), { timezone: 'auto' })).toMatchObject({
    timezone: 'UTC',
    records: [{ answeredAt: Date.parse('2026-10-06T10:00:07Z') }],
  });
});

it.each<[Parameters<typeof threeCxLine>[0], string]>([
  [{ 'time-answered': '', duration: '' }, '101>601234567 0'],
  [{ 'to-no': '10001' }, '101>601234567 125'],
  [{ 'to-no': 'Ext.112' }, 'skipped: A call between extensions.'],
  [{ 'from-no': '+48227654321', 'to-no': 'Ext.102' }, 'skipped: An inbound call.'],
  [{ 'from-no': '+48227654321', 'to-no': 'Ext.102', 'final-number': 'Ext.103' }, 'skipped: An inbound call.'],
  [{ 'from-no': '+48227654321', 'to-no': 'Ext.102', 'final-number': '0601234567' }, '102>601234567 125'],
  [{ 'from-no': '+48227654321', 'dial-no': '102' }, '102>601234567 125'],
  [{ duration: '2:05' }, 'rejected: duration'],
])('reads %j as %s', async (changes, outcome) => {
  expect((await toldOf(readCalls(threeCxLine() + threeCxLine(changes))))[1]).toBe(outcome);
});
