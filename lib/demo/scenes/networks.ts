import { addDays, firstDayOf } from '@/lib/calendar/dates';
import { fileInMemory } from '@/lib/files/input-file';
import { semicolonLine } from '@/lib/files/write-csv';
import { importNetworks } from '@/lib/networks/import-networks';
import { importNumbers } from '@/lib/numbers/import-numbers';
import type { Scene } from '../scene';

const table = (name: string, rows: string[][]) => fileInMemory(name, rows.map(semicolonLine).join(''));

const RANGES = [
  ['Strefa (AB)', 'Zakres (number)', 'Operator (nazwa)', 'Operator (ID)'],
  ['58', '583(0-2,4)', 'Orange Polska S.A.', '1'],
  ['58', '58666', 'Sieć Sąsiedzka Sp. z o.o.', '9001'],
  ['58', '5819', 'Rezerwa Prezesa UKE', '99990'],
  ['22', '226(2-5)', 'Orange Polska S.A.', '1'],
  ['22', '2248(0,7)', 'Kabel Przykładowy S.A.', '9002'],
];

const NUMBERS = [
  ['Numer', 'Ostatni numer', 'Klasa', 'Uwagi'],
  ['12 777 00 00', '12 777 00 49', '', 'Kraków'],
  ['12 777 00 07', '', 'złoty', ''],
];

/** A few made-up ranges, ported numbers with one that a spreadsheet has destroyed, and a new block of own numbers. */
export const networks: Scene = ({ today, months }) => {
  const ported = [
    ['Numer', 'Operator', 'Data przeniesienia'],
    ['601 000 111', 'P4 Sp. z o.o.', addDays(today, -40)],
    ['601 000 111', 'T-Mobile Polska S.A.', addDays(today, -12)],
    ['58 300 01 23', 'Sieć Sąsiedzka Sp. z o.o.', addDays(today, -25)],
    ['4,86E+10', 'Polkomtel Sp. z o.o.', addDays(today, -20)],
  ];
  return [
    {
      on: firstDayOf(months[0]),
      by: 'billing',
      run: (db, context) => importNetworks(db, context, table('zakresy.csv', RANGES), { kind: 'ranges' }),
    },
    {
      on: addDays(today, -10),
      by: 'billing',
      run: (db, context) => importNetworks(db, context, table('przeniesione.csv', ported), { kind: 'ported' }),
    },
    {
      on: addDays(today, -8),
      by: 'agent',
      run: (db, context) => importNumbers(db, context, table('numery.csv', NUMBERS)),
    },
  ];
};
