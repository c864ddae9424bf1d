import type { EntryAddress } from '@/lib/tariff-drafts/forms/entry-form';

export function entryHref(draftId: number, { section, entryId }: EntryAddress): string {
  return `/tariffs/drafts/${draftId}/entry?section=${section}${entryId === null ? '' : `&entry=${entryId}`}`;
}
