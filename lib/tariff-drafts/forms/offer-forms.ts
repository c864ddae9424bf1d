import { termText } from '@/lib/contracts/wording';
import { CLASS_NAMES } from '@/lib/numbers/number-classes';
import { KIND_NAMES } from '@/lib/price-list/rate-items';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { Text } from '@/lib/text/text';
import type { EntryForm, FormMaker, Tidying } from './entry-form';
import {
  amountFields,
  type Field,
  type FieldGroup,
  type Loose,
  NAME_FIELDS,
  optionsAmong,
  optionsOf,
  words,
} from './field';
import { rowsAt } from './form-values';

const ANY = words('bez względu', 'any');
export const YES_NO = optionsOf({ true: words('tak', 'yes'), false: words('nie', 'no') });
export const SERVICES = optionsOf({ call: words('połączenia', 'calls'), sms: words('SMS', 'SMS') });
export const COUNTRIES_HELP = words('Nazwy albo kody ISO, po przecinku.', 'Names or ISO codes, with commas.');

const FEE_NAMES = {
  monthly: words('Opłata miesięczna', 'Monthly fee'),
  activation: words('Aktywacja', 'Activation'),
  price: words('Cena', 'Price'),
};
type FeeName = keyof typeof FEE_NAMES;

function feeGroup(tariff: Tariff, path: FeeName, canBeQuoted: boolean): FieldGroup {
  const terms = [...new Set(['indefinite' as const, ...tariff.terms])].map((term) => ({
    value: String(term),
    label: termText(term),
  }));
  const prices: Field = {
    kind: 'rows',
    path,
    label: FEE_NAMES[path],
    help: words(
      'Wystarczy netto albo brutto. Z cen, które pasują do umowy, obowiązuje ta, która ma najwięcej warunków.',
      'Net or gross is enough. Of the prices that fit a contract, the one with the most conditions applies.',
    ),
    fields: [
      { kind: 'choice', path: 'term', label: words('Okres', 'Term'), options: terms, blank: ANY },
      {
        kind: 'choice',
        path: 'access',
        label: words('Dostęp', 'Access'),
        options: optionsAmong(tariff.access),
        blank: ANY,
      },
      {
        kind: 'choice',
        path: 'inPackage',
        label: words('W pakiecie', 'In the package'),
        options: tariff.package ? YES_NO : [],
        blank: ANY,
      },
      {
        kind: 'choice',
        path: 'group',
        label: words('Grupa', 'Group'),
        options: optionsAmong(tariff.groups),
        blank: ANY,
      },
      ...amountFields(),
    ],
  };
  const label = words('Wycena indywidualna zamiast cen', 'Priced individually instead');
  return {
    title: FEE_NAMES[path],
    fields: canBeQuoted ? [prices, { kind: 'flag', path: `quoted.${path}`, label }] : [prices],
  };
}

const BUNDLE: FieldGroup = {
  title: words('Minuty lub SMS-y w cenie', 'Minutes or messages included'),
  fields: [
    {
      kind: 'number',
      path: 'bundle.size',
      label: words('Liczba', 'How many'),
      help: words('Puste: bez pakietu.', 'Empty: no bundle.'),
    },
    { kind: 'choice', path: 'bundle.service', label: words('Na', 'For'), options: SERVICES },
    { kind: 'flag', path: 'unlimited', label: words('Bez limitu', 'Unlimited') },
    {
      kind: 'choices',
      path: 'bundle.to',
      label: words('Numery krajowe', 'Polish numbers'),
      options: optionsOf({ fixed: KIND_NAMES.fixed, mobile: KIND_NAMES.mobile }),
    },
    {
      kind: 'countries',
      path: 'bundle.countries',
      label: words('Kraje: stacjonarne', 'Countries: fixed'),
      help: COUNTRIES_HELP,
    },
    { kind: 'countries', path: 'bundle.mobileCountries', label: words('Kraje: komórkowe', 'Countries: mobile') },
  ],
};

function showBundle(entry: Loose): Loose {
  const bundle = entry.bundle as Loose | undefined;
  return bundle?.size === 'unlimited' ? { ...entry, unlimited: true, bundle: { ...bundle, size: undefined } } : entry;
}

function tidyBundle({ unlimited, ...entry }: Loose): Loose {
  const bundle = entry.bundle as Loose;
  const size = unlimited ? 'unlimited' : bundle.size;
  return { ...entry, bundle: size === undefined ? undefined : { ...bundle, size } };
}

function showFees(entry: Loose, fees: FeeName[]): Loose {
  return { ...entry, quoted: Object.fromEntries(fees.map((fee) => [fee, entry[fee] === 'quoted'])) };
}

function tidyFees({ quoted, ...entry }: Loose, fees: FeeName[], { shown, prices, row }: Tidying): Loose {
  const tidy = (fee: FeeName) =>
    (quoted as Loose)[fee] ? 'quoted' : prices(fee, { basis: 'net', decimals: 2 }, rowsAt(shown, fee)[0]?.row ?? row);
  return { ...entry, ...Object.fromEntries(fees.map((fee) => [fee, tidy(fee)])) };
}

