import { formatDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import type { AuditEntry } from '@/lib/db/generated/client';
import { allTariffVersions } from '@/lib/tariffs/tariff-versions';
import { inBoth, type Text } from '@/lib/text/text';
import type { NameOf } from './describe-changes';

const DOCUMENT_FIELDS = ['documentId', 'correctionId'];

/** Looks up, at once for all the entries, the documents and the parts of price lists that they cite by id. */
export async function nameIds(db: Db, entries: AuditEntry[]): Promise<NameOf> {
  const sides = entries.flatMap(({ before, after }) => [before ?? {}, after ?? {}]) as Record<string, unknown>[];
  const cited = sides.flatMap((side) => DOCUMENT_FIELDS.map((field) => side[field]));
  const documents = await db.document.findMany({
    where: { id: { in: cited.filter((id) => typeof id === 'number') } },
    select: { id: true, number: true },
  });

  const names = new Map<string, Text>();
  for (const { id, number } of documents) {
    for (const field of DOCUMENT_FIELDS) names.set(`${field} ${id}`, { en: number, pl: number });
  }
  for (const { id, tariff } of await allTariffVersions(db)) {
    const version = inBoth((locale) => `${tariff.name[locale]} (${formatDate(tariff.validFrom, locale)})`);
    names.set(`tariffVersionId ${id}`, version);
    const parts = { planId: tariff.plans, addonId: tariff.addons, serviceId: tariff.services };
    for (const [field, items] of Object.entries(parts)) {
      for (const item of items) names.set(`${field} ${item.id}`, item.name);
    }
  }
  return (field, id) => (typeof id === 'string' || typeof id === 'number' ? names.get(`${field} ${id}`) : undefined);
}
