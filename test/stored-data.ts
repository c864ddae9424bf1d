/** Every table with a subscriber or contract column, or with a chain of foreign keys to one; and payments. */
export async function tablesAboutSubscribers(db): Promise<string[]> {
  const rows = await db.$queryRaw`
    WITH RECURSIVE about(oid) AS (
      SELECT class.oid FROM pg_class class JOIN pg_attribute ON attrelid = class.oid
      WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'p')
        AND (relname IN ('Subscriber', 'Payment') OR attname ~* '(subscriber|contract)(Ids?|Refs?)$')
      UNION
      SELECT conrelid FROM pg_constraint JOIN about ON confrelid = about.oid
    )
    SELECT relname::text FROM about JOIN pg_class USING (oid) ORDER BY 1`;
  return rows.map(({ relname }) => relname);
}

/** The tables, the job queue's included, in whose rows the text stands anywhere but in a file. */
export async function tablesHolding(db, text: string): Promise<string[]> {
  const tables = await db.$queryRaw`
    SELECT oid::regclass::text AS sql, relname::text AS name FROM pg_class
    WHERE relkind IN ('r', 'p') AND relnamespace::regnamespace::text IN (current_schema(), 'graphile_worker')`;
  const searches = tables.map(
    ({ sql, name }) =>
      `SELECT '${name}' AS name WHERE EXISTS (SELECT FROM ${sql} t WHERE strpos(lower(t::text), $1) > 0)`,
  );
  const rows = await db.$queryRawUnsafe(searches.join(' UNION ALL '), text.toLowerCase());
  return rows.map(({ name }) => name).sort();
}