const RECURRING: FeeName[] = ['monthly', 'activation'];

function accessField({ access }: Tariff): Field {
  return {
    kind: 'choices',
    path: 'access',
    label: words('Tylko z dostępem', 'Only with this access'),
    options: optionsAmong(access),
  };
}

function feeForm(tariff: Tariff, fees: FeeName[], fields: Field[], blank: Loose = {}): Required<EntryForm> {
  return {
    groups: [{ fields: [...NAME_FIELDS, ...fields] }, ...fees.map((fee) => feeGroup(tariff, fee, true))],
    blank: { ...blank, [fees[0] ?? 'monthly']: [{}] },
    show: (entry) => showFees(entry, fees),
    tidy: (typed, tidying) => tidyFees(typed, fees, tidying),
  };
}

export const planForm: FormMaker = (tariff) => {
  const items = optionsAmong([...tariff.addons, ...tariff.numberFees]);
  const includes: Field = {
    kind: 'rows',
    path: 'includes',
    label: words('W cenie planu', 'Included'),
    fields: [
      { kind: 'choice', path: 'id', label: words('Dodatek lub numer', 'Add-on or number'), options: items },
      { kind: 'number', path: 'count', label: words('Ile', 'Quantity') },
    ],
  };
  const id: Field = {
    kind: 'text',
    path: 'id',
    label: words('Identyfikator', 'Identifier'),
    help: words('Do plików z umowami. Puste: z nazwy.', 'For files of contracts. Empty: from the name.'),
  };
  return {
    groups: [
      { fields: [...NAME_FIELDS, id] },
      feeGroup(tariff, 'monthly', false),
      feeGroup(tariff, 'activation', true),
      BUNDLE,
      ...(items.length > 0 ? [{ title: includes.label, fields: [includes] }] : []),
    ],
    blank: {
      monthly: tariff.terms.length > 1 ? [...new Set(['indefinite', ...tariff.terms])].map((term) => ({ term })) : [{}],
    },
    show: (entry) => ({
      ...showBundle(showFees(entry, RECURRING)),
      includes: Object.entries(entry.includes ?? {}).map(([id, count]: [string, unknown]) => ({ id, count })),
    }),
    tidy: (typed, tidying) => ({
      ...tidyBundle(tidyFees(typed, RECURRING, tidying)),
      includes: Object.fromEntries(rowsAt(typed, 'includes').map(({ id, count }) => [String(id), count ?? 1])),
    }),
  };
};

export const addonForm: FormMaker = (tariff) => {
  const form = feeForm(tariff, RECURRING, [
    { kind: 'number', path: 'max', label: words('Najwyżej na umowie', 'At most on a contract') },
    { kind: 'number', path: 'noticeMonths', label: words('Wypowiedzenie (mies.)', 'Notice (months)') },
    { kind: 'flag', path: 'wholeMonths', label: words('Tylko pełne miesiące', 'Whole months only') },
    {
      kind: 'choice',
      path: 'bars',
      label: words('Blokuje', 'Bars'),
      options: optionsOf({
        premium: words('numery o podwyższonej opłacie', 'premium-rate numbers'),
        chosen: words('numery wybrane przez abonenta', 'numbers that the subscriber chooses'),
      }),
      blank: words('nie dotyczy', 'nothing'),
    },
    accessField(tariff),
  ]);
  return {
    ...form,
    groups: [...form.groups, BUNDLE],
    show: (entry) => showBundle(form.show(entry)),
    tidy: (typed, tidying) => tidyBundle(form.tidy(typed, tidying)),
  };
};

export const numberFeeForm: FormMaker = (tariff) =>
  feeForm(tariff, RECURRING, [
    { kind: 'number', path: 'block', label: words('Numerów na jedną opłatę', 'Numbers to one fee') },
    {
      kind: 'choices',
      path: 'classes',
      label: words('Klasy numerów', 'Classes of number'),
      options: optionsOf(CLASS_NAMES),
    },
    accessField(tariff),
  ]);

const ROLES: Record<NonNullable<Tariff['services'][number]['role']>, Text> = {
  reconnection: words('wznowienie usługi', 'reconnection'),
  'itemised-bill': words('wykaz połączeń', 'an itemised bill'),
  'arrears-statement': words('zestawienie zaległości', 'a statement of arrears'),
  device: words('sprzedaż urządzenia', 'the sale of a device'),
  'loan-penalty': words('kara za użyczony sprzęt', 'a penalty for a lent device'),
};

export const serviceForm: FormMaker = (tariff) =>
  feeForm(
    tariff,
    ['price'],
    [
      {
        kind: 'choice',
        path: 'unit',
        label: words('Cena za', 'Priced by'),
        options: optionsOf({ each: words('sztukę', 'the piece'), hour: words('godzinę', 'the hour') }),
      },
      { kind: 'number', path: 'freeEachMonth', label: words('Bezpłatnie w miesiącu', 'Free each month') },
      {
        kind: 'choice',
        path: 'role',
        label: words('Służy jako', 'Serves as'),
        options: optionsOf(ROLES),
        blank: words('zwykła usługa', 'an ordinary service'),
      },
    ],
  );
