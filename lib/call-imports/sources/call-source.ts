import type { Mapping } from '@/lib/calls/formats/table/mapping';
import type { Db } from '@/lib/db/client';
import type { CallSource, PayerKind } from '@/lib/db/generated/client';
import { excerpt } from '@/lib/files/excerpt';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

export interface Payer {
  kind: PayerKind;
  code: string;
  contractId: number;
  contractRef: string;
}

/** All that bears on how a file is read. */
export interface SourceSettings extends Pick<CallSource, 'name' | 'format' | 'timezone' | 'dialPrefix' | 'areaCode'> {
  mapping: Mapping | null;
  payers: Payer[];
}

export interface Source extends SourceSettings, Pick<CallSource, 'id' | 'folder'> {
  folderProblem: Text | null;
}

export async function findSource(db: Db, id: number): Promise<Source | null> {
  const row = await db.callSource.findUnique({
    where: { id },
    include: { payers: { include: { contract: { select: { ref: true } } }, orderBy: { code: 'asc' } } },
  });
  if (!row) return null;
  return {
    ...row,
    mapping: row.mapping as Mapping | null,
    folderProblem: row.folderProblem as Text | null,
    payers: row.payers.map(({ kind, code, contractId, contract }) => ({
      kind,
      code,
      contractId,
      contractRef: contract.ref,
    })),
  };
}

export async function loadSource(db: Db, id: number): Promise<Source> {
  const text = { pl: 'To źródło zostało usunięte.', en: 'This source has been deleted.' };
  return (await findSource(db, id)) ?? refuse('source-missing', text, 'source');
}

export type ListedSource = Omit<Source, 'mapping' | 'payers'>;

/** An operator has a handful. */
export async function listSources(db: Db): Promise<ListedSource[]> {
  const rows = await db.callSource.findMany({ omit: { mapping: true }, orderBy: { name: 'asc' } });
  return rows.map((row) => ({ ...row, folderProblem: row.folderProblem as Text | null }));
}

export function isNamed(source: { name: string }, name: string): boolean {
  return source.name.toLowerCase() === name.trim().toLowerCase();
}

export async function sourceIdNamed(db: Db, name: string): Promise<number> {
  const sources = await listSources(db);
  const known = sources.map((source) => source.name).join(', ');
  const text = {
    pl: `Nie ma źródła „${excerpt(name)}”. ${known ? `Zapisane: ${known}.` : 'Dodaj je na stronie Źródła połączeń.'}`,
    en: `There is no source "${excerpt(name)}". ${known ? `Saved: ${known}.` : 'Add it on the page Call sources.'}`,
  };
  return sources.find((source) => isNamed(source, name))?.id ?? refuse('source-missing', text, 'source');
}
