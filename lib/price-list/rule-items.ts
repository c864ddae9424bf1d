import { present } from '@/lib/collections/present';
import { monthsText, termText } from '@/lib/contracts/wording';
import { BASIS_NAMES, formatMoney } from '@/lib/money/money';
import type { Rounding } from '@/lib/tariffs/schema/rules';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { inBoth, joined, type Text } from '@/lib/text/text';
import type { Item } from './item';
import { unitText } from './rate-items';

type Rules = Tariff['rules'];

export const CUSTOMER_NAMES: Record<Tariff['customers'], Text> = {
  any: { pl: 'firmy i konsumenci', en: 'businesses and consumers' },
  business: { pl: 'tylko firmy', en: 'businesses only' },
  consumer: { pl: 'tylko konsumenci', en: 'consumers only' },
};

export const PRICED_FROM_NAMES = {
  net: { pl: 'liczone od cen netto', en: 'priced from net' },
  gross: { pl: 'liczone od cen brutto', en: 'priced from gross' },
};

export const ROUNDING_NAMES: Record<Rounding, Text> = {
  up: { pl: 'zaokrąglane w górę do grosza', en: 'rounded up to the grosz' },
  'half-up': { pl: 'zaokrąglane do najbliższego grosza', en: 'rounded to the nearest grosz' },
  exact: { pl: 'bez zaokrągleń', en: 'never rounded' },
};

export const OTHER_NETWORK_NAMES: Record<Rules['calls']['otherNetworks'], Text> = {
  'cheapest-paid': {
    pl: 'do sieci bez własnej stawki według najniższej płatnej',
    en: 'a network with no rate pays the cheapest paid one',
  },
  unrated: { pl: 'do sieci bez własnej stawki bez ceny', en: 'a network with no rate has no price' },
};

export const LAST_MONTH_NAMES: Record<Rules['fees']['lastMonth'], Text> = {
  prorated: { pl: 'ostatni miesiąc płatny za dni usługi', en: 'the last month is paid by its days' },
  whole: { pl: 'ostatni miesiąc płatny w całości', en: 'the last month is paid whole' },
};

export const FIRST_INVOICE_NAMES: Record<Rules['fees']['firstInvoice'], Text> = {
  'month-of-start': {
    pl: 'pierwsza faktura za miesiąc uruchomienia',
    en: 'the first invoice is for the month of the start',
  },
  'first-full-month': {
    pl: 'pierwsza faktura razem z pierwszym pełnym miesiącem',
    en: 'the first invoice comes with the first full month',
  },
};

export const TERMINATION_NAMES: Record<Rules['termination']['kind'], Text> = {
  none: { pl: 'bez opłaty', en: 'no charge' },
  flat: { pl: 'stała opłata', en: 'a flat charge' },
  relief: { pl: 'zwrot ulgi za dni do końca okresu', en: 'the relief is repaid for the days left' },
  'per-month-left': { pl: 'kwota za każdy pełny miesiąc do końca okresu', en: 'an amount for each whole month left' },
};

function rule(id: string, name: Text, facts: Parameters<typeof present<Text>>[0]): Item {
  return { key: `rules/${id}`, name, facts: present(facts), covers: [], prices: [] };
}

function contractRules({ customers, terms, access, groups, rules, package: offer }: Tariff) {
  const [lengths, notice] = [joined(terms.map(termText)), monthsText(rules.noticeMonths)];
  return [
    CUSTOMER_NAMES[customers],
    { pl: `okres: ${lengths.pl}`, en: `terms: ${lengths.en}` },
    { pl: `wypowiedzenie: ${notice.pl}`, en: `notice: ${notice.en}` },
    ...access.map(({ name, maxNumbers: most }) =>
      joined([name, most !== undefined && { pl: `limit numerów: ${most}`, en: `numbers: at most ${most}` }]),
    ),
    ...groups.map(({ name }) => ({ pl: `własne ceny: ${name.pl}`, en: `prices of their own: ${name.en}` })),
    offer &&
      joined([
        {
          pl: `ceny w pakiecie ${offer.name} w okresie umowy i gwarancji ceny (${offer.guaranteeMonths} mies.)`,
          en: `prices with ${offer.name} hold during the term and its ${offer.guaranteeMonths}-month price guarantee`,
        },
        offer.requiresNoArrears && { pl: 'bez zaległości przy zawarciu', en: 'with no arrears at signing' },
        offer.planChange === 'dearer-only' && {
          pl: 'zmiana planu tylko na droższy',
          en: 'changing only to a dearer plan',
        },
      ]),
  ];
}

