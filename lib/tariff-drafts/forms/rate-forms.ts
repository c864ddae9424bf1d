import { DAY_NAMES, DISTANCE_NAMES, KIND_NAMES } from '@/lib/price-list/rate-items';
import { NETWORK_NAMES } from '@/lib/numbering/network-names';
import { rulesFor } from '@/lib/tariffs/bands';
import { CATEGORY_NAMES } from '@/lib/tariffs/category-names';
import { refuse } from '@/lib/text/refusal';
import type { FormMaker } from './entry-form';
import { amountFields, type FieldGroup, type Loose, NAME_FIELDS, optionsAmong, optionsOf, words } from './field';
import { rowsAt } from './form-values';
import { COUNTRIES_HELP, SERVICES, YES_NO } from './offer-forms';
import { settlePrice } from './settle-price';

const ANY = words('bez względu', 'any');
const AS_LIST = words('Puste: jak w zasadach cennika.', "Empty: as in the list's rules.");
const DESTINATIONS = ['to', 'numbers', 'prefixes', 'countries', 'mobileCountries', 'unmapped'];

const WHERE: FieldGroup = {
  title: words('Dokąd', 'Where to'),
  fields: [
    { kind: 'choices', path: 'to', label: words('Numery krajowe', 'Polish numbers'), options: optionsOf(KIND_NAMES) },
    {
      kind: 'choices',
      path: 'networks',
      label: words('Tylko w sieciach', 'Only in these networks'),
      options: optionsOf(NETWORK_NAMES),
    },
    {
      kind: 'choice',
      path: 'distance',
      label: words('Strefa', 'Distance'),
      options: optionsOf(DISTANCE_NAMES),
      blank: ANY,
    },
    {
      kind: 'choice',
      path: 'clir',
      label: words('Z numeru zastrzeżonego', 'From a withheld number'),
      options: YES_NO,
      blank: ANY,
    },
    {
      kind: 'list',
      path: 'prefixes',
      label: words('Prefiksy', 'Prefixes'),
      help: words('Np. 801 4, +881 6', 'Such as 801 4, +881 6'),
    },
    {
      kind: 'list',
      path: 'numbers',
      label: words('Całe numery', 'Whole numbers'),
      help: words('Np. 19115, 118xxx', 'Such as 19115, 118xxx'),
    },
    { kind: 'countries', path: 'countries', label: words('Kraje', 'Countries'), help: COUNTRIES_HELP },
    { kind: 'countries', path: 'mobileCountries', label: words('Kraje: tylko komórkowe', 'Countries: mobiles only') },
  ],
};

const PER = optionsOf({
  minute: words('minutę', 'a minute'),
  unit: words('jednostkę', 'a unit'),
  call: words('połączenie', 'a call'),
});

export const rateForm: FormMaker = (tariff) => ({
  groups: [
    {
      fields: [
        ...NAME_FIELDS,
        { kind: 'choice', path: 'service', label: words('Usługa', 'Service'), options: SERVICES },
        {
          kind: 'choice',
          path: 'category',
          label: words('Rodzaj na fakturze', 'Kind on the invoice'),
          options: optionsOf(CATEGORY_NAMES),
        },
        { kind: 'text', path: 'row', label: words('Pozycja cennika', 'Row of the list') },
      ],
    },
    WHERE,
    {
      title: words('Naliczanie', 'Charging'),
      fields: [
        { kind: 'choice', path: 'per', label: words('Cena za', 'The price buys'), options: PER },
        { kind: 'number', path: 'unit', label: words('Jednostka (s)', 'Unit (s)'), help: AS_LIST },
        { kind: 'number', path: 'firstUnit', label: words('Pierwsza jednostka (s)', 'First unit (s)') },
      ],
    },
    {
      title: words('Ceny', 'Prices'),
      fields: [
        {
          kind: 'rows',
          path: 'prices',
          label: words('Cena', 'Price'),
          help: words(
            'Wystarczy netto albo brutto. Cena bez zaznaczeń dotyczy każdego planu i każdej pory.',
            'Net or gross is enough. A price with nothing ticked is for every plan and time.',
          ),
          fields: [
            ...amountFields(),
            { kind: 'number', path: 'unit', label: words('Własna jednostka (s)', 'Its own unit (s)') },
            {
              kind: 'choices',
              path: 'plans',
              label: words('Plany', 'Plans'),
              options: tariff.plans.length > 1 ? optionsAmong(tariff.plans) : [],
            },
            {
              kind: 'choices',
              path: 'bands',
              label: words('Pory dnia', 'Time bands'),
              options: optionsAmong(tariff.bands),
            },
          ],
        },
      ],
    },
    { title: words('Inicjacja połączenia', 'Set-up fee'), fields: amountFields('setup.') },
  ],
  blank: { category: 'fixed', prices: [{}] },
  tidy(typed, { shown, prices, vatPercent, row }) {
    if (DESTINATIONS.every((field) => rowsAt(typed, field).length === 0) && shown.id === undefined) {
      refuse(
        'destination-missing',
        words(
          'Wskaż numery, prefiksy albo kraje, których dotyczy stawka.',
          'Name the numbers, prefixes or countries that the rate is for.',
        ),
        'to',
      );
    }
    const isSms = typed.service === 'sms';
    const rules = { basis: rulesFor(tariff, isSms ? 'sms' : 'call').basis, decimals: 6 };
    const setup = typed.setup as Loose;
    return {
      ...typed,
      row: typed.row ?? row,
      category: isSms ? 'sms' : typed.category,
      per: typed.per === 'minute' && shown.per === undefined ? undefined : typed.per,
      prices: prices('prices', rules),
      setup: (setup.net ?? setup.gross) && {
        row: typed.row ?? row,
        ...settlePrice(setup, shown.setup as Loose | undefined, { ...rules, vatPercent }),
      },
    };
  },
});

export const bandForm: FormMaker = () => ({
  groups: [
    {
      fields: [
        ...NAME_FIELDS,
        { kind: 'choice', path: 'days', label: words('Dni', 'Days'), options: optionsOf(DAY_NAMES) },
        { kind: 'text', path: 'from', label: words('Od godziny', 'From'), help: words('Np. 08:00', 'Such as 08:00') },
        {
          kind: 'text',
          path: 'to',
          label: words('Do godziny', 'Until'),
          help: words('Może sięgać za północ.', 'It may run past midnight.'),
        },
      ],
    },
  ],
  blank: { days: 'all' },
  tidy(typed) {
    const time = (value: unknown) =>
      typeof value === 'string'
        ? value
            .replace(/^\d\d?$/, '$&:00')
            .replace('.', ':')
            .padStart(5, '0')
        : value;
    return { ...typed, from: time(typed.from), to: time(typed.to) };
  },
});
