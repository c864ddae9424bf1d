import { formatDuration, warsawTime } from '@/lib/calendar/zone';
import { formatMoney, type Money } from '@/lib/money/money';
import { NETWORK_NAMES } from '@/lib/numbering/network-names';
import { rulesFor } from '@/lib/tariffs/bands';
import type { Service } from '@/lib/tariffs/schema/rates';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { Locale, Text } from '@/lib/text/text';
import type { BundleUse } from './bundles';
import type { Call } from './call';
import { ticksOf } from './rate-call';
import type { Rated, Rating, Unrated } from './rating';
import type { Step } from './split-into-units';
import { fromTicks, TICKS_IN_GROSZ } from './ticks';

/** One line of a price's working. The amounts of all lines add up to the charge. */
export interface ExplanationLine {
  kind: 'rule' | 'network' | 'bundle' | 'setup' | 'units' | 'rounding' | 'reason';
  text: Text;
  /** To a millionth of a złoty; null on a line that only informs. */
  amount: Money | null;
}

export const UNRATED_REASONS: Record<Unrated['reason'], Text> = {
  'not-a-number': { en: 'What was dialled is not a telephone number', pl: 'Wybrano coś, co nie jest numerem telefonu' },
  'no-rate': { en: 'The price list has no rate for this destination', pl: 'Cennik nie ma stawki dla tego kierunku' },
  'no-rate-beyond-bundle': {
    en: 'The bundle ran out, and the price list has no rate for the rest',
    pl: 'Pakiet się skończył, a cennik nie ma stawki za pozostałą część',
  },
};

const WORDS = {
  row: { en: 'row', pl: 'poz.' },
  network: { en: 'Called network', pl: 'Sieć docelowa' },
  otherNetwork: {
    en: 'The called network is unknown or has no rate of its own, so the cheapest paid rate applies',
    pl: 'Sieć docelowa jest nieznana lub nie ma własnej stawki, więc stosujemy najniższą płatną',
  },
  setup: { en: 'Set-up fee', pl: 'Opłata za inicjację połączenia' },
  fromBundle: { en: 'from the bundle', pl: 'z pakietu' },
  at: { en: 'at', pl: 'po' },
  from: { en: 'from', pl: 'od' },
  roundedUp: { en: 'Rounded up to the grosz', pl: 'Zaokrąglenie w górę do grosza' },
  rounded: { en: 'Rounded to the nearest grosz', pl: 'Zaokrąglenie do najbliższego grosza' },
  unanswered: { en: 'Not answered, or 0 seconds long: no charge', pl: 'Nieodebrane lub zerowej długości: bez opłaty' },
};

const PER = {
  call: { en: 'for the call', pl: 'za połączenie' },
  part: { en: 'each', pl: 'za wiadomość' },
  unit: { en: 'each', pl: 'za jednostkę' },
  minute: { en: 'a minute', pl: 'za minutę' },
};

/** A line of the working in one language, cheap enough to make for each of a million calls. */
export interface WorkingLine {
  kind: ExplanationLine['kind'];
  text: string;
  ticks: number | null;
}

const formatted: Record<Locale, Map<string, string>> = { en: new Map(), pl: new Map() };

function formatPrice(amount: string, locale: Locale): string {
  let text = formatted[locale].get(amount);
  if (text === undefined) formatted[locale].set(amount, (text = formatMoney(amount, locale)));
  return text;
}

function bundleLine({ allowance, taken }: BundleUse, service: Service, locale: Locale): WorkingLine {
  const quantity = service === 'sms' ? `${taken} SMS` : formatDuration(taken);
  return { kind: 'bundle', text: `${quantity} ${WORDS.fromBundle[locale]}: ${allowance.name[locale]}`, ticks: 0 };
}

function stepLine(
  { price, units, unitSeconds, startsAt, ticks }: Step,
  isWholeCall: boolean,
  locale: Locale,
): WorkingLine {
  const unit = unitSeconds % 60 === 0 ? `${unitSeconds / 60} min` : `${unitSeconds} s`;
  const quantity = price.per === 'part' ? `${units} SMS` : unitSeconds === 1 ? `${units} s` : `${units} × ${unit}`;
  const cost = `${formatPrice(price.amount, locale)} ${PER[price.per][locale]}`;
  const since = isWholeCall ? '' : `; ${WORDS.from[locale]} ${warsawTime(startsAt)}`;
  const band = price.band ? ` (${price.band.name[locale]}${since})` : '';
  return {
    kind: 'units',
    text: (price.per === 'call' ? cost : `${quantity} ${WORDS.at[locale]} ${cost}`) + band,
    ticks,
  };
}

function ruleLines(tariff: Tariff, { rate: compiled, destination }: Rated, locale: Locale): WorkingLine[] {
  if (!compiled) return [];
  const { name, row, networks } = compiled.rate;
  const rule = `${name[locale]} (${tariff.name[locale]}, ${WORDS.row[locale]} ${row})`;
  const lines: WorkingLine[] = [{ kind: 'rule', text: rule, ticks: null }];
  if (networks.length > 0) {
    const network = destination?.network;
    const text =
      network && networks.includes(network)
        ? `${WORDS.network[locale]}: ${NETWORK_NAMES[network][locale]}`
        : WORDS.otherNetwork[locale];
    lines.push({ kind: 'network', text, ticks: null });
  }
  return lines;
}

export function workingOf(tariff: Tariff, call: Call, rating: Rating, locale: Locale): WorkingLine[] {
  const bundles = rating.bundleUses.map((use) => bundleLine(use, call.service, locale));
  if (rating.status === 'unrated') {
    return [...bundles, { kind: 'reason', text: UNRATED_REASONS[rating.reason][locale], ticks: null }];
  }
  if (call.quantity === 0) return [{ kind: 'reason', text: WORDS.unanswered[locale], ticks: 0 }];

  const { setupTicks, steps, charge } = rating;
  const lines = ruleLines(tariff, rating, locale);
  if (setupTicks > 0) lines.push({ kind: 'setup', text: WORDS.setup[locale], ticks: setupTicks });
  lines.push(...bundles, ...steps.map((step) => stepLine(step, bundles.length + steps.length === 1, locale)));
  const rounded = charge * TICKS_IN_GROSZ - setupTicks - ticksOf(steps);
  if (rounded !== 0) {
    const words = rulesFor(tariff, call.service).rounding === 'up' ? WORDS.roundedUp : WORDS.rounded;
    lines.push({ kind: 'rounding', text: words[locale], ticks: rounded });
  }
  return lines;
}

/** Each amount is what its line adds to the running sum as shown, so that cutting decimals off loses nothing. */
export function explain(tariff: Tariff, call: Call, rating: Rating): ExplanationLine[] {
  const shown = (ticks: number) => fromTicks(ticks).toDecimalPlaces(6);
  const polish = workingOf(tariff, call, rating, 'pl');
  let total = 0;
  return workingOf(tariff, call, rating, 'en').map(({ kind, text: en, ticks }, index) => {
    const before = total;
    total += ticks ?? 0;
    const amount = ticks === null ? null : shown(total).minus(shown(before));
    return { kind, text: { en, pl: polish[index]?.text ?? en }, amount };
  });
}
