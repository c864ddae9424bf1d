import type { Db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { STANDING } from '@/lib/payments/postings';

// What an export holds of each table that can hold something about a subscriber. A test fails on a table that is in
// neither list. Files are left out of the rows, and added to the archive as files.

type Read = (db: Db, subscriberId: number) => Promise<object[]>;

const own = (subscriberId: number) => ({ where: { subscriberId } });
const ofContracts = (subscriberId: number) => ({ where: { contract: { subscriberId } } });
const ofDocuments = (subscriberId: number) => ({ where: { document: { subscriberId } } });

/** One that was matched to them by mistake is someone else's. */
const theirPayment = (subscriberId: number) =>
  ({
    OR: [
      { postings: { some: { subscriberId, ...STANDING } } },
      { postings: { some: { subscriberId } }, reversal: { isNot: null } },
    ],
  }) satisfies Prisma.PaymentWhereInput;

const PORTAL_USER = { email: true, name: true, disabled: true, createdAt: true, lastSignInAt: true } as const;

export const EXPORTED_TABLES = {
  Subscriber: (db, id) => db.subscriber.findMany({ where: { id }, omit: { searchText: true } }),
  User: (db, id) => db.user.findMany({ ...own(id), select: PORTAL_USER }),
  Note: (db, id) => db.note.findMany(own(id)),
  Complaint: (db, id) => db.complaint.findMany(own(id)),
  PortalRequest: (db, id) => db.portalRequest.findMany(own(id)),
  Mail: (db, id) => db.mail.findMany(own(id)),
  MailAttachment: (db, id) =>
    db.mailAttachment.findMany({ where: { mail: { subscriberId: id } }, omit: { bytes: true } }),
  AuditEntry: (db, id) => db.auditEntry.findMany({ ...own(id), omit: { userId: true }, orderBy: { id: 'asc' } }),
  InventoryNumber: (db, reservedForId) => db.inventoryNumber.findMany({ where: { reservedForId } }),

  Contract: (db, id) => db.contract.findMany(own(id)),
  Agreement: (db, id) => db.agreement.findMany(ofContracts(id)),
  Signing: (db, id) => db.signing.findMany({ where: { agreement: ofContracts(id).where } }),
  TermNotice: (db, id) => db.termNotice.findMany(ofContracts(id)),
  AddonOrder: (db, id) => db.addonOrder.findMany(ofContracts(id)),
  PriceGuarantee: (db, id) => db.priceGuarantee.findMany(ofContracts(id)),
  Promotion: (db, id) => db.promotion.findMany(ofContracts(id)),
  Purchase: (db, id) => db.purchase.findMany(ofContracts(id)),
  DeviceLoan: (db, id) => db.deviceLoan.findMany(ofContracts(id)),
  NumberHolding: (db, id) => db.numberHolding.findMany(ofContracts(id)),
  NumberPort: (db, id) => db.numberPort.findMany(ofContracts(id)),
  SenderId: (db, id) => db.senderId.findMany(ofContracts(id)),
  SourcePayer: (db, id) => db.sourcePayer.findMany(ofContracts(id)),
  Restriction: (db, id) => db.restriction.findMany(ofContracts(id)),
  Termination: (db, id) => db.termination.findMany(ofContracts(id)),
  ContractLimit: (db, id) => db.contractLimit.findMany(ofContracts(id)),
  LimitAlert: (db, id) => db.limitAlert.findMany(ofContracts(id)),
  UsageMonth: (db, id) => db.usageMonth.findMany(ofContracts(id)),

  Document: (db, id) => db.document.findMany(own(id)),
  DocumentLine: (db, id) => db.documentLine.findMany(ofDocuments(id)),
  KsefInvoice: (db, id) => db.ksefInvoice.findMany({ ...ofDocuments(id), omit: { upo: true } }),
  KsefFile: (db, id) => db.ksefFile.findMany({ ...ofDocuments(id), omit: { bytes: true } }),
  InterestCharge: (db, id) => db.interestCharge.findMany(ofDocuments(id)),
  BillHold: (db, id) => db.billHold.findMany(own(id)),
  Payment: (db, id) => db.payment.findMany({ where: theirPayment(id) }),
  PaymentReversal: (db, id) => db.paymentReversal.findMany({ where: { payment: theirPayment(id) } }),
  Posting: (db, id) => db.posting.findMany(own(id)),
  Allocation: (db, id) => db.allocation.findMany(own(id)),
  DunningCase: (db, id) => db.dunningCase.findMany(own(id)),
  DunningEvent: (db, id) => db.dunningEvent.findMany({ where: { case: own(id).where } }),
  DunningNotice: (db, id) => db.dunningNotice.findMany({ ...own(id), omit: { pdf: true } }),
  PaymentPromise: (db, id) => db.paymentPromise.findMany(own(id)),
} satisfies Partial<Record<Prisma.ModelName, Read>>;

const CREDENTIAL = 'A credential, which would open the account.';
const OF_A_RUN = 'Describes a bill run; the documents that it issued are exported.';

export const TABLES_NOT_IN_JSON: Partial<Record<Prisma.ModelName, string>> = {
  Call: 'Exported as CSV, a file for each month.',
  OneTimeLink: CREDENTIAL,
  SignIn: CREDENTIAL,
  RecoveryCode: CREDENTIAL,
  BillRun: OF_A_RUN,
  BillBatch: OF_A_RUN,
  BillPreviewRow: 'A trial figure that is deleted when the month is billed.',
};
