import { formatMoney } from '@/lib/money/money';
import type { Check } from './check';

interface Row {
  id: number;
  fileName: string;
  reported: string;
  booked: string;
}

export const statementsAreBooked: Check = {
  id: 'statements',
  name: {
    pl: 'Wpłaty z wyciągów zgadzają się z raportami importu',
    en: 'Payments from statements agree with their import reports',
  },
  async run(tx) {
    const rows = await tx.$queryRaw<Row[]>`
      SELECT source.id, "fileName", report ->> 'amount' AS reported, coalesce(sum(payment.amount), 0)::text AS booked
      FROM "StatementImport" AS source LEFT JOIN "Payment" AS payment ON payment."importId" = source.id
      GROUP BY source.id HAVING coalesce(sum(payment.amount), 0) <> (report ->> 'amount')::numeric ORDER BY source.id`;
    return rows.map(({ id, fileName, reported, booked }) => ({
      text: {
        pl: `Wyciąg ${fileName}: raport podaje ${formatMoney(reported, 'pl')}, a zaksięgowano ${formatMoney(booked, 'pl')}.`,
        en: `Statement ${fileName}: the report says ${formatMoney(reported, 'en')}, but ${formatMoney(booked, 'en')} is booked.`,
      },
      href: `/payments/statements/${id}`,
    }));
  },
};
