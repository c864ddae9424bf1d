import { type CallFormatId, zoneNamed } from '@/lib/calls/formats/read-call-file';
import { gapsIn, MAPPED_FIELDS, type Mapping } from '@/lib/calls/formats/table/mapping';
import type { Db } from '@/lib/db/client';
import { excerpt } from '@/lib/files/excerpt';
import { AREA_CODES } from '@/lib/numbering/numbering-plan';
import { type Problem, refuseIfAny } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import type { Payer, SourceSettings } from './call-source';
import { parsePayerLines, problemOnLine } from './payer-codes';

/** A source as a form gives it. */
export interface SourceInput extends Omit<SourceSettings, 'payers' | 'format'> {
  format: CallFormatId | null;
  /** Lines of `code = contract`. */
  extensions: string;
  accounts: string;
}

const KINDS = { extensions: 'extension', accounts: 'account' } as const;

function* mappingProblems(mapping: Mapping | null): Generator<Problem> {
  const problem = (field: string, text: Text) => ({ code: 'mapping', field, text });
  if (!mapping) {
    return yield problem('format', {
      pl: 'Aby wskazać kolumny, wczytaj najpierw przykładowy plik.',
      en: 'Upload a sample file first, so that its columns can be mapped.',
    });
  }
  for (const { field, text } of gapsIn(mapping)) yield problem(field, text);
  const taken = new Set<number>();
  for (const field of MAPPED_FIELDS) {
    const column = mapping.columns[field];
    if (column === undefined) continue;
    if (column >= mapping.width || mapping.titles?.[column] === '') {
      yield problem(field, {
        pl: 'Ta kolumna nie ma nazwy w nagłówku.',
        en: 'This column has no title in the header.',
      });
    } else if (taken.has(column)) {
      yield problem(field, { pl: 'Ta kolumna jest już wybrana wyżej.', en: 'This column is already chosen above.' });
    }
    taken.add(column);
  }
}

async function settlePayers(db: Db, text: string, field: keyof typeof KINDS, problems: Problem[]): Promise<Payer[]> {
  const parsed = parsePayerLines(text, field);
  const contracts = await db.contract.findMany({
    where: { ref: { in: parsed.lines.map(({ contractRef }) => contractRef) } },
    select: { id: true, ref: true },
  });
  const ids = new Map(contracts.map(({ id, ref }) => [ref, id]));
  problems.push(...parsed.problems);
  return parsed.lines.flatMap(({ code, contractRef, line }) => {
    const contractId = ids.get(contractRef);
    if (contractId !== undefined) return { kind: KINDS[field], code, contractId, contractRef };
    const shown = excerpt(contractRef);
    problems.push(
      problemOnLine(field, line, { pl: `nie ma umowy „${shown}”.`, en: `there is no contract "${shown}".` }),
    );
    return [];
  });
}

/** Checks a source and finds its contracts. Saving and the preview both start here. */
export async function settleSource(db: Db, input: SourceInput): Promise<SourceSettings> {
  const { name, format, dialPrefix, areaCode } = input;
  const timezone = input.timezone === 'auto' ? input.timezone : zoneNamed(input.timezone).name;
  const mapping = format === 'table' ? input.mapping : null;
  const problems = format === 'table' ? [...mappingProblems(mapping)] : [];
  if (dialPrefix !== null && !/^[\d*#]{1,8}$/.test(dialPrefix)) {
    const text = { pl: 'Wpisz od 1 do 8 cyfr, np. 0.', en: 'Enter 1 to 8 digits, such as 0.' };
    problems.push({ code: 'dial-prefix', field: 'dialPrefix', text });
  }
  if (areaCode !== null && !AREA_CODES.has(areaCode)) {
    const text = {
      pl: 'To nie jest numer kierunkowy. Wpisz np. 58.',
      en: 'This is no area code. Enter one such as 58.',
    };
    problems.push({ code: 'area-code', field: 'areaCode', text });
  }
  const payers = [
    ...(await settlePayers(db, input.extensions, 'extensions', problems)),
    ...(await settlePayers(db, input.accounts, 'accounts', problems)),
  ];
  refuseIfAny(problems);
  return { name, format, timezone, mapping, dialPrefix, areaCode, payers };
}

/** The reverse: a saved source's rules as the lines of its form. */
export function payerLinesOf({ payers }: SourceSettings): Pick<SourceInput, keyof typeof KINDS> {
  const linesOf = (kind: Payer['kind']) =>
    payers.flatMap((payer) => (payer.kind === kind ? `${payer.code} = ${payer.contractRef}` : [])).join('\n');
  return { extensions: linesOf('extension'), accounts: linesOf('account') };
}
