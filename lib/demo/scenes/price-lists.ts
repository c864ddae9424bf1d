import type { Context } from '@/lib/audit/context';
import { firstDayOf, monthOf, shiftMonth } from '@/lib/calendar/dates';
import type { Database } from '@/lib/db/client';
import { fileInMemory } from '@/lib/files/input-file';
import { money, toAmount } from '@/lib/money/money';
import { attachDeck, decksSeen } from '@/lib/tariff-drafts/attach-deck';
import { readableTariff, requireDraft } from '@/lib/tariff-drafts/draft';
import { openEntry } from '@/lib/tariff-drafts/forms/open-entry';
import { saveEntry } from '@/lib/tariff-drafts/forms/save-entry';
import { performImpact, queueImpact } from '@/lib/tariff-drafts/impact/run-impact';
import { draftVersion } from '@/lib/tariff-drafts/start-draft';
import { allTariffVersions, type TariffVersion, versionsInForce } from '@/lib/tariffs/tariff-versions';
import type { Scene } from '../scene';

const MADE_UP_DECK = `Prefiks;Kraj;Cena netto;Taktowanie;Inicjacja netto
;Niemcy;0,11;1;
;Niemcy komórkowe;0,22;1;
;Wielka Brytania;0,11;1;
;Francja;0,11;1;
;Czechy;0,11;1;
;Szwajcaria;0,33;60/1;
;Norwegia;0,33;60/1;
;Ukraina;0,44;60/1;
;Ukraina komórkowe;0,55;60/1;
+1;Ameryka Północna;0,22;30/6;
+86;Chiny;0,66;60;
+881;Sieci satelitarne;9,99;60;1,11
`;

async function raiseFirstFee(db: Database, context: Context, draftId: number): Promise<void> {
  const tariff = readableTariff(await requireDraft(db, draftId));
  const address = { section: 'plans', entryId: tariff.plans[0]?.id ?? null } as const;
  const entry = openEntry(tariff, address);
  if (!entry) return;
  const raised = toAmount(money(entry.defaults['monthly.0.net'] ?? '0').plus(10));
  await saveEntry(
    db,
    context,
    { ...address, draftId, seen: entry.seen },
    { ...entry.defaults, 'monthly.0.net': raised },
  );
}

/** Next month's version of the list with the fewest prices abroad: a higher fee, and a deck. It is left for the visitor to publish. */
async function draftNextVersion(db: Database, context: Context): Promise<void> {
  const today = context.clock.today();
  const zonesOf = ({ tariff }: TariffVersion) =>
    tariff.rates.filter(({ category }) => category === 'international').length;
  const [version] = versionsInForce(await allTariffVersions(db), today).sort((a, b) => zonesOf(a) - zonesOf(b));
  if (!version) return;
  const validFrom = firstDayOf(shiftMonth(monthOf(today), 1));
  const draftId = await draftVersion(db, context, { versionId: version.id, validFrom });
  await raiseFirstFee(db, context, draftId);
  const seen = decksSeen(await requireDraft(db, draftId));
  const choice = { draftId, seen, service: 'call', basis: null, bareDigits: null, overrides: false } as const;
  await attachDeck(db, context, choice, fileInMemory('Zagranica (ceny zmyślone).csv', MADE_UP_DECK));
  // No worker runs while the demo is built.
  await performImpact(db, await queueImpact(db, context, { draftId }));
}

export const priceLists: Scene = ({ today }) => [{ on: today, by: 'billing', run: draftNextVersion }];
