import { expect, test } from 'vitest';
import { loadUsage } from '@/lib/calls/load-usage';
import { rehearse } from '@/lib/db/client';
import { fileInMemory } from '@/lib/files/input-file';
import { asteriskLine } from '@/test/call-files';
import { contextOn, operatorWith } from '@/test/operator';
import { importCalls } from './import-calls';

const PIPE = 'Local/601234567@out-00000001';
const entering = { dstchannel: `${PIPE};1`, lastdata: 'Local/601234567@out', billsec: 126 };
const onward = { channel: `${PIPE};2` };
const stub = { ...onward, billsec: 1 };
const stranger = { src: '227654321', clid: '227654321' };
const forwarding = { ...entering, ...stranger, channel: 'PJSIP/carrier-01', dcontext: 'from-trunk', dst: '583000100' };
const answeredAt = (time) => ({ start: `2026-10-06 ${time}`, answer: `2026-10-06 ${time}` });

/** Each is the files in order of import, the seconds that are billed, and the number of duplicates. */
const CASES = {
  'a second apart': [[[entering], [onward]], [126], 1],
  'in the other order': [[[onward], [entering]], [125], 1],
  'across a minute': [
    [[{ ...entering, ...answeredAt('10:01:00') }], [{ ...onward, ...answeredAt('10:00:59') }]],
    [126],
    1,
  ],
  'optimised away': [[[stub], [entering]], [126], 0],
  'optimised away, the stub last': [[[entering], [stub]], [126], 1],
  'after a wait in a queue': [[[entering], [{ ...onward, ...answeredAt('10:01:07'), billsec: 66 }]], [66], 0],
  'forwarded for a stranger': [[[{ ...onward, ...stranger }], [forwarding]], [126], 0],
  'then again in one file, and apart': [[[stub], [entering], [stub, entering], [stub], [entering]], [126], 3],
  'far apart in one file': [[[stub, ...Array(2400).fill({ dst: 's' }), entering]], [126], 1],
  'under a name used again after a restart': [[[entering], [{ ...onward, ...answeredAt('10:03:00') }]], [126, 125], 0],
  'through two channels at once': [[[entering], [{ channel: 'Local/601234567@out-00000002;2' }]], [125, 126], 0],
  'sent on to another number': [[[entering], [{ ...onward, dst: '221234567' }]], [125, 126], 0],
  'dialled twice from one half': [[[onward], [{ ...onward, ...answeredAt('10:02:13'), billsec: 30 }]], [125, 30], 0],
};

test('a conversation through a Local channel is billed once, wherever its halves are', async () => {
  const db = await operatorWith({ plan: 'sekundowy', numbers: '583000100' });
  for (const [name, [files, seconds, duplicates]] of Object.entries(CASES)) {
    await rehearse(db, async (tx) => {
      let repeated = 0;
      for (const rows of files) {
        const file = fileInMemory('Master.csv', rows.map((row) => asteriskLine(row)).join(''));
        repeated += (await importCalls(tx, contextOn('2026-11-01'), file)).duplicates;
      }
      const orderBy = [{ answeredAt: 'asc' }, { quantity: 'asc' }];
      const standing = await tx.call.findMany({ where: { status: { not: 'written_off' } }, orderBy });
      expect([standing.map(({ quantity, status }) => status === 'rated' && quantity), repeated], name).toEqual([
        seconds,
        duplicates,
      ]);
      const totals = (await loadUsage(tx, {})).flatMap(({ summary }) => summary.totals);
      expect(
        totals.reduce((total, { grosze }) => total + grosze, 0),
        name,
      ).toBe(standing.reduce((total, { charge }) => total + charge, 0));
    });
  }
});
