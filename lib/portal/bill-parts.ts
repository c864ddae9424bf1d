import type { IssuedDocument, IssuedLine, LineKind } from '@/lib/documents/document';

export const BILL_PARTS = ['fees', 'usage', 'other'] as const;
export type BillPart = (typeof BILL_PARTS)[number];

const PART_OF: Record<LineKind, BillPart> = {
  subscription: 'fees',
  addon: 'fees',
  usage: 'usage',
  'one-off': 'other',
  termination: 'other',
  other: 'other',
};

export function linesOfPart({ lines }: IssuedDocument, part: BillPart): IssuedLine[] {
  return lines.filter(({ kind }) => PART_OF[kind] === part);
}
