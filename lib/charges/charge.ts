import type { IsoDate, Month } from '@/lib/calendar/dates';
import type { LineKind } from '@/lib/documents/document';
import type { Money } from '@/lib/money/money';
import type { Text } from '@/lib/text/text';

/** One line of what a contract owes. */
export interface Charge {
  month: Month;
  /** Lines of one key and month are compared, as a sum, with what invoices already hold. */
  key: string;
  /** The earliest bill run that may invoice it. */
  billFrom: Month;
  kind: LineKind;
  description: Text;
  unit: 'mies.' | 'szt.' | 'godz.';
  quantity: Money;
  unitPrice: Money;
  net: Money;
  from: IsoDate;
  until: IsoDate;
  /** Activation and devices, which some lists invoice within days, apart from the bill run. */
  isActivation?: boolean;
}
