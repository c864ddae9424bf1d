import type { z } from 'zod';
import type { Text } from '@/lib/text/text';
import type { Finding, Path } from './checks/finding';

/** The schema's own messages. */
const IN_POLISH: Record<string, string> = {
  'use lower-case letters, digits and hyphens': 'użyj małych liter, cyfr i łączników',
  'must not be empty': 'nie może być puste',
  'holds a broken character': 'zawiera uszkodzony znak',
  'write a date as 2024-03-01': 'zapisz datę jak 2024-03-01',
  'write an amount as 12.30': 'zapisz kwotę jak 12.30',
  'write a rate as 0.29, with at most 6 decimals': 'zapisz stawkę jak 0.29, najwyżej z 6 miejscami po przecinku',
  'write a whole number': 'podaj liczbę całkowitą',
  'must be at least 1': 'podaj co najmniej 1',
  'write true or false': 'wpisz true albo false',
  'write indefinite or a number of months': 'wpisz indefinite albo liczbę miesięcy',
  'write quoted or a list of prices': 'wpisz quoted albo listę cen',
  'a plan needs a monthly fee': 'plan musi mieć opłatę miesięczną',
  'give either perNumber or percentOfFee': 'podaj albo perNumber, albo percentOfFee',
  'write a time as 08:00': 'zapisz godzinę jak 08:00',
  'not an ISO 3166 country code that has telephone numbers': 'to nie jest kod ISO 3166 kraju z numerami telefonów',
  'write a number as 19115 or 116xxx': 'zapisz numer jak 19115 albo 116xxx',
  'write a prefix as 8014 or +8816': 'zapisz prefiks jak 8014 albo +8816',
  'a rate needs a price': 'stawka musi mieć cenę',
  'write unlimited or a whole number': 'wpisz unlimited albo liczbę całkowitą',
  'only format 1 is known': 'znany jest tylko format 1',
};

const SHAPES: Record<string, Text> = {
  array: { en: 'must be a list', pl: 'musi być listą' },
  object: { en: 'must be a set of fields', pl: 'musi być zbiorem pól' },
  string: { en: 'must be a single value', pl: 'musi być pojedynczą wartością' },
};

function textOf(issue: z.core.$ZodIssue): Text {
  const pl = IN_POLISH[issue.message];
  if (pl) return { en: issue.message, pl };
  if (issue.code === 'invalid_value') {
    const values = issue.values.join(', ');
    return { en: `write one of: ${values}`, pl: `wpisz jedną z wartości: ${values}` };
  }
  if (issue.code === 'too_small' && issue.origin === 'array') {
    return { en: 'needs at least one entry', pl: 'wymaga co najmniej jednej pozycji' };
  }
  if (issue.code === 'too_big') return { en: `at most ${issue.maximum}`, pl: `najwyżej ${issue.maximum}` };
  const shape = issue.code === 'invalid_type' ? SHAPES[issue.expected] : undefined;
  return shape ?? { en: issue.message, pl: `nieprawidłowa wartość (${issue.message})` };
}

/** A union's own message says only that nothing matched; the branch that got furthest says why. */
export function findingsOf(issue: z.core.$ZodIssue, parent: Path = []): Finding[] {
  const path = [...parent, ...(issue.path as Path)];
  if (issue.code === 'unrecognized_keys') {
    const text = { en: 'no such field', pl: 'nie ma takiego pola' };
    return issue.keys.map((key) => ({ path: [...path, key], code: 'field-unknown', text }));
  }
  const inner =
    issue.code === 'invalid_union' && issue.errors.find((branch) => branch.some((each) => each.path.length > 0));
  if (inner) return inner.flatMap((each) => findingsOf(each, path));
  if (issue.input === undefined && issue.code !== 'invalid_union') {
    return [{ path, code: 'field-missing', text: { en: 'is missing', pl: 'brak tego pola' } }];
  }
  return [{ path, code: 'field-invalid', text: textOf(issue) }];
}
