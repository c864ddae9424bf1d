import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { Prisma } from '@/lib/db/generated/client';
import { formatNumber } from '@/lib/numbering/normalise';
import { findStock } from '@/lib/numbers/inventory';
import { typedDigits } from '@/lib/numbers/typed-digits';
import { containing } from '@/lib/paging/containing';
import { formatNip } from '@/lib/subscribers/identifiers';
import { matchSubscribers } from '@/lib/subscribers/match-subscribers';

export interface Hit {
  kind: 'subscriber' | 'number' | 'formerNumber' | 'contract' | 'document' | 'complaint';
  title: string;
  /** Tells it from others of its kind. */
  detail: string;
  href: string;
}

interface Search {
  db: Db;
  today: IsoDate;
  text: string;
  limit: number;
}

/** Marks a hit that is the very thing typed. */
type Found = Hit & { isExact: boolean };

const SHORTEST_SEARCH = 2;
const FEWEST_DIGITS = 4;

async function subscribers({ db, text, limit }: Search): Promise<Found[]> {
  // Else "A1" could be crowded out by A10, A11 and the rest.
  const byRef = await db.subscriber.findMany({ where: { ref: { in: [text, text.toUpperCase()] } } });
  const others = await db.subscriber.findMany({
    where: { OR: matchSubscribers(text), id: { notIn: byRef.map(({ id }) => id) } },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
    take: limit,
  });
  return [...byRef, ...others].slice(0, limit).map(({ id, name, ref, street, city, nip }, index) => ({
    kind: 'subscriber',
    title: name,
    detail: [ref, nip ? city : street && `${street}, ${city}`, nip && `NIP ${formatNip(nip)}`]
      .filter(Boolean)
      .join(' · '),
    href: `/subscribers/${id}`,
    isExact: index < byRef.length,
  }));
}

/** A number leads to its holder, or to the one who has just given it up, who is likely to be the one calling. */
async function numbers({ db, today, text, limit }: Search): Promise<Found[]> {
  const digits = typedDigits(text);
  if (digits === null || digits.length < FEWEST_DIGITS) return [];
  const rows = await db.inventoryNumber.findMany({
    where: { number: { contains: digits } },
    orderBy: { number: 'asc' },
    take: limit,
  });
  const stock = await findStock(
    db,
    today,
    rows.map(({ number }) => number),
  );
  return stock.flatMap(({ number, state, subscriberId, subscriberName, contractId }): Found[] => {
    const found = { kind: 'number', title: formatNumber(number), isExact: number === digits } as const;
    const itself = { ...found, detail: '', href: `/numbers/${encodeURIComponent(number)}` };
    if (contractId === null) return [itself];
    const holder = { ...found, detail: subscriberName ?? '', href: `/subscribers/${subscriberId}` };
    if (state === 'assigned') return [holder];
    return [{ ...holder, kind: 'formerNumber' }, ...(found.isExact ? [{ ...itself, isExact: false }] : [])];
  });
}

function byReference(kind: Hit['kind'], table: Prisma.ModelName, column: string, path: string) {
  const reference = Prisma.raw(`found."${column}"`);
  return async ({ db, text, limit }: Search): Promise<Found[]> => {
    const rows = await db.$queryRaw<{ id: number; title: string; detail: string; isExact: boolean }[]>`
      SELECT found.id, ${reference} AS title, subscriber.name AS detail, lower(${reference}) = lower(${text}) AS "isExact"
      FROM ${Prisma.raw(`"${table}"`)} found JOIN "Subscriber" subscriber ON subscriber.id = found."subscriberId"
      WHERE lower(${reference}) LIKE lower(${`%${containing(text).contains}%`})
      ORDER BY "isExact" DESC, found.id DESC LIMIT ${limit}`;
    return rows.map(({ id, ...row }) => ({ ...row, kind, href: `${path}/${id}` }));
  };
}

const FINDERS = [
  subscribers,
  numbers,
  byReference('contract', 'Contract', 'ref', '/contracts'),
  byReference('document', 'Document', 'number', '/invoices'),
  byReference('complaint', 'Complaint', 'number', '/complaints'),
];

/** Up to `limit` hits of each kind, exact ones first. `best` is set when there is no doubt what was meant. */
export async function searchOffice(
  db: Db,
  today: IsoDate,
  typed: string,
  limit = 6,
): Promise<{ hits: Hit[]; best: Hit | null }> {
  const text = typed.trim();
  if (text.length < SHORTEST_SEARCH) return { hits: [], best: null };
  const found = (await Promise.all(FINDERS.map((find) => find({ db, today, text, limit })))).flat();
  const exact = found.filter(({ isExact }) => isExact);
  const likely = exact.length > 0 ? exact : found;
  return {
    hits: [...exact, ...found.filter(({ isExact }) => !isExact)],
    best: new Set(likely.map(({ href }) => href)).size === 1 ? (likely[0] ?? null) : null,
  };
}
