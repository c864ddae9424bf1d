import { addDays, type IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import type { Prisma } from '@/lib/db/generated/client';
import type { KsefStatus } from '@/lib/db/generated/enums';
import { listAnnouncedOutages } from './announced-outages';
import { daysReprieved, earliestIssueInTime } from './deadline';
import { UNNUMBERED } from './ksef-states';
import { CERTIFICATE_NAMES, describeCredentials } from './secrets';
import { selected, type Selection } from './selection';
import { findOutage, type Outage } from './sender/outage';
import { isBinding, type KsefSettings, ksefSettings } from './settings';

/** `underway` is queued or being sent. `due` overlaps the others: its deadline is today or has passed. */
export const KSEF_VIEWS = ['unsent', 'underway', 'rejected', 'due', 'accepted', 'outside'] as const;
export type KsefView = (typeof KSEF_VIEWS)[number];

const CERTIFICATE_WARNING_DAYS = 30;

const withStatus = (...statuses: KsefStatus[]): Prisma.DocumentWhereInput => ({ ksef: { status: { in: statuses } } });

async function dueBy(db: Db, today: IsoDate): Promise<Prisma.DocumentWhereInput> {
  const [settings, outages] = await Promise.all([ksefSettings.get(db), listAnnouncedOutages(db)]);
  const onItsWay: KsefStatus[] = isBinding(settings) ? ['queued', 'sending', 'rejected'] : [];
  return {
    issuedOn: {
      lt: toDbDate(earliestIssueInTime(addDays(today, 1))),
      notIn: daysReprieved(today, outages).map((day) => toDbDate(day)),
    },
    ksef: { OR: [{ status: { in: UNNUMBERED }, issuedInKsef: true }, { status: { in: onItsWay } }] },
  };
}

export async function inKsefView(db: Db, today: IsoDate, view: KsefView): Promise<Prisma.DocumentWhereInput> {
  if (view === 'due') return dueBy(db, today);
  if (view === 'outside') return { kind: { not: 'debit_note' }, OR: [{ ksef: null }, withStatus('outside')] };
  return view === 'underway' ? withStatus('queued', 'sending') : withStatus(view);
}

export async function countInKsefView(db: Db, today: IsoDate, view: KsefView, selection: Selection = {}) {
  return db.document.count({ where: { AND: [selected(selection), await inKsefView(db, today, view)] } });
}

export interface KsefOverview {
  settings: KsefSettings;
  outage: Outage | null;
  counts: Record<KsefView, number>;
  /** How many documents `queueForKsef` would take. */
  sendable: number;
  /** Results are expected within moments. */
  isBusy: boolean;
}

export async function loadKsefOverview(db: Db, today: IsoDate, selection: Selection): Promise<KsefOverview> {
  const count = async (view: KsefView) => [view, await countInKsefView(db, today, view, selection)] as const;
  const countRows = (where: Prisma.KsefInvoiceWhereInput) =>
    db.ksefInvoice.count({ where: { AND: [where, { document: selected(selection) }] } });
  const stuck = { document: { corrects: withStatus('rejected', 'unsent') } };
  const [settings, outage, entries, unpermitted, moving] = await Promise.all([
    ksefSettings.get(db),
    findOutage(db),
    Promise.all(KSEF_VIEWS.map(count)),
    countRows({ status: 'rejected', failureKind: 'permissions' }),
    countRows({ status: { in: ['queued', 'sending'] }, NOT: stuck }),
  ]);
  const counts = Object.fromEntries(entries) as Record<KsefView, number>;
  const { isOn } = settings;
  return {
    settings,
    outage: isOn ? outage : null,
    counts,
    sendable: counts.unsent + unpermitted,
    isBusy: isOn && moving > 0,
  };
}

/** Documents that wait because KSeF cannot be reached or refuses the sign-in. */
export async function countHeldUp(db: Db, today: IsoDate): Promise<number> {
  const outage = await findOutage(db);
  return outage && !outage.isThrottled ? countInKsefView(db, today, 'underway') : 0;
}

export async function countExpiringCertificates(db: Db, today: IsoDate): Promise<number> {
  const credentials = await describeCredentials(db);
  const horizon = addDays(today, CERTIFICATE_WARNING_DAYS);
  return CERTIFICATE_NAMES.flatMap((name) => credentials[name] ?? []).filter(({ validUntil }) => validUntil <= horizon)
    .length;
}
