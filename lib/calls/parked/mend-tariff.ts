import { BASIS_NAMES, formatMoney, toAmount } from '@/lib/money/money';
import { netOfGross, vatPercentOn } from '@/lib/money/vat';
import { rulesFor } from '@/lib/tariffs/bands';
import { checkRates } from '@/lib/tariffs/checks/check-rates';
import { type Tariff, tariffSchema } from '@/lib/tariffs/schema/tariff';
import { refuse, refuseIfAny } from '@/lib/text/refusal';
import { requireText } from '@/lib/text/require-text';
import { inBoth, type Text } from '@/lib/text/text';
import type { UnpricedGroup } from './parked-groups';
import { checkTypedPrice, type TypedPrice } from './price-by-hand';

/** The price is net or gross as the list prices such calls. */
export interface NewRate extends TypedPrice {
  /** Where the price comes from; every call's explanation cites it. */
  source: string;
}

const CHARGING = {
  second: { per: 'minute', unit: 1 },
  'started-minute': { per: 'minute', unit: 60 },
  call: { per: 'call' },
} as const;

const PRICE_WORDS = {
  ...BASIS_NAMES,
  second: { en: 'a minute, by the second', pl: 'za minutę, co sekundę' },
  'started-minute': { en: 'a started minute', pl: 'za rozpoczętą minutę' },
  call: { en: 'a call', pl: 'za połączenie' },
  sms: { en: 'a message part', pl: 'za SMS' },
};

export function describePrice({ tariff, service }: UnpricedGroup, { price, chargedBy }: TypedPrice): Text {
  const basis = PRICE_WORDS[rulesFor(tariff, service).basis];
  const unit = PRICE_WORDS[service === 'sms' ? service : chargedBy];
  return inBoth((locale) => `${formatMoney(price, locale)} ${basis[locale]} ${unit[locale]}`);
}

function freeId({ rates }: Tariff): string {
  let serial = 1;
  while (rates.some(({ id }) => id === `added-${serial}`)) serial += 1;
  return `added-${serial}`;
}

/** The group's price list with one more rate, held to the same checks as a tariff file. Nothing is stored. */
export function tariffWithRate({ tariff, service, destination, last }: UnpricedGroup, input: NewRate): Tariff {
  checkTypedPrice(input);
  const { name, category, match } = destination;
  if (!match) {
    refuse('not-a-number', {
      en: 'What was dialled is not a telephone number, so no rate can name it.',
      pl: 'Wybrano coś, co nie jest numerem telefonu, więc nie można dodać stawki.',
    });
  }
  const { price, chargedBy } = input;
  const typed = price.toFixed(Math.max(2, price.decimalPlaces()));
  const net = toAmount(netOfGross(price, vatPercentOn(last)));
  const rate = {
    id: freeId(tariff),
    name,
    row: requireText(input.source, 'source'),
    category,
    service,
    ...match,
    ...(service === 'call' && CHARGING[chargedBy]),
    prices: [rulesFor(tariff, service).basis === 'net' ? { net: typed } : { net, gross: typed }],
  };
  const mended = tariffSchema.parse({ ...tariff, rates: [...tariff.rates, rate] });
  refuseIfAny([...checkRates(mended)].map(({ code, text }) => ({ code, text, field: 'price' })));
  return mended;
}
