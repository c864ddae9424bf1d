import type { IsoDate } from '@/lib/calendar/dates';
import { inBatches } from '@/lib/db/bulk';
import type { Db } from '@/lib/db/client';
import { fromDbDate } from '@/lib/db/columns';
import type { Prisma } from '@/lib/db/generated/client';
import type { KsefStatus } from '@/lib/db/generated/enums';
import type { Text } from '@/lib/text/text';
import { type AnnouncedOutage, listAnnouncedOutages, type OutageKind } from './announced-outages';
import { outageOn, sendingDeadline } from './deadline';
import { isBinding, isTrial, ksefSettings } from './settings';

/** In JPK_V7M: numbered; issued outside KSeF; still without a number; the same, from an announced failure. */
export type JpkMarker = 'NrKSeF' | 'BFK' | 'DI' | 'OFF';

export interface KsefState {
  /** `unsent` belongs in KSeF but is not there yet, as every business invoice while KSeF is off. */
  status: KsefStatus;
  ksefNumber: string | null;
  jpkMarker: JpkMarker;
  /** False while the buyer must wait for the KSeF number. */
  mayHandOver: boolean;
  /** Sent to a test environment, so that its number has no legal effect. */
  isTrial: boolean;
  isOffline: boolean;
  /** The announced outage that covers its day of issue. */
  issuedDuring: OutageKind | null;
  /** The last day for sending it, while that is still to be done and no outage holds it open. */
  deadline: IsoDate | null;
  /** A correction that cannot be sent until its original has a number, or is left outside. */
  awaitsOriginal: boolean;
  /** Why it was rejected, or left outside. */
  reason: Text | null;
}

export const UNNUMBERED: KsefStatus[] = ['unsent', 'queued', 'sending', 'rejected'];

interface Standing {
  status: KsefStatus;
  issuedInKsef: boolean;
}

/** An invoice issued while KSeF was off may never be sent. */
function expectsNumber({ status, issuedInKsef }: Standing): boolean {
  return UNNUMBERED.includes(status) && (status !== 'unsent' || issuedInKsef);
}

/** While either is on its way to KSeF, it is too early to say that the original has no number. */
export function mustAwaitOriginal(correction: Standing | null, original: Standing | null | undefined): boolean {
  if (!original || !UNNUMBERED.includes(original.status)) return false;
  return expectsNumber(original) || (correction !== null && expectsNumber(correction));
}

const OUTSIDE: KsefState = {
  status: 'outside',
  ksefNumber: null,
  jpkMarker: 'BFK',
  mayHandOver: true,
  isTrial: false,
  isOffline: false,
  issuedDuring: null,
  deadline: null,
  awaitsOriginal: false,
  reason: null,
};

const SELECT = {
  documentId: true,
  status: true,
  ksefNumber: true,
  environment: true,
  isConsumer: true,
  isOffline: true,
  issuedInKsef: true,
  failure: true,
  document: {
    select: { issuedOn: true, corrects: { select: { ksef: { select: { status: true, issuedInKsef: true } } } } },
  },
} as const;

type Row = Prisma.KsefInvoiceGetPayload<{ select: typeof SELECT }>;

interface Circumstances {
  binding: boolean;
  hasOfflineCertificate: boolean;
  outages: AnnouncedOutage[];
}

function toState(row: Row, { binding, hasOfflineCertificate, outages }: Circumstances): KsefState {
  const { status, ksefNumber, isOffline, document } = row;
  const unnumbered = UNNUMBERED.includes(status);
  const awaitsOriginal = unnumbered && mustAwaitOriginal(row, document.corrects?.ksef);
  const isOwed = unnumbered && (row.issuedInKsef || (binding && expectsNumber(row)));
  const issuedOn = fromDbDate(document.issuedOn);
  const issuedDuring = outageOn(issuedOn, outages);
  const isFromFailure = issuedDuring === 'failure';
  // An offline invoice is handed out with both QR codes: to a consumer, or to anyone in a failure.
  const goesOutOffline = (row.isConsumer || isFromFailure) && isOffline && hasOfflineCertificate && !awaitsOriginal;
  return {
    status,
    ksefNumber,
    jpkMarker: ksefNumber && !isTrial(row.environment) ? 'NrKSeF' : !isOwed ? 'BFK' : isFromFailure ? 'OFF' : 'DI',
    mayHandOver: !(binding && unnumbered && row.issuedInKsef) || goesOutOffline,
    isTrial: isTrial(row.environment),
    isOffline,
    issuedDuring,
    deadline: isOwed ? sendingDeadline(issuedOn, outages) : null,
    awaitsOriginal,
    reason: row.failure as Text | null,
  };
}

/** Has an entry for every id. */
export async function loadKsefStates(db: Db, documentIds: number[]): Promise<Map<number, KsefState>> {
  const states = new Map(documentIds.map((id) => [id, OUTSIDE]));
  const [settings, outages] = await Promise.all([ksefSettings.get(db), listAnnouncedOutages(db)]);
  const binding = isBinding(settings);
  const hasOfflineCertificate = binding && (await db.ksefSecret.count({ where: { name: 'offline-certificate' } })) > 0;
  for (const ids of inBatches(documentIds, 5_000)) {
    for (const row of await db.ksefInvoice.findMany({ where: { documentId: { in: ids } }, select: SELECT })) {
      states.set(row.documentId, toState(row, { binding, hasOfflineCertificate, outages }));
    }
  }
  return states;
}

export async function loadKsefState(db: Db, documentId: number): Promise<KsefState> {
  return (await loadKsefStates(db, [documentId])).get(documentId) ?? OUTSIDE;
}
