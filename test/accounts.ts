import { randomUUID, scryptSync } from 'node:crypto';
import { signIn } from '@/lib/auth/sign-in';
import { contextOn } from './operator';

export const context = contextOn('2026-11-01');
export const { clock } = context;
export const PASSWORD = 'zażółć gęślą jaźń';

const SALT = Buffer.from('salt');
/** A hash names its own cost, and at the real one every guess would take a good part of a second. */
const CHEAP_HASH = `scrypt$16$8$1$${SALT.toString('base64')}$${scryptSync(PASSWORD, SALT, 32, { N: 16 }).toString('base64')}`;

let clients = 0;

/** One that no other attempt has used, so that tests can share a database. */
export function newAddress() {
  return `2001:db8:${(++clients).toString(16)}::1`;
}

export function newEmail() {
  return `${randomUUID()}@example.com`;
}

export function addUser(db, fields = {}) {
  const user = { email: newEmail(), name: 'Ola Próbna', role: 'agent', passwordHash: CHEAP_HASH };
  return db.user.create({ data: { ...user, createdAt: clock.now(), ...fields } });
}

export function signInAs(db, { email }, password = PASSWORD, address = newAddress()) {
  return signIn(db, clock, { email, password, address });
}

export function tokenOf(link: string) {
  return link.split('/').at(-1);
}

/** How many of these succeeded, and how many were refused with each code. */
export async function outcomesOf(attempts: Promise<unknown>[]) {
  const counts: Record<string, number> = {};
  for (const result of await Promise.allSettled(attempts)) {
    const outcome = result.status === 'fulfilled' ? 'done' : (result.reason.problems?.[0].code ?? result.reason);
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  return counts;
}

/** Every row of every table, the jobs' too, as text. */
export async function dumpOf(db): Promise<string> {
  const rows = await db.$queryRaw`
    SELECT query_to_xml(format('SELECT * FROM %I.%I', schemaname, tablename), true, false, '')::text AS dump
    FROM pg_tables WHERE schemaname IN ('public', 'graphile_worker')`;
  return rows.map(({ dump }) => dump).join('\n');
}
