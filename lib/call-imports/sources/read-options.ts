import { formatDate, type Period } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import type { CallRecord } from '@/lib/calls/call-record';
import { NO_RULES, type NumberRules } from '@/lib/calls/formats/number-rules';
import type { ReadCallOptions } from '@/lib/calls/formats/read-call-file';
import { isFull } from '@/lib/calls/formats/switch/numbers';
import { groupBy } from '@/lib/collections/group-by';
import type { Db } from '@/lib/db/client';
import { fromDbPeriod } from '@/lib/db/columns';
import { Flaw } from '@/lib/files/flaw';
import { loadSource, type Payer, type SourceSettings } from './call-source';
import { isInRange, rangeOf } from './payer-codes';

type Holding = Period & { number: string };

function numberToCharge({ contractRef }: Payer, holdings: Holding[], record: CallRecord): string | null | Flaw {
  const day = warsawDate(record.answeredAt);
  const held = holdings.filter(({ from, until }) => from <= day && day <= (until ?? day)).map(({ number }) => number);
  if (held.includes(record.from)) return record.from;
  // A switch may also put the subscriber's code on the calls that the subscriber receives.
  if (record.mayBeInbound && held.includes(record.to)) return null;
  return (
    held[0] ??
    new Flaw('payer-without-number', {
      pl: `Według reguł źródła płaci umowa ${contractRef}, ale ${formatDate(day, 'pl')} nie miała ona żadnego numeru.`,
      en: `By the source's rules contract ${contractRef} pays, but it held no number on ${formatDate(day, 'en')}.`,
    })
  );
}

async function rulesOf(db: Db, { dialPrefix, areaCode, payers }: SourceSettings): Promise<NumberRules> {
  if (dialPrefix === null && areaCode === null && payers.length === 0) return NO_RULES;
  const rows = await db.numberHolding.findMany({
    where: { contractId: { in: [...new Set(payers.map(({ contractId }) => contractId))] } },
    orderBy: { id: 'asc' },
  });
  const holdings = groupBy(
    rows.map((row) => ({ ...row, ...fromDbPeriod(row) })),
    ({ contractId }) => contractId,
  );
  const ofKind = (kind: Payer['kind']) =>
    new Map(payers.filter((payer) => payer.kind === kind).map((payer) => [payer.code, payer]));
  const [accounts, extensions] = [ofKind('account'), ofKind('extension')];
  const ranges = [...extensions.values()].flatMap((payer) => {
    const range = rangeOf(payer.code);
    return range ? { payer, range } : [];
  });
  const payerOf = (extension: string) =>
    extensions.get(extension) ?? ranges.find(({ range }) => isInRange(extension, range))?.payer;

  return {
    dialPrefix,
    areaCode,
    isExtension: (number) => payerOf(number) !== undefined,
    payingNumber({ account, extension, isForwarded }, record) {
      const payer = isForwarded
        ? (payerOf(extension) ?? (isFull(record.from) ? undefined : accounts.get(account)))
        : (accounts.get(account) ?? payerOf(extension));
      return payer ? numberToCharge(payer, holdings.get(payer.contractId) ?? [], record) : null;
    },
  };
}

export async function readOptionsOf(db: Db, source: SourceSettings): Promise<ReadCallOptions> {
  const { format, timezone, mapping } = source;
  return { format, timezone, mapping, rules: await rulesOf(db, source) };
}

export interface ChosenOptions {
  /** These two override the source's. */
  format?: string | null;
  timezone?: string | null;
  sourceId?: number | null;
}

export async function readOptionsFor(db: Db, { sourceId, format, timezone }: ChosenOptions): Promise<ReadCallOptions> {
  if (!sourceId) return { format, timezone };
  const saved = await readOptionsOf(db, await loadSource(db, sourceId));
  return { ...saved, format: format ?? saved.format, timezone: timezone ?? saved.timezone };
}
