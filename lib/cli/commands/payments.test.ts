import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { blockedSubscribers } from '@/lib/restrictions/blocked-subscribers';
import { imposeRestriction } from '@/lib/restrictions/impose-restriction';
import { impuls } from '@/test/cli';
import { temporaryFolder } from '@/test/folders';
import { contextOn, operatorWith } from '@/test/operator';
import { issue, mt940, row } from '@/test/statements';

test('import payments exits 1 when refused and 3 for a rejected row, lifts a block, and balance follows', async () => {
  const db = await operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy' });
  const { number } = await issue(db, '2026-11-01', 'A1', '100.00');
  const cleared = await issue(db, '2026-11-01', 'A2', '80.00');
  for (const contractId of [1, 2]) {
    await imposeRestriction(
      db,
      contextOn('2026-11-19'),
      { contractId },
      { kind: 'outgoing_blocked', cause: 'arrears' },
    );
  }
  const run = (...args) => impuls(args, { DATABASE_URL: db.url, IMPULS_TODAY: '2026-11-20' });
  const folder = temporaryFolder('statements');
  const fileWith = (name, content) => {
    writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
  const rows = [
    row('2026-11-05', '30.00', number),
    row('2026-11-05', '7.00', 'Darowizna', { name: 'DąBEK' }),
    ':61:źle',
    row('2026-11-19', '80.00', cleared.number),
  ];
  const statement = fileWith('wyciag.sta', iconv.encode(mt940(rows), 'cp852'));
  const euro = fileWith('euro.sta', mt940([], { currency: 'EUR' }));

  const refused = await run('import', 'payments', statement, euro);
  expect(refused).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('euro.sta: The statement is in another currency: EUR'),
  });

  const table = fileWith('table.csv', 'data;kwota\nwczoraj;1,00\n');
  const options = ['--encoding', 'CP852', '--json', '--rejected', path.join(folder, 'left.csv')];
  const imported = await run('import', 'payments', statement, statement, table, ...options);
  expect(readFileSync(path.join(folder, 'left-3.csv'), 'utf8')).toMatch(/Line 2, date.*;wczoraj;"1,00"/);
  expect(imported).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('wyciag.sta:9: "źle" is not a transaction'),
  });
  expect(JSON.parse(imported.stdout)).toMatchObject({
    imported: 3,
    duplicates: 3,
    unmatched: 1,
    rejected: 3,
    amount: '117.00',
  });
  expect(await db.payment.count({ where: { payerName: 'DąBEK' } })).toBe(1);

  expect([...(await blockedSubscribers(db, '2026-11-20'))]).toEqual([1]);
  const balance = await run('balance', 'A1', '--json');
  expect(JSON.parse(balance.stdout)).toEqual({ subscriber: 'A1', due: '70.00', overdue: '70.00', blocked: true });
  expect(await run('balance', 'A9')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no subscriber "A9"'),
  });
});
