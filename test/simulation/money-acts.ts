import { expect } from 'vitest';
import { cancelDebitNote } from '@/lib/billing/corrections/cancel-debit-note';
import { correctAmounts } from '@/lib/billing/corrections/correct-amounts';
import { correctToZero } from '@/lib/billing/corrections/correct-to-zero';
import { loadInvoiceItems } from '@/lib/billing/corrections/invoice-items';
import { enterPayment, importPayments, writeOff } from '@/lib/cashier/receive-money';
import type { DocumentKind } from '@/lib/documents/document';
import { approveSteps } from '@/lib/dunning/approve-steps';
import { loadStandings } from '@/lib/dunning/load-standings';
import { fileInMemory } from '@/lib/files/input-file';
import { issueInterestNote } from '@/lib/interest/issue-interest-note';
import { type Money, money, roundToGrosz, toAmount } from '@/lib/money/money';
import { loadBalance } from '@/lib/payments/balances';
import { clearOverpayment } from '@/lib/payments/clear-overpayment';
import { loadOpenItems, type OpenItem } from '@/lib/payments/open-items';
import { cancelPayment } from '@/lib/payments/reverse-payment';
import { mt940, row } from '../statements';
import type { Act, Transfer, World } from './world';

const reason = 'Reklamacja';

async function openItems({ db }: World): Promise<OpenItem[]> {
  return (await loadOpenItems(db)).sort((one, other) => one.documentId - other.documentId);
}

/** Mostly what is due; else a part, or too much. */
function amountFor({ random }: World, open: Money): Money {
  return random.pick([open, open, open, roundToGrosz(open.times('0.6')), open.plus(random.between(1, 90))]);
}

async function importStatement(world: World, transfers: Transfer[], mark: string): Promise<string | undefined> {
  if (transfers.length === 0) return;
  const rows = transfers.map(({ amount, title, ref, name }) => row(world.today, amount, title, { mark, ref, name }));
  const day = world.today.slice(2).replaceAll('-', '');
  const file = fileInMemory(`wyciag-${++world.serial}.sta`, mt940(rows, { day, opening: `${world.serial}000.00` }));
  const { statements } = await importPayments(world.db, world.context, { files: [file] });
  expect(statements).toMatchObject([{ imported: transfers.length, rejected: 0 }]);
  world.statements.push(file);
  return `${file.name}, ${transfers.length} rows`;
}

/** One subscriber in four pays only now and then, and so meets every step of dunning. */
export const statement: Act = async (world) => {
  const subscribers = await world.db.subscriber.findMany();
  const transfers = (await openItems(world))
    .filter(({ subscriberId }) => world.random.chance(subscriberId % 4 === 1 ? 0.08 : 0.85))
    .map(({ number, open, subscriberId }) => ({
      ref: `R${++world.serial}`,
      on: world.today,
      amount: toAmount(amountFor(world, open)),
      title: number,
      name: subscribers.find(({ id }) => id === subscriberId).name,
    }));
  world.transfers.push(...transfers);
  return importStatement(world, transfers, 'C');
};

async function anyDocument({ db, random }: World, kind: DocumentKind) {
  return random.pick(await db.document.findMany({ where: { kind }, orderBy: { id: 'desc' }, take: 25 }));
}

function toZero(charges: 'forgive' | 'release'): Act {
  return async (world) => {
    const invoice = await anyDocument(world, 'invoice');
    if (invoice) await correctToZero(world.db, world.context, { invoiceId: invoice.id, reason, charges });
    return invoice?.number;
  };
}

export const MONEY_ACTS: Record<string, Act> = {
  async 'repeated statement'({ db, context, random, statements }) {
    const file = random.pick(statements);
    if (file)
      expect(await importPayments(db, context, { files: [file] })).toMatchObject({ statements: [{ imported: 0 }] });
    return file?.name;
  },

  'reversed transfer': (world) => importStatement(world, world.transfers.splice(-world.random.between(1, 5), 1), 'RC'),

  async 'payment by hand'(world) {
    const item = world.random.pick(await openItems(world));
    if (!item) return;
    const payment = { subscriberId: item.subscriberId, amount: amountFor(world, item.open), paidOn: world.today };
    await enterPayment(world.db, world.context, payment);
    return `${toAmount(payment.amount)} for ${item.number}`;
  },

  async 'cancelled payment'({ db, context, random }) {
    const payment = random.pick(await db.payment.findMany({ where: { importId: null }, orderBy: { id: 'asc' } }));
    if (payment) await cancelPayment(db, context, { paymentId: payment.id, reason });
    return payment?.amount.toFixed(2);
  },

  async refund({ db, context, today }) {
    for (const { id: subscriberId, ref } of await db.subscriber.findMany({ orderBy: { id: 'asc' } })) {
      const { due } = await loadBalance(db, today, subscriberId);
      if (due.gte(0)) continue;
      await clearOverpayment(db, context, { subscriberId, kind: 'refund', amount: due.neg(), on: today, note: '' });
      expect((await loadBalance(db, today, subscriberId)).due.isZero()).toBe(true);
      return ref;
    }
  },

  async 'write-off'(world) {
    const item = world.random.pick(await openItems(world));
    if (item) await writeOff(world.db, world.context, { documentId: item.documentId, reason });
    return item?.number;
  },

  async correction(world) {
    const invoice = await anyDocument(world, 'invoice');
    if (!invoice) return;
    const item = world.random.pick(await loadInvoiceItems(world.db, invoice.id));
    const amounts = { [item.id]: roundToGrosz(item.amount.times(money(world.random.pick(['0', '0.33', '0.9'])))) };
    await correctAmounts(world.db, world.context, { invoiceId: invoice.id, reason, amounts });
    return `${invoice.number}: ${item.description}`;
  },

  'forgiven invoice': toZero('forgive'),
  'invoice to issue again': toZero('release'),

  async 'cancelled debit note'(world) {
    const note = await anyDocument(world, 'debit_note');
    if (note) await cancelDebitNote(world.db, world.context, { noteId: note.id, reason });
    return note?.number;
  },

  async 'approved dunning'({ db, context, today }) {
    const approvals = (await loadStandings(db, today))
      .filter(({ isDue, next }) => isDue && next?.needsApproval)
      .map(({ subscriberId, next }) => ({ subscriberId, step: next.step }));
    if (approvals.length > 0) return (await approveSteps(db, context, approvals)).map(({ step }) => step).join();
  },

  async interest(world) {
    const item = world.random.pick(await openItems(world));
    if (!item) return;
    const request = { subscriberId: item.subscriberId, paymentDays: 14 };
    return (await issueInterestNote(world.db, world.context, request)).note.number;
  },
};
