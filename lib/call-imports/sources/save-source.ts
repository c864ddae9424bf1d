import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { type Db, inTransaction } from '@/lib/db/client';
import { toJson } from '@/lib/db/columns';
import { Prisma } from '@/lib/db/generated/client';
import { refuse } from '@/lib/text/refusal';
import { isNamed, listSources, loadSource, type SourceSettings } from './call-source';
import { payerLinesOf, settleSource, type SourceInput } from './settle-source';

export function audited(source: SourceSettings): object {
  const { name, format, timezone, dialPrefix, areaCode, mapping } = source;
  return { name, format, timezone, dialPrefix, areaCode, columns: mapping?.columns, ...payerLinesOf(source) };
}

/** Adds a source, or changes the one with `id`. Calls that are stored already stay as they were read. */
export function saveSource(db: Db, context: Context, input: SourceInput & { id?: number | null }): Promise<number> {
  return inTransaction(db, async (tx) => {
    const before = input.id ? await loadSource(tx, input.id) : null;
    if ((await listSources(tx)).some((other) => other.id !== before?.id && isNamed(other, input.name))) {
      refuse('source-name-taken', { pl: 'Jest już źródło o tej nazwie.', en: 'Another source has this name.' }, 'name');
    }
    const after = await settleSource(tx, input);
    const { payers, mapping, ...plain } = after;
    const data = { ...plain, mapping: mapping ? toJson(mapping) : Prisma.DbNull };
    const { id } = await (before
      ? tx.callSource.update({ where: { id: before.id }, data })
      : tx.callSource.create({ data }));
    await tx.sourcePayer.deleteMany({ where: { sourceId: id } });
    await tx.sourcePayer.createMany({
      data: payers.map(({ kind, code, contractId }) => ({ sourceId: id, kind, code, contractId })),
    });
    await recordAudit(tx, context, {
      action: 'call-source.saved',
      summary: { en: `Saved the call source ${after.name}`, pl: `Zapisano źródło połączeń ${after.name}` },
      before: before ? audited(before) : undefined,
      after: audited(after),
    });
    return id;
  });
}
