import type { Role } from '@/lib/db/generated/enums';

const ADMINISTRATOR = ['administrator'] as const;
const AGENTS = ['administrator', 'agent'] as const;
const BILLING = ['administrator', 'billing'] as const;
const DESKS = ['administrator', 'agent', 'billing'] as const;
const STAFF = [...DESKS, 'read_only'] as const;

/** Who may do what. A role that is not listed is refused. */
const PERMISSIONS = {
  /** Subscribers, contracts, numbers, calls, documents, payments and price lists. */
  'office.view': STAFF,
  'files.upload': DESKS,

  /** Details and notes. */
  'subscribers.edit': DESKS,
  /** Giving and withdrawing access to the portal. Billing staff manage no users, of any kind. */
  'portal.invite': AGENTS,
  /** Signing, annexes, add-ons, promotions, suspensions and termination. */
  'contracts.edit': AGENTS,
  /** An early-termination charge that has not been issued. */
  'charges.waive': DESKS,
  'contracts.import': DESKS,
  /** A contract's limits, and their alerts. */
  'limits.manage': DESKS,
  /** The inventory of numbers, and sender IDs. */
  'numbers.manage': AGENTS,
  /** Complaints, and requests from the portal. */
  'complaints.handle': DESKS,

  /** Importing, undoing an import, curing parked calls and re-rating. */
  'calls.manage': BILLING,
  'tariffs.edit': BILLING,
  /** Bill runs, one-off invoices, corrections and debit notes. */
  'documents.issue': BILLING,
  /** KSeF and the outbox. */
  'documents.send': BILLING,
  /** Sending a document again when its buyer asks. */
  'documents.resend': DESKS,
  /** Exports for the accountant, and the check of the books. */
  'books.export': BILLING,
  'payments.manage': BILLING,
  'dunning.manage': BILLING,
  /** Recording a promise to pay, which holds dunning. */
  'dunning.hold': DESKS,

  'settings.edit': ADMINISTRATOR,
  /** Staff, and keys to the API. */
  'users.manage': ADMINISTRATOR,
  /** A copy of everything. */
  'backup.take': ADMINISTRATOR,
  'audit.view': ADMINISTRATOR,
  /** Exporting a subscriber's data, and retention. */
  'privacy.manage': ADMINISTRATOR,

  'portal.use': ['subscriber'],
  /** One's own password. */
  'account.edit': [...STAFF, 'subscriber'],
  /** One's own second factor. */
  'account.totp': STAFF,
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof PERMISSIONS;

export function can({ role }: { role: Role }, permission: Permission): boolean {
  const roles: readonly Role[] = PERMISSIONS[permission];
  return roles.includes(role);
}
