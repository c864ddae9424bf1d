import type { Permission } from '@/lib/auth/permissions';
import { countDaysOverdue } from '@/lib/backup/history';
import { countAwaitingRun, countBillFailures } from '@/lib/billing/close/find-month-runs';
import type { IsoDate } from '@/lib/calendar/dates';
import { countImportsWaiting, countUnreadableFolders } from '@/lib/call-imports/import-concerns';
import { countBarred } from '@/lib/calls/parked/barred-groups';
import { countLatestFindings } from '@/lib/check/find-latest-check';
import { complaintsIn } from '@/lib/complaints/list-complaints';
import { withDevicesOverdue } from '@/lib/contracts/device-loans';
import { countFailedActivations } from '@/lib/daily/pending-activations';
import type { Db } from '@/lib/db/client';
import { NOT_IN_OUTBOX } from '@/lib/delivery/delivery-scope';
import { countStuckEmails } from '@/lib/delivery/delivery-status';
import { countToReview } from '@/lib/dunning/review';
import { countStaleTables } from '@/lib/interest/rates';
import { KSEF_CONCERNS } from '@/lib/ksef/concerns';
import { countWaitingPayments } from '@/lib/payments/payment';
import { countHeldBack } from '@/lib/privacy/retention/retention-runs';
import { countWaitingRequests } from '@/lib/requests/list-requests';
import { senderIdsIn } from '@/lib/sender-ids/list-sender-ids';
import { countChargesToIssue } from '@/lib/termination/find-terminations';
import type { Text } from '@/lib/text/text';
import { recentFigure } from './recent-figures';

/** Something that waits for a person. The home page lists it while its count is above zero. */
export interface Concern {
  /** Names what is counted, such as "Parked calls"; the count stands beside it. */
  name: Text;
  /** The page that lists those rows. */
  href: string;
  /** Who can open that page. */
  needs: Permission;
  /** A legal deadline or money is at stake. */
  isUrgent?: boolean;
  /** Runs on every visit to the home page, so it must be quick. */
  count(db: Db, today: IsoDate): Promise<number>;
}

