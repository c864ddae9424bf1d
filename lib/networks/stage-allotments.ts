import { copyInto, copyText } from '@/lib/db/bulk';
import { connectionOf, type Transaction } from '@/lib/db/client';
import type { InputFile } from '@/lib/files/input-file';
import { openTable } from '@/lib/files/open-table';
import type { ReturnedRow } from '@/lib/files/rejected-rows';
import { cellAt } from '@/lib/files/table';
import { keyword } from '@/lib/files/values/keyword';
import { Warnings } from '@/lib/files/warnings';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import type { NetworkFile } from './network-files';
import { networkOfName } from './operator-names';

export interface UnknownOperator {
  name: string;
  rows: number;
}

export interface Staged {
  rows: number;
  /** The regulator's reserves. */
  skipped: number;
  rejected: ReturnedRow[];
  /** The commonest first. */
  unknownOperators: UnknownOperator[];
  warnings: Text[];
}

const MOST_REJECTED = 10_000;
const MOST_OPERATORS = 5000;

/** Gives the operators of a file their ids, adding those that are new. */
class Operators {
  private readonly byName = new Map<string, UnknownOperator & { id: number; network: string | null }>();

  constructor(private readonly tx: Transaction) {}

  /** Counts a row for an operator that has been seen. */
  count(name: string): number | undefined {
    const operator = this.byName.get(name);
    if (operator) operator.rows++;
    return operator?.id;
  }

  async add(name: string): Promise<number> {
    if (this.byName.size >= MOST_OPERATORS) {
      refuse('too-many-operators', {
        pl: `Plik wymienia ponad ${MOST_OPERATORS} operatorów. Sprawdź, czy kolumna operatora zawiera ich nazwy.`,
        en: `The file names over ${MOST_OPERATORS} operators. Check that the operator's column holds their names.`,
      });
    }
    const key = keyword(name);
    const { id, network } =
      (await this.tx.networkOperator.findUnique({ where: { key } })) ??
      (await this.tx.networkOperator.create({ data: { key, name, network: networkOfName(name) } }));
    this.byName.set(name, { id, name, network, rows: 1 });
    return id;
  }

  unknown(): UnknownOperator[] {
    const unknown = [...this.byName.values()].filter(({ network }) => network === null);
    return unknown.map(({ name, rows }) => ({ name, rows })).sort((a, b) => b.rows - a.rows);
  }
}

function checkRejected(count: number, first: ReturnedRow | undefined): void {
  if (count <= MOST_REJECTED) return;
  const cause = first?.causes[0]?.text;
  refuse('too-many-rejected', {
    pl: `Ponad ${MOST_REJECTED} wierszy ma błędy, więc niczego nie zapisano. Pierwszy to wiersz ${first?.line}: ${cause?.pl}`,
    en: `Over ${MOST_REJECTED} rows are wrong, so nothing was stored. The first is line ${first?.line}: ${cause?.en}`,
  });
}

/** Takes out the rows that give an earlier row's numbers to another operator. Their text costs a second reading. */
async function dropContradictions(tx: Transaction, file: InputFile, kind: NetworkFile) {
  const found = await tx.$queryRaw<{ line: number; first: number }[]>`
    WITH disputed AS (
      SELECT digits, since, min(line) AS first FROM allotments GROUP BY 1, 2 HAVING min("operatorId") <> max("operatorId")
    ), later AS (
      SELECT own.line, min(first) AS first FROM disputed JOIN allotments own USING (digits, since)
      JOIN allotments earlier ON (earlier.line, earlier.digits) = (first, disputed.digits)
      WHERE own."operatorId" <> earlier."operatorId" GROUP BY 1
    ), dropped AS (DELETE FROM allotments WHERE line IN (SELECT line FROM later))
    SELECT line, first FROM later LIMIT ${MOST_REJECTED + 1}`;
  const firstLines = new Map(found.map(({ line, first }) => [line, first]));
  const rejected: ReturnedRow[] = [];
  if (firstLines.size === 0) return rejected;
  for await (const { header, rows } of await openTable(file, kind, new Warnings())) {
    for (const { line, raw } of rows.filter((row) => firstLines.has(row.line))) {
      const text = {
        pl: `Wiersz ${firstLines.get(line)} przypisuje te numery innemu operatorowi.`,
        en: `Line ${firstLines.get(line)} gives these numbers to another operator.`,
      };
      rejected.push({ line, raw, header, causes: [{ field: 'operator', text }] });
    }
  }
  return rejected;
}

/** Streams a file into the temporary table `allotments`, where a reserve has no operator. */
export async function stageAllotments(tx: Transaction, file: InputFile, kind: NetworkFile): Promise<Staged> {
  const connection = await connectionOf(tx);
  await connection.query(`
    DROP TABLE IF EXISTS pg_temp.allotments;
    CREATE TEMP TABLE allotments (line int, digits int, since date, "operatorId" int) ON COMMIT DROP`);
  const warnings = new Warnings();
  const operators = new Operators(tx);
  const unread: ReturnedRow[] = [];
  let [count, skipped] = [0, 0];
  for await (const { at, header, rows } of await openTable(file, kind, warnings)) {
    let lines = '';
    for (const row of rows) {
      const read = row.flaw ? [row.flaw] : kind.readRow((column) => cellAt(row, at[column] ?? -1));
      if (Array.isArray(read)) {
        unread.push({ line: row.line, raw: row.raw, header, causes: read });
        continue;
      }
      const { digits, since, operator } = read;
      const id = operator === null ? null : (operators.count(operator) ?? (await operators.add(operator)));
      if (id === null) skipped++;
      for (const each of digits) lines += `${row.line}\t${each}\t${since ?? '-infinity'}\t${copyText(id)}\n`;
    }
    count += rows.length;
    checkRejected(unread.length, unread[0]);
    if (lines) await copyInto(connection, 'allotments', ['line', 'digits', 'since', 'operatorId'], [lines]);
  }
  await connection.query('ANALYZE allotments');
  const rejected = [...unread, ...(await dropContradictions(tx, file, kind))].sort((a, b) => a.line - b.line);
  checkRejected(rejected.length, rejected[0]);
  return { rows: count, skipped, rejected, unknownOperators: operators.unknown(), warnings: warnings.texts };
}