function callRules({ calls }: Rules) {
  const [unit, bundleUnit] = [unitText(calls.unit), unitText(calls.bundleUnit)];
  const barred = calls.barredByDefault.map((prefix) => `${prefix}…`).join(', ');
  return [
    PRICED_FROM_NAMES[calls.basis],
    {
      pl: `naliczane ${unit.pl}, o ile stawka nie mówi inaczej`,
      en: `charged ${unit.en}, unless a rate says otherwise`,
    },
    ROUNDING_NAMES[calls.rounding],
    { pl: `pakiety zużywane ${bundleUnit.pl}`, en: `bundles are used ${bundleUnit.en}` },
    OTHER_NETWORK_NAMES[calls.otherNetworks],
    barred !== '' && {
      pl: `zablokowane, dopóki abonent nie poprosi: ${barred}`,
      en: `barred until asked for: ${barred}`,
    },
  ];
}

function feeRules({
  fees: { daysInMonth, lastMonth, firstInvoice, activationWithinDays: within, paymentDays },
}: Rules) {
  return [
    {
      pl: `dzień niepełnego miesiąca kosztuje 1/${daysInMonth} opłaty`,
      en: `a day of a part month costs 1/${daysInMonth} of the fee`,
    },
    LAST_MONTH_NAMES[lastMonth],
    FIRST_INVOICE_NAMES[firstInvoice],
    within !== undefined && {
      pl: `faktura za aktywację w ciągu ${within} dni`,
      en: `activation is invoiced within ${within} days`,
    },
    { pl: `termin płatności w dniach: ${paymentDays}`, en: `days to pay: ${paymentDays}` },
  ];
}

function leavingRules({ termination }: Rules) {
  const amount = (net: string) => inBoth((locale) => `${formatMoney(net, locale)} ${BASIS_NAMES.net[locale]}`);
  return [
    joined([TERMINATION_NAMES[termination.kind], termination.kind === 'flat' && amount(termination.net)], ': '),
    termination.kind === 'relief' &&
      termination.devices && { pl: 'z ulgą na urządzenia', en: 'relief on devices included' },
    termination.kind !== 'none' && {
      pl: 'dla umów zawartych od 10.11.2024 nie więcej niż opłaty miesięczne do końca okresu',
      en: 'for a contract signed since 2024-11-10, no more than the monthly fees left',
    },
  ];
}

export function ruleItems(tariff: Tariff): Item[] {
  const { rules, rates, decks } = tariff;
  const pricesSms = [...rates, ...decks].some(({ service }) => service === 'sms');
  return [
    rule('contract', { pl: 'Umowa', en: 'The contract' }, contractRules(tariff)),
    rule('calls', { pl: 'Połączenia', en: 'Calls' }, callRules(rules)),
    ...(pricesSms
      ? [
          rule('sms', { pl: 'SMS', en: 'SMS' }, [
            PRICED_FROM_NAMES[rules.sms.basis],
            ROUNDING_NAMES[rules.sms.rounding],
          ]),
        ]
      : []),
    rule('fees', { pl: 'Opłaty i faktury', en: 'Fees and invoices' }, feeRules(rules)),
    rule(
      'leaving',
      { pl: 'Rozwiązanie umowy przed końcem okresu', en: 'Leaving before the term ends' },
      leavingRules(rules),
    ),
  ];
}
