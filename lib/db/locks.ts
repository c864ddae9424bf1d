import { AsyncLocalStorage } from 'node:async_hooks';
import { isLockTimeout, refuseAsBusy } from './busy';
import { isRehearsing, type Transaction } from './client';

/** Whoever needs several takes them in this order. */
const LOCKS = { rating: 1, documents: 2 } as const;
const NAMESPACE = 0x696d70;
const ITEM_NAMESPACES = { upload: 0x696d71, tariffs: 0x696d7a } as const;

type LockName = keyof typeof LOCKS;

const REQUEST_PATIENCE_MS = 1_500;
/** For a row that the lock's holder has. Below `deadlock_timeout`, so that in a deadlock it is the rehearsal that gives way. */
const REHEARSAL_PATIENCE_MS = 100;

// Next bundles this module more than once.
const shared = globalThis as { impulsImpatience?: AsyncLocalStorage<true> };
const impatience = (shared.impulsImpatience ??= new AsyncLocalStorage());

/**
 * Within `work`, a lock that stays taken is refused as busy. A request that waited out a long import would tell its
 * reader nothing, and would keep a connection from the pages.
 */
export function impatiently<Result>(work: () => Promise<Result>): Promise<Result> {
  return impatience.run(true, work);
}

/** For the rest of the transaction, or until a rollback to a savepoint. 0 waits for ever. */
async function setLockTimeout(tx: Transaction, timeout: number | string): Promise<void> {
  await tx.$executeRaw`SELECT set_config('lock_timeout', ${String(timeout)}, true)`;
}

async function lockTimeoutOf(tx: Transaction): Promise<string> {
  const [row] = await tx.$queryRaw<{ timeout: string }[]>`SELECT current_setting('lock_timeout') AS timeout`;
  return row?.timeout ?? '0';
}

/** Takes the lock only if it is free, which is safe out of order. */
export async function tryLock(tx: Transaction, name: LockName): Promise<boolean> {
  const [row] = await tx.$queryRaw<{ taken: boolean }[]>`
    SELECT pg_try_advisory_xact_lock(${NAMESPACE}::int, ${LOCKS[name]}::int) AS taken`;
  return row?.taken === true;
}

/**
 * Held until the transaction ends, so a killed process leaves no stale lock. A rehearsal keeps nothing, and so goes on
 * without the rating lock if that is taken.
 */
export async function lock(tx: Transaction, name: LockName): Promise<void> {
  if (await tryLock(tx, name)) return;
  if (name === 'rating' && isRehearsing(tx)) return setLockTimeout(tx, REHEARSAL_PATIENCE_MS);

  const before = await lockTimeoutOf(tx);
  await setLockTimeout(tx, impatience.getStore() ? REQUEST_PATIENCE_MS : 0);
  try {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${NAMESPACE}::int, ${LOCKS[name]}::int)`;
  } catch (error) {
    if (isLockTimeout(error)) refuseAsBusy(name);
    throw error;
  }
  await setLockTimeout(tx, before);
}

/** Keeps two workers from one piece of work, and leaves its row free for its progress. It comes before the others. */
export async function lockOne(tx: Transaction, kind: keyof typeof ITEM_NAMESPACES, id: number): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${ITEM_NAMESPACES[kind]}::int, ${id}::int)`;
}
