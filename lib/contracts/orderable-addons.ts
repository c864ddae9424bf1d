import { type IsoDate, later } from '@/lib/calendar/dates';
import { agreementOn, changeDays, type ContractHistory } from '@/lib/contract-history/history';
import { countOn, firstDayOfAddon } from '@/lib/contract-history/holdings';
import type { Addon } from '@/lib/tariffs/schema/offer';
import { roomFor } from './offers';

/** What the contract can still order, and how many: never a second of what it has, or has ordered, and cannot have twice. */
export function orderableAddons(history: ContractHistory, today: IsoDate): { addon: Addon; room: number }[] {
  const day = later(today, history.start);
  const { tariff, access } = agreementOn(history, day);
  const changes = changeDays(history);
  return tariff.addons
    .map((addon) => {
      const first = firstDayOfAddon(addon, day);
      const counts = [first, ...changes.filter((each) => each > first)].map((each) => countOn(history, addon.id, each));
      return { addon, room: roomFor(addon, access, Math.max(...counts)) };
    })
    .filter(({ room }) => room > 0);
}
