import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { formatDate } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { lockOne } from '@/lib/db/locks';
import { type Tariff, tariffSchema } from '@/lib/tariffs/schema/tariff';
import { allTariffVersions, checksumOf, storeTariffVersion, type TariffVersion } from '@/lib/tariffs/tariff-versions';
import { refuse, refuseIfAny } from '@/lib/text/refusal';
import { lockDraft, readableTariff } from './draft';
import { obstaclesTo } from './obstacles';
import { type Reach, reachOf } from './reach';

/** Parsing restores the order of keys, on which a checksum depends. */
const withReissue = (tariff: Tariff, reissue: number | undefined) => tariffSchema.parse({ ...tariff, reissue });

export function changesNothing(tariff: Tariff, { previous }: Reach): boolean {
  return previous !== null && checksumOf(withReissue(tariff, previous.tariff.reissue)) === checksumOf(previous.tariff);
}

/** A return to an earlier version must be stored anew, or the one in between would still be sold. */
function distinctFrom(versions: TariffVersion[], tariff: Tariff): Tariff {
  const stored = new Set(versions.map((version) => checksumOf(version.tariff)));
  let distinct = withReissue(tariff, undefined);
  while (stored.has(checksumOf(distinct))) distinct = withReissue(tariff, (distinct.reissue ?? 0) + 1);
  return distinct;
}

function refuseUnseen(): never {
  refuse('draft-changed', {
    pl: 'W międzyczasie zmienił się projekt albo wersja, którą zastępuje. Niczego nie opublikowano; przejrzyj różnice jeszcze raz.',
    en: 'The draft, or the version that it replaces, has changed meanwhile. Nothing was published; look at the differences again.',
  });
}

/** Adds a version and changes no contract. `previousId`, if given, is the version that the person saw it replace. */
export function publishTariff(
  db: Db,
  context: Context,
  tariff: Tariff,
  previousId?: number | null,
): Promise<{ id: number; reach: Reach }> {
  return inTransaction(db, async (tx) => {
    // One lock for all lists, since no two may share a plan's id.
    await lockOne(tx, 'tariffs', 0);
    const versions = await allTariffVersions(tx);
    refuseIfAny(obstaclesTo(tariff, [], versions));
    const reach = reachOf(tariff, versions);
    if (previousId !== undefined && previousId !== (reach.previous?.id ?? null)) refuseUnseen();
    if (changesNothing(tariff, reach)) {
      refuse('nothing-changed', {
        pl: 'Ta wersja niczym się nie różni od opublikowanej.',
        en: 'This version is the same as the one that is published.',
      });
    }
    const id = await storeTariffVersion(tx, distinctFrom(versions, tariff), { publishedBy: context.actor.name });
    const { name, validFrom } = tariff;
    await recordAudit(tx, context, {
      action: 'tariff.published',
      summary: {
        pl: `Opublikowano cennik ${name.pl} z datą ${formatDate(validFrom)}`,
        en: `Published the price list ${name.en}, dated ${validFrom}`,
      },
      before: reach.previous ? { tariffVersionId: reach.previous.id } : undefined,
      after: { tariffVersionId: id },
    });
    return { id, reach };
  });
}

/** Publishes exactly what was reviewed. Gives the version's id. */
export function publishDraft(
  db: Db,
  context: Context,
  { draftId, seen, previousId }: { draftId: number; seen: string; previousId: number | null },
): Promise<number> {
  return inTransaction(db, async (tx) => {
    const draft = await lockDraft(tx, draftId);
    if (draft.checksum !== seen) refuseUnseen();
    refuseIfAny(draft.problems);
    const { id } = await publishTariff(tx, context, readableTariff(draft), previousId);
    await tx.tariffDraft.deleteMany({ where: { id: draftId } });
    return id;
  });
}
