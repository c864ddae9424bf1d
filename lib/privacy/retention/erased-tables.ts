import type { Transaction } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { ERASED } from '@/lib/text/erased';

// What anonymising does to each table that can hold something about a subscriber. A test fails on a table that is in
// none of the three lists.

type Erase = (tx: Transaction, subscriberId: number) => Promise<unknown>;

const ofContracts = (subscriberId: number) => ({ contract: { subscriberId } });

/** A document's mail stays as a record, or the document would count as never sent. */
async function eraseMail(tx: Transaction, subscriberId: number): Promise<void> {
  const unsent = { subscriberId, status: { notIn: ['sent', 'cancelled'] } } satisfies Prisma.MailWhereInput;
  await tx.mail.updateMany({ where: unsent, data: { status: 'cancelled', printoutId: null, nextAttemptAt: null } });
  await tx.mail.updateMany({ where: { subscriberId, documentId: null }, data: { subject: ERASED } });
  await tx.mail.updateMany({ where: { subscriberId }, data: { to: null, text: ERASED, failure: Prisma.DbNull } });
}

const NO_DETAILS = {
  name: ERASED,
  nip: null,
  pesel: null,
  street: '',
  postcode: '',
  city: '',
  email: null,
  phone: null,
  postalName: null,
  postalStreet: null,
  postalPostcode: null,
  postalCity: null,
  eInvoiceConsent: null,
} satisfies Prisma.SubscriberUpdateInput;

export const ERASED_TABLES = {
  Subscriber: (tx, id) => tx.subscriber.update({ where: { id }, data: { ...NO_DETAILS, revision: { increment: 1 } } }),
  Note: (tx, subscriberId) => tx.note.deleteMany({ where: { subscriberId } }),
  User: (tx, subscriberId) => tx.user.deleteMany({ where: { subscriberId } }),
  PortalRequest: (tx, subscriberId) => tx.portalRequest.deleteMany({ where: { subscriberId } }),
  BillHold: (tx, subscriberId) => tx.billHold.deleteMany({ where: { subscriberId } }),
  Mail: eraseMail,
  MailAttachment: (tx, subscriberId) => tx.mailAttachment.deleteMany({ where: { mail: { subscriberId } } }),
  Complaint: (tx, subscriberId) =>
    tx.complaint.updateMany({ where: { subscriberId }, data: { description: ERASED, answer: ERASED } }),
  PaymentPromise: (tx, subscriberId) => tx.paymentPromise.updateMany({ where: { subscriberId }, data: { note: '' } }),
  InventoryNumber: (tx, reservedForId) =>
    tx.inventoryNumber.updateMany({ where: { reservedForId }, data: { reservedForId: null, reservedUntil: null } }),
  Restriction: (tx, id) =>
    tx.restriction.updateMany({ where: ofContracts(id), data: { note: null, destinations: [] } }),
  PriceGuarantee: (tx, id) => tx.priceGuarantee.updateMany({ where: ofContracts(id), data: { reference: null } }),
  Termination: (tx, id) =>
    tx.termination.updateMany({ where: ofContracts(id), data: { reason: null, waiverReason: null } }),
  DeviceLoan: (tx, id) => tx.deviceLoan.updateMany({ where: ofContracts(id), data: { device: ERASED } }),
  SourcePayer: (tx, id) => tx.sourcePayer.deleteMany({ where: ofContracts(id) }),
  // A name that ran is on invoices, and its fee is worked out from it.
  SenderId: (tx, id) => tx.senderId.deleteMany({ where: { ...ofContracts(id), from: null } }),
} satisfies Partial<Record<Prisma.ModelName, Erase>>;

/** Tables that only grow: the database function `erase_personal_words` erases their names and free text. */
export const ERASED_BY_DATABASE: Prisma.ModelName[] = ['AuditEntry', 'Payment', 'PaymentReversal', 'Posting'];

const ISSUED = 'An issued document, which never changes.';
const FIGURES = 'Holds only dates, amounts and references.';
const PRICED_FROM = 'Fees are worked out from it, and invoices print it.';
const WITH_USER = 'Goes with the portal user.';

export const KEPT_TABLES: Partial<Record<Prisma.ModelName, string>> = {
  Document: ISSUED,
  DocumentLine: ISSUED,
  KsefFile: ISSUED,
  KsefInvoice: ISSUED,
  DunningNotice: ISSUED,
  Signing: ISSUED,
  Call: 'Nobody is anonymised while any of their calls are kept.',
  Contract: PRICED_FROM,
  Agreement: PRICED_FROM,
  AddonOrder: PRICED_FROM,
  NumberHolding: PRICED_FROM,
  Promotion: PRICED_FROM,
  Purchase: PRICED_FROM,
  UsageMonth: FIGURES,
  NumberPort: FIGURES,
  TermNotice: FIGURES,
  ContractLimit: FIGURES,
  LimitAlert: FIGURES,
  BillRun: FIGURES,
  BillBatch: FIGURES,
  BillPreviewRow: FIGURES,
  Allocation: FIGURES,
  DunningCase: FIGURES,
  DunningEvent: FIGURES,
  InterestCharge: FIGURES,
  OneTimeLink: WITH_USER,
  SignIn: WITH_USER,
  RecoveryCode: WITH_USER,
};
