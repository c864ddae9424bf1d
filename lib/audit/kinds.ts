import type { Text } from '@/lib/text/text';
import { CALLS_VIEWED } from './record-call-view';

/** The kinds of event, each with the beginnings of its actions. The first that fits counts. */
const KINDS = {
  views: { name: { en: 'Viewing calls', pl: 'Wgląd w połączenia' }, actions: [CALLS_VIEWED] },
  subscribers: { name: { en: 'Subscribers', pl: 'Abonenci' }, actions: ['subscriber.', 'note.'] },
  contracts: { name: { en: 'Contracts', pl: 'Umowy' }, actions: ['contract', 'termination.'] },
  numbers: { name: { en: 'Numbers and sender IDs', pl: 'Numery i nadpisy' }, actions: ['number', 'range.', 'sender-'] },
  limits: { name: { en: 'Limits and blocks', pl: 'Limity i blokady' }, actions: ['limit', 'restriction.'] },
  complaints: {
    name: { en: 'Complaints and requests', pl: 'Reklamacje i wnioski' },
    actions: ['complaint.', 'request'],
  },
  calls: { name: { en: 'Imports and rating', pl: 'Importy i wycena' }, actions: ['call'] },
  tariffs: { name: { en: 'Price lists', pl: 'Cenniki' }, actions: ['tariff', 'network'] },
  payments: {
    name: { en: 'Payments', pl: 'Wpłaty' },
    actions: ['payment.', 'statement.', 'posting.', 'allocation.', 'overpayment.', 'document.written-off'],
  },
  delivery: {
    name: { en: 'Sending and KSeF', pl: 'Wysyłka i KSeF' },
    actions: ['mail.', 'printout.', 'ksef.', 'documents.queued', 'document.resent'],
  },
  documents: { name: { en: 'Billing', pl: 'Fakturowanie' }, actions: ['document', 'billing.'] },
  dunning: { name: { en: 'Dunning and interest', pl: 'Windykacja i odsetki' }, actions: ['dunning.', 'interest.'] },
  access: { name: { en: 'Accounts and keys', pl: 'Konta i klucze' }, actions: ['user.', 'sign-in.', 'api-key.'] },
  settings: { name: { en: 'Settings', pl: 'Ustawienia' }, actions: ['setting.'] },
  privacy: {
    name: { en: 'Exports, backups and retention', pl: 'Eksporty, kopie i retencja' },
    actions: ['privacy.', 'backup.'],
  },
  other: { name: { en: 'Other', pl: 'Inne' }, actions: [] as string[] },
} satisfies Record<string, { name: Text; actions: string[] }>;

export type AuditKind = keyof typeof KINDS;
export const AUDIT_KINDS = Object.keys(KINDS) as [AuditKind, ...AuditKind[]];

export function kindOfAction(action: string): AuditKind {
  return AUDIT_KINDS.find((kind) => KINDS[kind].actions.some((start) => action.startsWith(start))) ?? 'other';
}

export function kindName(kind: AuditKind): Text {
  return KINDS[kind].name;
}
