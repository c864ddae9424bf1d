import pg from 'pg';
import type { Table } from './format';

// What the database holds is asked of its catalogue, so a new table is in the backups with no list to keep.

export const quote = pg.escapeIdentifier;

/** In the schema that Impuls works in, and not an extension's. */
const ours = (alias: string, namespace: string, catalogue: string) => `
  ${alias}.${namespace} = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = '${catalogue}'::regclass AND objid = ${alias}.oid AND deptype = 'e')`;
const OUR_RELATION = ours('c', 'relnamespace', 'pg_class');

/** Values are written and read the same way whatever the server's defaults, and no limit cuts the work short. */
export async function prepareSession(client: pg.Client): Promise<void> {
  await client.query(`
    SET client_encoding = 'UTF8'; SET IntervalStyle = 'postgres';
    SET bytea_output = 'hex'; SET extra_float_digits = 3; SET row_security = off;
    SET tcp_user_timeout = '5min'; SET statement_timeout = 0;
    SELECT set_config(name, '0', false) FROM pg_settings WHERE name = 'transaction_timeout'`);
}

/** A partitioned table stands for its partitions. Generated columns are left out. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, ARRAY(
      SELECT attname::text FROM pg_attribute
      WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum) AS columns
    FROM pg_class c
    WHERE relkind IN ('r', 'p') AND NOT relispartition AND relname <> '_prisma_migrations' AND ${OUR_RELATION}
    ORDER BY relname`);
  return rows;
}

export async function listSequences(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT relname AS name FROM pg_class c WHERE relkind = 'S' AND ${OUR_RELATION} ORDER BY relname`,
  );
  return rows.map(({ name }) => name);
}

export async function listCallMonths(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ month: string }>(`
    SELECT substring(pg_get_expr(relpartbound, oid) FROM '[0-9]{4}-[0-9]{2}') AS month
    FROM pg_inherits JOIN pg_class ON oid = inhrelid WHERE inhparent = '"Call"'::regclass ORDER BY month`);
  return rows.map(({ month }) => month);
}

export async function listForeignKeys(client: pg.Client): Promise<{ drop: string; add: string }[]> {
  const { rows } = await client.query<{ drop: string; add: string }>(`
    SELECT format('ALTER TABLE %I DROP CONSTRAINT %I', relname, conname) AS drop,
      format('ALTER TABLE %I ADD CONSTRAINT %I %s', relname, conname, pg_get_constraintdef(key.oid)) AS add
    FROM pg_constraint key JOIN pg_class c ON c.oid = conrelid
    WHERE contype = 'f' AND conparentid = 0 AND ${OUR_RELATION} ORDER BY relname, conname`);
  return rows;
}

/** Tables, views, sequences, functions and types, each with the statement that drops it. */
export async function listObjects(client: pg.Client): Promise<{ name: string; drop: string }[]> {
  const { rows } = await client.query<{ name: string; drop: string }>(`
    SELECT relname AS name, format('DROP %s IF EXISTS %I CASCADE',
      CASE relkind WHEN 'S' THEN 'SEQUENCE' WHEN 'v' THEN 'VIEW' WHEN 'm' THEN 'MATERIALIZED VIEW' ELSE 'TABLE' END,
      relname) AS drop, relkind = 'S' AS later
    FROM pg_class c WHERE relkind IN ('r', 'p', 'S', 'v', 'm') AND ${OUR_RELATION}
    UNION ALL
    SELECT proname, format('DROP ROUTINE IF EXISTS %s CASCADE', p.oid::regprocedure), false
    FROM pg_proc p WHERE ${ours('p', 'pronamespace', 'pg_proc')}
    UNION ALL
    SELECT typname, format('DROP TYPE IF EXISTS %I CASCADE', typname), true
    FROM pg_type t WHERE typtype IN ('e', 'd') AND ${ours('t', 'typnamespace', 'pg_type')}
    ORDER BY later`);
  return rows;
}
