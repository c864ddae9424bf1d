import type { IssuedDocument } from '@/lib/documents/document';
import { money, toGrosze } from '@/lib/money/money';

const NAME_LENGTH = 20;
export const TITLE_LENGTH = 32;

/** Bank applications refuse a code with other characters, and a bar would start another field. */
function field(text: string, length: number): string {
  const allowed = text.normalize().replace(/[^\w ,./\\@#&*ąćęłńóśźżĄĆĘŁŃÓŚŹŻ-]/g, ' ');
  return allowed.replace(/ +/g, ' ').trim().slice(0, length).trim();
}

/** The text of the Polish Bank Association's transfer code; null when there is nothing to pay. */
export function paymentQrText({
  seller,
  account,
  gross,
  number,
}: Pick<IssuedDocument, 'seller' | 'account' | 'gross' | 'number'>): string | null {
  const grosze = toGrosze(money(gross));
  if (grosze <= 0) return null;
  const amount = String(grosze).padStart(6, '0');
  const transfer = [account, amount, field(seller.name, NAME_LENGTH), field(number, TITLE_LENGTH)];
  return [seller.nip ?? '', 'PL', ...transfer, '', '', ''].join('|');
}
