import type { Db } from '@/lib/db/client';
import { readMailPassword } from '@/lib/delivery/mail-server';
import { readSecret } from '@/lib/ksef/secrets';

/** What no later version may change. If a migration renames a column, mend the query, never a fixture's figures. */
export async function readFigures(db: Db) {
  const documents = await db.document.groupBy({
    by: 'kind',
    _count: true,
    _sum: { net: true, vat: true, gross: true },
    orderBy: { kind: 'asc' },
  });
  const calls = await db.call.groupBy({
    by: 'month',
    _count: true,
    _sum: { quantity: true },
    orderBy: { month: 'asc' },
  });
  const payments = await db.payment.aggregate({ _count: true, _sum: { amount: true } });
  return {
    subscribers: await db.subscriber.count(),
    contracts: await db.contract.count(),
    users: await db.user.count(),
    documents: documents.map(({ kind, _count, _sum: { net, vat, gross } }) =>
      [kind, _count, ...[net, vat, gross].map((amount) => amount?.toFixed(2))].join(' '),
    ),
    lastDocument: (await db.document.findFirstOrThrow({ orderBy: { id: 'desc' } })).number,
    calls: calls.map(({ month, _count, _sum }) => [month, _count, _sum.quantity].join(' ')),
    payments: [payments._count, payments._sum.amount?.toFixed(2)].join(' '),
    mailPassword: await readMailPassword(db),
    ksefToken: await readSecret(db, 'token'),
  };
}
