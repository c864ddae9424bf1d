import type { Tariff } from '../schema/tariff';
import { checkDecks } from './check-decks';
import { checkFees } from './check-fees';
import { checkRates } from './check-rates';
import type { Finding } from './finding';

/** Every error of meaning in a tariff whose form is right. */
export function checkTariff(tariff: Tariff): Finding[] {
  return [...checkFees(tariff), ...checkRates(tariff), ...checkDecks(tariff)];
}
