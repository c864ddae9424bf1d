import type { Context } from '@/lib/audit/context';
import { firstDayOf, formatMonth, type Month } from '@/lib/calendar/dates';
import type { Database, Db } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { allTariffVersions, type TariffVersion, versionsDatedAs } from '@/lib/tariffs/tariff-versions';
import { refuse } from '@/lib/text/refusal';
import { inBoth } from '@/lib/text/text';
import { rehearseRerating } from './run-rerating';

export interface RerateChoice {
  since: Month;
  /** With `contracts` it narrows them; one of the two is needed, unless there is a version to move to. */
  tariffId?: string | null;
  /** The operator's own references. */
  contracts?: string[];
  moveToVersionId?: number | null;
}

const NAMED_CONTRACTS = 3;

async function requireContracts(db: Db, refs: string[]): Promise<void> {
  const found = new Set((await db.contract.findMany({ where: { ref: { in: refs } } })).map(({ ref }) => ref));
  const unknown = refs.filter((ref) => !found.has(ref)).join(', ');
  if (unknown)
    refuse('contract-unknown', { en: `There is no contract ${unknown}.`, pl: `Nie ma umowy ${unknown}.` }, 'contracts');
}

/** A mend keeps its list's date. A list of another date has new prices, which only an annex can bring to a contract. */
function versionsMendedBy({ id, tariff }: TariffVersion, versions: TariffVersion[]): number[] {
  return versionsDatedAs(versions, tariff).flatMap((other) => (other.id === id ? [] : other.id));
}

/** Rehearses rating the chosen contracts again. Gives the re-rating's id. */
export async function proposeRerating(db: Database, context: Context, choice: RerateChoice): Promise<number> {
  const { since, tariffId, contracts: refs = [], moveToVersionId } = choice;
  if (!tariffId && refs.length === 0 && !moveToVersionId) {
    refuse(
      'scope-missing',
      { en: 'Choose a price list, or name contracts.', pl: 'Wybierz cennik albo podaj umowy.' },
      'tariffId',
    );
  }
  await requireContracts(db, refs);
  const versions = await allTariffVersions(db);
  const target = versions.find(({ id }) => id === moveToVersionId);
  const move = target ? { to: target.tariff, from: versionsMendedBy(target, versions) } : null;
  const contracts = await db.contract.findMany({
    where: {
      ref: refs.length > 0 ? { in: refs } : undefined,
      OR: [{ end: null }, { end: { gte: toDbDate(firstDayOf(since)) } }],
      agreements: {
        some: {
          tariffVersion: tariffId ? { tariffId } : undefined,
          tariffVersionId: moveToVersionId ? { in: move?.from ?? [] } : undefined,
        },
      },
    },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  if (contracts.length === 0) {
    refuse('no-contracts', {
      en: `None of the chosen contracts was in force from that month on${moveToVersionId ? ' under a version that this one mends' : ''}.`,
      pl: `Żadna z wybranych umów nie obowiązywała od tego miesiąca${moveToVersionId ? ' na wersji cennika, którą ta poprawia' : ''}.`,
    });
  }

  const list = (target ?? versions.findLast(({ tariff }) => tariff.id === tariffId))?.tariff.name;
  const named = refs.slice(0, NAMED_CONTRACTS).join(', ') + (refs.length > NAMED_CONTRACTS ? '…' : '');
  const heading = move
    ? { en: 'Mended price list', pl: 'Poprawiony cennik' }
    : { en: 'Re-rating', pl: 'Ponowna wycena' };
  const title = inBoth(
    (locale) => `${heading[locale]}: ${[list?.[locale], named, formatMonth(since, locale)].filter(Boolean).join(', ')}`,
  );
  return rehearseRerating(db, context, title, { contractIds: contracts.map(({ id }) => id), since, move });
}
