import type { Locale, Text } from '@/lib/text/text';
import { BYTE_ORDER_MARK, semicolonLine } from './write-csv';

/** A column's title, and what the sample rows hold in it. */
export type TemplateColumn = [title: Text, ...samples: (string | Text)[]];

/** A CSV file to fill in, which a spreadsheet opens with its columns apart. */
export function templateFile(columns: TemplateColumn[], locale: Locale): string {
  const height = Math.max(...columns.map((column) => column.length));
  const cell = (value: string | Text = '') => (typeof value === 'string' ? value : value[locale]);
  const rows = Array.from({ length: height }, (_, row) => columns.map((column) => cell(column[row])));
  return BYTE_ORDER_MARK + rows.map(semicolonLine).join('');
}