export const CONCERNS: Concern[] = [
  ...KSEF_CONCERNS,
  {
    name: { en: 'Parked calls', pl: 'Połączenia do wyjaśnienia' },
    href: '/parked',
    needs: 'office.view',
    count: (db) => db.call.count({ where: { status: 'unrated' } }),
  },
  {
    name: { en: 'Call files to look at', pl: 'Pliki z połączeniami do sprawdzenia' },
    href: '/imports?view=attention',
    needs: 'calls.manage',
    isUrgent: true,
    count: countImportsWaiting,
  },
  {
    name: { en: 'Watched folders that cannot be read', pl: 'Obserwowane foldery, których nie można odczytać' },
    href: '/imports/sources',
    needs: 'calls.manage',
    isUrgent: true,
    count: countUnreadableFolders,
  },
  {
    name: { en: 'Limit alerts to review', pl: 'Alerty limitów do sprawdzenia' },
    href: '/limits',
    needs: 'office.view',
    isUrgent: true,
    count: (db) => db.limitAlert.count({ where: { reviewedAt: null } }),
  },
  {
    name: { en: 'Calls made despite a block', pl: 'Połączenia wykonane mimo blokady' },
    href: '/parked?view=barred',
    needs: 'calls.manage',
    count: (db) => countBarred(db),
  },
  {
    name: { en: "Contracts waiting for this month's bill run", pl: 'Umowy czekające na fakturowanie miesiąca' },
    href: '/close',
    needs: 'documents.issue',
    count: countAwaitingRun,
  },
  {
    name: { en: 'Subscribers whom the last run could not bill', pl: 'Abonenci, których nie udało się rozliczyć' },
    href: '/close',
    needs: 'documents.issue',
    isUrgent: true,
    count: countBillFailures,
  },
  {
    name: { en: 'Subscribers held back from billing', pl: 'Abonenci z wstrzymanym fakturowaniem' },
    href: '/close',
    needs: 'documents.issue',
    count: (db) => db.billHold.count(),
  },
  {
    name: { en: 'Activation invoices that failed', pl: 'Nieudane faktury za aktywację' },
    href: '/close',
    needs: 'documents.issue',
    isUrgent: true,
    count: countFailedActivations,
  },
  {
    name: { en: 'Ended contracts with a device to return', pl: 'Zakończone umowy z urządzeniem do zwrotu' },
    href: '/contracts?view=devices',
    needs: 'office.view',
    count: (db, today) => db.contract.count({ where: withDevicesOverdue(today) }),
  },
  {
    name: { en: 'Findings of the last check of the books', pl: 'Niezgodności z ostatniej kontroli ksiąg' },
    href: '/check',
    needs: 'books.export',
    isUrgent: true,
    count: countLatestFindings,
  },
  {
    name: { en: 'Days since the last backup', pl: 'Dni od ostatniej kopii zapasowej' },
    href: '/settings/backup',
    needs: 'backup.take',
    count: countDaysOverdue,
  },
  {
    name: { en: 'Messages that could not be sent', pl: 'Przesyłki, których nie udało się wysłać' },
    href: '/outbox?status=failed',
    needs: 'documents.send',
    isUrgent: true,
    count: (db) => db.mail.count({ where: { status: 'failed' } }),
  },
  {
    name: { en: 'Unmatched payments', pl: 'Wpłaty do wyjaśnienia' },
    href: '/payments/unmatched',
    needs: 'office.view',
    count: countWaitingPayments,
  },
  {
    name: { en: 'Dunning steps to approve', pl: 'Kroki windykacji do zatwierdzenia' },
    href: '/dunning?view=approval',
    needs: 'dunning.manage',
    count: (db, today) => recentFigure(db, `approval ${today}`, () => countToReview(db, today, 'approval')),
  },
  {
    name: { en: 'Debtors whom a notice has not reached', pl: 'Dłużnicy, do których nie dotarło pismo' },
    href: '/dunning?view=undelivered',
    needs: 'dunning.manage',
    count: (db, today) => recentFigure(db, `undelivered ${today}`, () => countToReview(db, today, 'undelivered')),
  },
  {
    name: { en: 'Interest tables that may be out of date', pl: 'Tabele odsetek do sprawdzenia' },
    href: '/dunning/rates',
    needs: 'dunning.manage',
    count: countStaleTables,
  },
  {
    name: { en: 'Documents not sent yet', pl: 'Dokumenty do wysłania' },
    href: '/outbox',
    needs: 'documents.send',
    count: (db) => db.document.count({ where: NOT_IN_OUTBOX }),
  },
  {
    name: { en: 'E-mails waiting for a mail server', pl: 'E-maile czekające na serwer poczty' },
    href: '/outbox?status=waiting&channel=email',
    needs: 'documents.send',
    count: countStuckEmails,
  },
  {
    name: { en: 'Letters to print and post', pl: 'Listy do wydruku i nadania' },
    href: '/outbox?status=waiting&channel=post',
    needs: 'documents.send',
    count: (db) => db.mail.count({ where: { status: 'waiting', channel: 'post' } }),
  },
  {
    name: { en: 'Termination charges to issue', pl: 'Opłaty wyrównawcze do wystawienia' },
    href: '/terminations',
    needs: 'documents.issue',
    count: countChargesToIssue,
  },
  {
    name: { en: 'Requests from the portal', pl: 'Zgłoszenia z portalu do załatwienia' },
    href: '/requests',
    needs: 'office.view',
    count: countWaitingRequests,
  },
  {
    name: { en: 'Complaints to acknowledge', pl: 'Reklamacje do potwierdzenia' },
    href: '/complaints?view=unacknowledged',
    needs: 'office.view',
    count: (db, today) => db.complaint.count({ where: complaintsIn('unacknowledged', today) }),
  },
  {
    name: { en: 'Complaints to answer within a week, or late', pl: 'Reklamacje z bliskim lub minionym terminem' },
    href: '/complaints?view=urgent',
    needs: 'office.view',
    isUrgent: true,
    count: (db, today) => db.complaint.count({ where: complaintsIn('urgent', today) }),
  },
  {
    name: { en: 'Upheld complaints to settle', pl: 'Uznane reklamacje do rozliczenia' },
    href: '/complaints?view=unsettled',
    needs: 'office.view',
    isUrgent: true,
    count: (db, today) => db.complaint.count({ where: complaintsIn('unsettled', today) }),
  },
  {
    name: { en: 'Sender IDs to approve or activate', pl: 'Nadpisy SMS do zatwierdzenia lub aktywacji' },
    href: '/sender-ids',
    needs: 'office.view',
    count: (db, today) => db.senderId.count({ where: senderIdsIn('waiting', today) }),
  },
  {
    name: { en: 'Old data that retention could not remove', pl: 'Stare dane, których retencja nie mogła usunąć' },
    href: '/settings/retention',
    needs: 'privacy.manage',
    count: countHeldBack,
  },
];
