import type { Rate } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { Text } from '@/lib/text/text';
import type { Item } from './item';
import { addonItem, numberItems, planItems, serviceItems, suspensionItems } from './offer-items';
import { bandItem, rateItem } from './rate-items';
import { reliefItems } from './relief-items';
import { ruleItems } from './rule-items';

export interface ListSection {
  title: Text;
  items: Item[];
}

function groupOf({ service, category, to }: Rate): 'sms' | 'abroad' | 'domestic' | 'special' {
  if (service === 'sms') return 'sms';
  if (category === 'international') return 'abroad';
  return to.some((kind) => kind !== 'short') ? 'domestic' : 'special';
}

/** The tariff as a customer would read it, apart from its rate decks. Sections with nothing in them are left out. */
export function priceListOf(tariff: Tariff, vatPercent: number): ListSection[] {
  const rates = (group: ReturnType<typeof groupOf>) =>
    tariff.rates.filter((rate) => groupOf(rate) === group).map((rate) => rateItem(tariff, vatPercent, rate));
  const addons = (arePacks: boolean) =>
    tariff.addons
      .filter(({ bundle }) => Boolean(bundle) === arePacks)
      .map((addon) => addonItem(tariff, vatPercent, addon));
  const sections: [pl: string, en: string, Item[]][] = [
    ['Plany', 'Plans', planItems(tariff, vatPercent)],
    ['Ulgi', 'Reliefs', reliefItems(tariff, vatPercent)],
    ['Pakiety', 'Packs', addons(true)],
    ['Dodatki', 'Add-ons', addons(false)],
    ['Numery i nadpisy', 'Numbers and sender IDs', numberItems(tariff, vatPercent)],
    ['Pozostałe opłaty', 'Other fees', [...serviceItems(tariff, vatPercent), ...suspensionItems(tariff, vatPercent)]],
    ['Połączenia krajowe', 'Calls in Poland', rates('domestic')],
    ['Połączenia międzynarodowe', 'Calls abroad', rates('abroad')],
    ['Numery specjalne', 'Special numbers', rates('special')],
    ['Wiadomości SMS', 'Text messages', rates('sms')],
    ['Pory dnia', 'Time bands', tariff.bands.map(bandItem)],
    ['Zasady', 'Rules', ruleItems(tariff)],
  ];
  return sections.flatMap(([pl, en, items]) => (items.length > 0 ? { title: { pl, en }, items } : []));
}
