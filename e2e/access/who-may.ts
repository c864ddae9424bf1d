import type { EntryPoint } from '../../test/entry-points';

// Who should get in where, written by subject and without the permission table, which it is there to check.
// The longest beginning of "FILE EXPORT" that is listed decides. A new folder of actions fails until it is listed.

const ADMINISTRATOR = ['administrator'];
const AGENTS = [...ADMINISTRATOR, 'agent'];
const BILLING = [...ADMINISTRATOR, 'billing'];
const DESKS = [...AGENTS, 'billing'];
const STAFF = [...DESKS, 'read_only'];
const SUBSCRIBERS = ['subscriber'];
const SIGNED_IN = [...STAFF, ...SUBSCRIBERS];
const EVERYONE = [...SIGNED_IN, 'signed out'];
/** They want a key, and a cookie counts for nothing. */
const NO_BROWSER = [];

const inOffice = (rules: Record<string, string[]>) =>
  Object.fromEntries(Object.entries(rules).map(([start, roles]) => [`(office)/${start}`, roles]));

const MAY_OPEN = {
  '(entrance)/': EVERYONE,
  '(portal)/': SUBSCRIBERS,
  'api/v1/': NO_BROWSER,
  'api/v1/[...unknown]/': EVERYONE,
  'api/v1/openapi.json/': EVERYONE,
  ...inOffice({
    '': STAFF,
    'accounting/': BILLING,
    'audit/': ADMINISTRATOR,
    'bill-runs/': BILLING,
    'check/': BILLING,
    'close/': BILLING,
    'contracts/[id]/annex/': AGENTS,
    'contracts/new/': AGENTS,
    'imports/[id]/rejected/': BILLING,
    'imports/sources/': BILLING,
    'invoices/[id]/correct/': BILLING,
    'invoices/new/': BILLING,
    'ksef/archives/': BILLING,
    'numbers/import/': AGENTS,
    'outbox/': BILLING,
    'payments/new/': BILLING,
    'payments/statements/[id]/rejected/': BILLING,
    'rerating/': BILLING,
    'settings/': ADMINISTRATOR,
    'subscribers/[id]/edit/': DESKS,
    'subscribers/[id]/export/': ADMINISTRATOR,
    'subscribers/import/': DESKS,
    'subscribers/new/': DESKS,
    'tariffs/drafts/': BILLING,
    'terminations/': BILLING,
  }),
};

const MAY_CALL = {
  '(entrance)/': EVERYONE,
  '(portal)/': SUBSCRIBERS,
  '_frame/actions.ts signOut': EVERYONE,
  '_frame/actions.ts switchLanguage': EVERYONE,
  '_ui/form/upload-actions.ts': DESKS,
  ...inOffice({
    'account/actions.ts changeOwnPassword': SIGNED_IN,
    'account/totp-actions.ts': STAFF,
    'accounting/': BILLING,
    'calls/itemised/': DESKS,
    'check/': BILLING,
    'close/': BILLING,
    'complaints/': DESKS,
    'contracts/': AGENTS,
    'dunning/': BILLING,
    'dunning/actions.tsx': DESKS,
    'dunning/actions.tsx approve': BILLING,
    'dunning/actions.tsx previewApprovals': BILLING,
    'imports/': BILLING,
    'imports/sources/actions.tsx saveFolder': ADMINISTRATOR,
    'invoices/': BILLING,
    'ksef/': BILLING,
    'limits/': DESKS,
    'networks/': BILLING,
    'numbers/': AGENTS,
    'numbers/actions.ts saveNumberSettings': ADMINISTRATOR,
    'outbox/': BILLING,
    'outbox/actions.ts sendAgain': DESKS,
    'parked/': BILLING,
    'payments/': BILLING,
    'requests/': DESKS,
    'rerating/': BILLING,
    'sender-ids/': AGENTS,
    'settings/': ADMINISTRATOR,
    'subscribers/': DESKS,
    'subscribers/portal-access/': AGENTS,
    'tariffs/': BILLING,
    'terminations/': AGENTS,
    'terminations/actions.tsx issueCharge': BILLING,
    'terminations/actions.tsx previewCharge': BILLING,
    'terminations/actions.tsx saveDocumentKind': ADMINISTRATOR,
    'terminations/actions.tsx waive': DESKS,
  }),
};

/** Undefined for what nobody has decided about. */
export function whoMay(kind: EntryPoint['kind'], name: string): string[] | undefined {
  const rules = kind === 'action' ? MAY_CALL : MAY_OPEN;
  const starts = Object.keys(rules).filter((start) => name.startsWith(start));
  return rules[starts.sort((a, b) => b.length - a.length)[0]];
}
