import type { Basis } from '@/lib/money/money';

const AMOUNT_TITLES = {
  price: [
    ...['price', 'rate', 'cost', 'cena', 'stawka', 'koszt', 'opłata', 'fixed', 'landline', 'stacjonarne'],
    ...['price per minute', 'rate per minute', 'rate per min', 'per minute', 'price min', 'rate min'],
    ...['cena za minutę', 'stawka za minutę', 'opłata za minutę', 'za minutę', 'cena za min', 'cena min', 'stawka min'],
  ],
  mobilePrice: ['mobile', 'mobile price', 'mobile rate', 'komórkowe', 'komórki', 'cena komórkowe'],
  callPrice: ['price per call', 'per call', 'cena za połączenie', 'opłata za połączenie', 'za połączenie'],
  setup: [
    ...['setup', 'setup fee', 'connection fee', 'connect fee', 'connection charge'],
    ...[
      'inicjacja',
      'opłata za inicjację',
      'opłata inicjacyjna',
      'opłata za inicjację połączenia',
      'opłata początkowa',
    ],
  ],
};
export type AmountKind = keyof typeof AMOUNT_TITLES;
export const AMOUNT_KINDS = Object.keys(AMOUNT_TITLES) as AmountKind[];

const BASIS_TITLES: Record<Basis, string[]> = { net: ['net', 'netto'], gross: ['gross', 'brutto'] };

/** `Cena netto za minutę (zł)`: the basis may stand after any word, and the currency at the end. */
function titlesOf(kind: AmountKind, basis?: Basis): string[] {
  const withBasis = (title: string) => {
    const words = title.split(' ');
    return BASIS_TITLES[basis ?? 'net'].flatMap((mark) =>
      Array.from({ length: words.length + 1 }, (_, place) => words.toSpliced(place, 0, mark).join(' ')),
    );
  };
  const titles = basis
    ? [...AMOUNT_TITLES[kind], ...(kind === 'price' ? [''] : [])].flatMap(withBasis)
    : AMOUNT_TITLES[kind];
  return titles.flatMap((title) => ['', 'zł', 'pln', 'zł min', 'pln min'].map((currency) => `${title} ${currency}`));
}

const OTHER_TITLES = {
  prefix: [
    ...['prefixes', 'prefiks', 'prefiksy', 'code', 'codes', 'dial code', 'dialing code', 'dialling code', 'kod'],
    ...['kierunkowy', 'numer kierunkowy', 'number', 'numbers', 'numer', 'numery', 'zakres'],
  ],
  country: ['kraj', 'państwo', 'iso', 'kod kraju iso'],
  name: ['destination', 'destination name', 'description', 'nazwa', 'kierunek', 'nazwa kierunku', 'opis'],
  line: ['type', 'line type', 'typ', 'rodzaj', 'typ sieci', 'sieć'],
  per: ['charged per', 'charged', 'za', 'naliczanie', 'sposób naliczania'],
  unit: [
    'units',
    'increment',
    'increments',
    'billing',
    'billing increment',
    'interval',
    'taktowanie',
    'takt',
    'jednostka',
  ],
  firstUnit: [
    'first increment',
    'initial increment',
    'first interval',
    'minimum',
    'min duration',
    'pierwsza jednostka',
  ],
  currency: ['waluta'],
};

export type AmountColumn = AmountKind | `${AmountKind}-${Basis}`;
export type DeckColumn = keyof typeof OTHER_TITLES | AmountColumn;

/** By their documented names, each with the other names that people give it. */
export const DECK_COLUMNS = {
  ...OTHER_TITLES,
  ...Object.fromEntries(
    AMOUNT_KINDS.flatMap((kind) => [
      [kind, titlesOf(kind)],
      [`${kind}-net`, titlesOf(kind, 'net')],
      [`${kind}-gross`, titlesOf(kind, 'gross')],
    ]),
  ),
} as Record<DeckColumn, string[]>;
