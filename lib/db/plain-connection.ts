import pg from 'pg';
import { refuse } from '@/lib/text/refusal';
import { CONNECTION, startSession } from './session';

/** A connection without Prisma, for what comes before or beside it. A failure names the server, never the password. */
async function connectPlainly(url: string): Promise<pg.Client> {
  let client: pg.Client | undefined;
  try {
    client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 15_000, ...CONNECTION });
    // The query in progress reports a lost connection; unheard, the event would also end the process.
    client.on('error', () => {});
    await client.connect();
    await startSession(client);
    return client;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const where = client ? `${client.host}:${client.port}/${client.database}` : 'DATABASE_URL';
    return refuse('database-unreachable', {
      en: `Cannot connect to the database at ${where}: ${message || code}`,
      pl: `Nie można połączyć się z bazą danych ${where}: ${message || code}`,
    });
  }
}

export async function withPlainConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connectPlainly(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export async function tableExists(client: pg.Client, name: string): Promise<boolean> {
  const { rows } = await client.query('SELECT 1 WHERE to_regclass($1) IS NOT NULL', [name]);
  return rows.length > 0;
}
