import { describe, expect, it } from 'vitest';
import { readCalls, refusal } from '@/test/call-files';
import { ACC_CDRS_HEADER, accCdrsLine, flatstoreLine, toldOf } from '@/test/switch-files';

const CALL = { answeredAt: Date.parse('2026-10-06T08:00:07Z'), from: '583000100', to: '601234567', quantity: 125 };
const LATER = expect.stringContaining('later transaction');

describe('acc_cdrs', () => {
  it('counts a started second, and warns that ringing may be counted', async () => {
    expect(await readCalls(ACC_CDRS_HEADER + accCdrsLine() + accCdrsLine('b', '1.500'))).toMatchObject({
      format: 'kamailio',
      records: [CALL, { quantity: 2 }],
      warnings: [expect.stringContaining('cdr_start_on_confirmed')],
    });
  });

  it('reads epoch times and URIs, and gives a failed call no talk time', async () => {
    const line = (code: number) =>
      `1791273607.120;1791273732;124,880;sip:+48583000100@a.example;sip:601234567@b.example;${code}\n`;
    const { records } = await readCalls(
      `start_time;end_time;duration;caller;callee;sip_code\n${line(200)}${line(486)}`,
    );
    expect(records).toMatchObject([CALL, { quantity: 0 }]);
  });

  it('is refused when nobody added the numbers', async () => {
    const file = 'id,start_time,end_time,duration\n1,2026-10-06 10:00:07,2026-10-06 10:02:12,125.000\n';
    await expect(readCalls(file)).rejects.toMatchObject(refusal('column-missing'));
  });

  it("is told from OpenSIPS's acc and from a calls file with like titles", async () => {
    const opensips =
      'method,callid,sip_code,time,duration,src_user,dst_user\nINVITE,a,200,2026-10-06 10:00:07,125,583000100,601234567\n';
    expect(await readCalls(opensips)).toMatchObject({ format: 'kamailio', records: [CALL] });
    const own = 'Call ID,Start time,Caller,Callee,Duration\na,2026-10-06 10:00:07,583000100,601234567,125\n';
    expect(await readCalls(own)).toMatchObject({ format: 'impuls', records: [CALL] });
  });
});

describe('acc', () => {
  const lines = [
    flatstoreLine('INVITE', 'a', 0),
    flatstoreLine('INVITE', 'b', 5, { code: 486 }),
    flatstoreLine('INVITE', 'a', 60),
    flatstoreLine('BYE', 'a', 125),
    flatstoreLine('BYE', 'a', 126),
  ];
  const outcomes = ['583000100>601234567 125', '583000100>601234567 0', LATER, LATER, LATER];

  it('pairs the first INVITE with the first BYE, whichever way the file is sorted', async () => {
    expect(await toldOf(readCalls(lines.join('')))).toEqual(outcomes);
    expect(await toldOf(readCalls(lines.toReversed().join('')))).toEqual(outcomes.toReversed());
    expect((await readCalls(lines.join(''))).records[0]).toMatchObject(CALL);
  });

  it('reads the same under a header', async () => {
    const header =
      'method|from_tag|to_tag|callid|sip_code|sip_reason|time|src_user|src_domain|src_ip|dst_ouser|dst_user|dst_domain\n';
    expect(await toldOf(readCalls(header + lines.join('')))).toEqual(outcomes);
  });

  it('rejects either half of a call that spans two files, and reads the two together', async () => {
    const [invite, bye] = [flatstoreLine('INVITE', 'a', 0), flatstoreLine('BYE', 'a', 125)];
    expect(await toldOf(readCalls(invite))).toEqual(['rejected: BYE']);
    expect(await toldOf(readCalls(bye))).toEqual(['rejected: callid']);
    expect((await readCalls(bye + invite)).records).toMatchObject([CALL]);
  });

  it('keeps a call open across tens of thousands of rows', async () => {
    const short = Array.from(
      { length: 21_000 },
      (_, id) => flatstoreLine('INVITE', `c${id}`, 1) + flatstoreLine('BYE', `c${id}`, 2),
    );
    const { records } = await readCalls(
      flatstoreLine('INVITE', 'a', 0) + short.join('') + flatstoreLine('BYE', 'a', 125),
    );
    expect(records.reduce((sum, { quantity }) => sum + quantity, 0)).toBe(125 + 21_000);
  });

  it('charges a forwarded call to the number first called', async () => {
    const file = flatstoreLine('INVITE', 'a', 0, { first: '583000200' }) + flatstoreLine('BYE', 'a', 125);
    expect((await readCalls(file)).records).toMatchObject([{ ...CALL, from: '583000200' }]);
  });
});
