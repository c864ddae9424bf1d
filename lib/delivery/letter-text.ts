import type { Party } from '@/lib/documents/document';

/** A paragraph can be left out with `condition && '…'`. */
export type Paragraph = string | false | null;

/** Greets, and signs with the addresses at which the operator can be answered. The first paragraph opens in lower case. */
export function letterText(seller: Party | null, paragraphs: Paragraph[], signedBy?: string): string {
  const operator = seller ? [seller.name, `${seller.street}, ${seller.postcode} ${seller.city}`, seller.email] : [];
  const signature = ['Z poważaniem', signedBy, ...operator].filter(Boolean).join('\n');
  return ['Dzień dobry,', ...paragraphs, signature].filter(Boolean).join('\n\n');
}
