import { warsawDate, warsawTime } from '@/lib/calendar/zone';
import { BYTE_ORDER_MARK, csvLine } from '@/lib/files/write-csv';
import type { ItemisedBill } from './itemised-bill';

const HEADER = [
  'umowa',
  'data',
  'godzina',
  'z numeru',
  'na numer',
  'rodzaj',
  'sekundy',
  'liczba SMS',
  'netto',
  'brutto',
];

/** A row for each call, in Warsaw time. */
export function itemisedCsv({ contracts }: ItemisedBill): string {
  const rows = contracts.flatMap(({ contract, calls }) =>
    calls.map(({ answeredAt, from, to, kind, service, quantity, price }) => [
      ...[contract.ref, warsawDate(answeredAt), warsawTime(answeredAt), from, to, kind],
      ...(service === 'sms' ? [null, quantity] : [quantity, null]),
      ...[price?.net ?? null, price?.gross ?? null],
    ]),
  );
  return BYTE_ORDER_MARK + [HEADER, ...rows].map(csvLine).join('');
}
