import { monthOf } from '@/lib/calendar/dates';
import { loadUsage } from '@/lib/calls/load-usage';
import { charges } from '@/lib/charges/charges';
import { usageCharges } from '@/lib/charges/usage-charges';
import { allowancesInMonth } from '@/lib/contract-history/holdings';
import { loadHistories } from '@/lib/contract-history/load-histories';
import type { Db } from '@/lib/db/client';
import type { IssuedLine } from '@/lib/documents/document';
import { isRefusal } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

/** The longest name that the Polish words hold, as a correction or a top-up wraps its charge's name in more words. */
export type Glossary = (polish: string) => Text | undefined;

function unlessRefused(names: () => Text[]): Text[] {
  try {
    return names();
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

/** A document keeps only Polish, so the names of its charges and bundles are made again, in both languages. */
export async function loadGlossary(db: Db, subscriberId: number, lines: IssuedLine[]): Promise<Glossary> {
  const months = [...new Set(lines.flatMap(({ from }) => (from ? [monthOf(from)] : [])))];
  const [histories, usage] = await Promise.all([
    loadHistories(db, { subscriberId }),
    loadUsage(db, { contract: { subscriberId } }),
  ]);
  const names = histories
    .flatMap((history) => [
      ...unlessRefused(() => months.flatMap((month) => charges(history, month)).map(({ description }) => description)),
      ...usage
        .filter(({ contractId }) => contractId === history.id)
        .flatMap(({ month, summary }) => [
          ...usageCharges(history, month, summary).map(({ description }) => description),
          ...allowancesInMonth(history, month).map(({ name }) => name),
        ]),
    ])
    .sort((one, other) => other.pl.length - one.pl.length);
  return (polish) => names.find(({ pl }) => polish.includes(pl));
}
