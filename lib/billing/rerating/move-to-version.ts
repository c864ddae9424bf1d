import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { checkHistory } from '@/lib/contracts/check-history';
import { inBatches } from '@/lib/db/bulk';
import type { Transaction } from '@/lib/db/client';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { allTariffVersions, storeTariffVersion, versionsDatedAs } from '@/lib/tariffs/tariff-versions';
import { refuse, refuseIfAny } from '@/lib/text/refusal';

const BATCH = 500;

/**
 * What `changeContract` does for one contract, for thousands: each history is checked, its revision raised and the
 * move audited. The caller holds the rating lock, and rates the calls again.
 */
export async function moveToVersion(
  tx: Transaction,
  context: Context,
  contractIds: number[],
  { from, to }: { from: number[]; to: Tariff },
): Promise<void> {
  const sold = versionsDatedAs(await allTariffVersions(tx), to).at(-1);
  const isAside = sold !== undefined && !from.includes(sold.id);
  const tariffVersionId = await storeTariffVersion(tx, to, { publishedBy: context.actor.name, isAside });
  const replaced = { tariffVersionId: { in: from.filter((id) => id !== tariffVersionId) } };
  const summary = {
    en: `Moved to a mended version of the price list ${to.name.en}`,
    pl: `Przeniesiono na poprawioną wersję cennika ${to.name.pl}`,
  };
  let moved = 0;
  for (const batch of inBatches(contractIds, BATCH)) {
    const before = await loadHistories(tx, { id: { in: batch }, agreements: { some: replaced } });
    const ids = { in: before.map(({ id }) => id) };
    await tx.agreement.updateMany({ where: { contractId: ids, ...replaced }, data: { tariffVersionId } });
    await tx.contract.updateMany({ where: { id: ids }, data: { revision: { increment: 1 } } });

    const known = new Set(before.flatMap((history) => checkHistory(history).map(({ text }) => history.id + text.en)));
    refuseIfAny(
      (await loadHistories(tx, { id: ids })).flatMap((history) =>
        checkHistory(history)
          .filter(({ text }) => !known.has(history.id + text.en))
          .map(({ code, text }) => ({ code, text, place: history.ref })),
      ),
    );
    const event = { action: 'contract.tariff-mended', summary, after: { tariffVersionId } };
    await recordAudit(
      tx,
      context,
      before.map(({ id, subscriberId, agreements }) => {
        const former = agreements.findLast((agreement) => from.includes(agreement.tariffVersionId));
        return { ...event, contractId: id, subscriberId, before: { tariffVersionId: former?.tariffVersionId } };
      }),
    );
    moved += before.length;
  }
  if (moved === 0) {
    refuse('already-moved', {
      en: 'These contracts have been moved to another version of the price list meanwhile. Start again.',
      pl: 'Te umowy przeniesiono w międzyczasie na inną wersję cennika. Zacznij od nowa.',
    });
  }
}
