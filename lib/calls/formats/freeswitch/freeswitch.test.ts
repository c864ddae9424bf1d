import { describe, expect, it } from 'vitest';
import { readCalls } from '@/test/call-files';
import { FREESWITCH_HEADER, freeswitchLine, quotedLine, toldOf, uuid } from '@/test/switch-files';

type Changes = Parameters<typeof freeswitchLine>[0];
const read = (...rows: Changes[]) => toldOf(readCalls(rows.map(freeswitchLine).join('')));
const CALL = '583000100>601234567 125';
const B_LEG = expect.stringContaining('b-leg');
const [START, ANSWER, END] = ['2026-10-06 10:00:00', '2026-10-06 10:00:07', '2026-10-06 10:02:12'];
const thirteenFields = freeswitchLine().replace(',"","PCMA","PCMA"', ', ""');

const likeAsterisk = (id: string, channel: string, bridged: string) =>
  quotedLine([
    '',
    '583000100',
    '601234567',
    'default',
    '',
    channel,
    bridged,
    'bridge',
    '',
    START,
    ANSWER,
    END,
    '132',
    '125',
    'NORMAL_CLEARING',
    '',
    id,
    '',
  ]);
const opencdrrate = (id: string, bond: string, direction: string) =>
  quotedLine([id, bond, direction, '583000100', '601234567', ANSWER, END, '125', '', '', '192.0.2.1', 'true', 'gw']);

it.each([
  ['example', freeswitchLine()],
  ['example under a header', FREESWITCH_HEADER + freeswitchLine()],
  ['default', thirteenFields],
  ['snom', thirteenFields.replace('\n', ',"PCMA","PCMA","snom","","","",""\n')],
  ['linksys', freeswitchLine().replace('\n', ',"SPA","PS=1,OS=2"\n')],
  ['asterisk', likeAsterisk(uuid(1), 'sofia/internal/1', 'sofia/external/2')],
  ['opencdrrate', opencdrrate(uuid(1), uuid(2), 'inbound')],
  ['of its own', `billsec,destination_number,answer_epoch,caller_id_number\n125,601234567,1791273607,583000100\n`],
])('reads the template %s', async (_, file) => {
  expect(await readCalls(file)).toMatchObject({
    format: 'freeswitch',
    warnings: [],
    records: [{ answeredAt: Date.parse('2026-10-06T08:00:07Z'), from: '583000100', to: '601234567', quantity: 125 }],
  });
});

it('tells an answered call by answer_stamp, whatever the cause', async () => {
  const rows = await read({ hangup_cause: 'MEDIA_TIMEOUT' }, { answer_stamp: '', billsec: '9' });
  expect(rows).toEqual([CALL, '583000100>601234567 0']);
});

it("survives quotes and commas in a caller's name", async () => {
  expect(await read({}, { caller_id_name: 'Bar "Pod Różą", Gdańsk' }, { caller_id_name: 'Jan "K' })).toEqual([
    CALL,
    CALL,
    CALL,
  ]);
});

it.each<[Changes, string]>([
  [{ caller_id_number: '227654321', destination_number: '583000100', context: 'public' }, 'An inbound call.'],
  [{ caller_id_number: '227654321', destination_number: '1001' }, 'An inbound call.'],
  [{ caller_id_number: '1001', destination_number: '1002' }, 'A call between extensions.'],
  [{ destination_number: 'voicemail' }, 'The destination ("voicemail") is not a number.'],
])('skips %j', async (row, reason) => {
  expect(await read(row)).toEqual([`skipped: ${reason}`]);
});

describe('with both legs logged', () => {
  const [aLeg, bLeg] = [{ bleg_uuid: uuid(2) }, { uuid: uuid(2), destination_number: '+48601234567' }];

  it('counts the a-leg alone, in either order and in every template', async () => {
    expect(await read(aLeg, bLeg)).toEqual([CALL, B_LEG]);
    expect(await read(bLeg, aLeg)).toEqual([B_LEG, CALL]);
    const bonded = opencdrrate(uuid(2), uuid(1), 'outbound') + opencdrrate(uuid(1), uuid(2), 'inbound');
    expect(await toldOf(readCalls(bonded))).toEqual([B_LEG, CALL]);
    const bridged = likeAsterisk(uuid(2), 'b', 'a') + likeAsterisk(uuid(1), 'a', 'b');
    expect((await toldOf(readCalls(bridged))).sort()).toEqual([CALL, B_LEG]);
  });

  it('counts one of two legs that name each other', async () => {
    expect(await read({ ...bLeg, bleg_uuid: uuid(1), start_stamp: '2026-10-06 10:00:01' }, aLeg)).toEqual([
      B_LEG,
      CALL,
    ]);
  });

  it('gives legs in two files one identity, and two calls two', async () => {
    const identityOf = async (row: Changes) => (await readCalls(freeswitchLine(row))).records[0]?.identity;
    expect(await identityOf(bLeg)).toBe(await identityOf(aLeg));
    expect(await identityOf({ bleg_uuid: uuid(3) })).not.toBe(await identityOf(aLeg));
  });

  it('charges a forwarded call to the number that was called', async () => {
    const stranger = { caller_id_number: '227654321', context: 'public' };
    const rows = await read({ ...bLeg, ...stranger }, { ...aLeg, ...stranger, destination_number: '583000100' });
    expect(rows).toEqual([CALL, 'skipped: An inbound call.']);
  });
});

it('follows the clock back in the repeated autumn hour, and says so', async () => {
  const lines = ['02:10', '02:50', '02:10', '02:40', '03:10'].map((time, serial) =>
    freeswitchLine({ uuid: uuid(serial), answer_stamp: `2026-10-25 ${time}:00` }),
  );
  const { records, warnings } = await readCalls(lines.join(''));
  const instants = records.map(({ answeredAt }) => new Date(answeredAt).toISOString().slice(11, 16));
  expect(instants).toEqual(['00:10', '00:50', '01:10', '01:40', '02:10']);
  expect(warnings).toEqual([expect.stringContaining('the first was taken'), expect.stringContaining('the second')]);
});
