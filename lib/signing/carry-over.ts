import { addDays, formatDate, type IsoDate, type Period } from '@/lib/calendar/dates';
import { type Agreement, agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import { addonOfOrder } from '@/lib/contracts/end-addon';
import { promotableItems, roomFor } from '@/lib/contracts/offers';
import { counted } from '@/lib/contracts/wording';
import type { Transaction } from '@/lib/db/client';
import { toDbDate } from '@/lib/db/columns';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import type { Text } from '@/lib/text/text';

type Entry = Period & { id: number };

const reaching = <Held extends Entry>(entries: Held[], day: IsoDate) =>
  entries.filter(({ until }) => until === null || until >= day);

/** Queries for the entries that end before a day, and for those that would not have begun by then. */
function cutAt(entries: Entry[], day: IsoDate) {
  const among = (chosen: Entry[]) => ({ id: { in: chosen.map(({ id }) => id) } });
  return {
    close: { where: among(entries.filter(({ from }) => from < day)), data: { until: toDbDate(addDays(day, -1)) } },
    remove: { where: among(entries.filter(({ from }) => from >= day)) },
  };
}

async function carryAddons(tx: Transaction, history: ContractHistory, annex: Agreement): Promise<Text[]> {
  const { includes } = planOf(annex.tariff, annex.planId);
  const previous = agreementOn(history, annex.from);
  const includedBefore = planOf(previous.tariff, previous.planId).includes;
  const lastDay = addDays(annex.from, -1);
  const notes: Text[] = [];
  const ended: Entry[] = [];
  for (const order of reaching(history.addons, annex.from)) {
    const { en, pl } = counted(addonOfOrder(history, order).name, order.quantity);
    const addon = annex.tariff.addons.find(({ id }) => id === order.addonId);
    const included = includes[order.addonId] ?? 0;
    if (!addon || roomFor(addon, annex.access, included) === 0) {
      ended.push(order);
      const why = included
        ? { en: 'the new plan includes it', pl: 'nowy plan to zawiera' }
        : { en: 'it is not sold on the new terms', pl: 'nie ma tego w nowej ofercie' };
      notes.push({
        en: `${en} ends on ${lastDay}: ${why.en}.`,
        pl: `„${pl}” kończy się ${formatDate(lastDay)}: ${why.pl}.`,
      });
    } else if (included > (includedBefore[order.addonId] ?? 0)) {
      notes.push({
        en: `${en} stays, paid for on top of the ${included} that the new plan includes.`,
        pl: `„${pl}” zostaje i jest płatne ponad to, co zawiera nowy plan (${included}).`,
      });
    }
  }
  const { close, remove } = cutAt(ended, annex.from);
  await tx.addonOrder.updateMany(close);
  await tx.addonOrder.deleteMany(remove);
  return notes;
}

/** A promotion was granted on one plan's subscription, or on one list's item, and does not pass to another. */
async function carryPromotions(tx: Transaction, history: ContractHistory, annex: Agreement): Promise<Text[]> {
  const previous = agreementOn(history, annex.from);
  const items = previous.tariff.id === annex.tariff.id ? promotableItems(annex.tariff, annex.access) : [];
  const ended = reaching(history.promotions, annex.from).filter(({ item }) =>
    item === 'plan' ? previous.planId !== annex.planId : item !== 'activation' && !items.some(({ id }) => id === item),
  );
  const { close, remove } = cutAt(ended, annex.from);
  await tx.promotion.updateMany(close);
  await tx.promotion.deleteMany(remove);
  return ended.map(({ name }) => ({
    en: `The promotion "${name}" does not pass to the new plan.`,
    pl: `Promocja „${name}” nie przechodzi na nowy plan.`,
  }));
}

/** Ends what the annex's plan cannot have, and says in words what it ended and what now costs extra. */
export async function carryOver(tx: Transaction, history: ContractHistory, annex: Agreement): Promise<Text[]> {
  return [...(await carryAddons(tx, history, annex)), ...(await carryPromotions(tx, history, annex))];
}
