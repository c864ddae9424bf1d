import type pg from 'pg';
import { FINGERPRINT_SETTING } from '../check-secret';
import { listTables, quote } from './catalogue';

/** Which rows count, in the tables that Impuls writes to before anyone has used it. */
const COUNTING_ROWS = new Map([
  ['OneTimeLink', 'false'],
  ['DailyRun', 'false'],
  ['AttemptCount', 'false'],
  ['Setting', `key <> '${FINGERPRINT_SETTING}'`],
  ['AuditEntry', `action NOT LIKE 'backup.%'`],
]);

/** The first table that holds somebody's work; none in a database that was only started. */
export async function findTableWithData(client: pg.Client): Promise<string | undefined> {
  for (const { name } of await listTables(client)) {
    const { rowCount } = await client.query(
      `SELECT FROM ${quote(name)} WHERE ${COUNTING_ROWS.get(name) ?? 'true'} LIMIT 1`,
    );
    if (rowCount) return name;
  }
  return undefined;
}
