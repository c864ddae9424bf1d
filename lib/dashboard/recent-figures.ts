import type { Db } from '@/lib/db/client';
import { log } from '@/lib/log/log';

/** Up to here, sums over the whole business are quick enough to make on every visit. */
const SMALL_OPERATOR = 1_000;
const FRESH_MS = 30_000;
export const OLDEST_MINUTES = 5;

interface Figure {
  value: Promise<unknown>;
  madeAt: number;
  isRenewing: boolean;
}

const figuresOf = new WeakMap<Db, Map<string, Figure>>();

export function keepsFigures(subscribers: number): boolean {
  return subscribers > SMALL_OPERATOR;
}

/**
 * For a large operator, a figure that is a few minutes old is shown at once and made again in the background. Only for
 * looking at: nothing may be decided from it.
 */
export async function recentFigure<Value>(
  db: Db,
  name: string,
  make: () => Promise<Value>,
  now = Date.now(),
): Promise<Value> {
  const figures = figuresOf.get(db) ?? new Map<string, Figure>();
  figuresOf.set(db, figures);
  for (const [each, { madeAt }] of figures) if (now - madeAt > OLDEST_MINUTES * 60_000) figures.delete(each);

  const kept = figures.get(name);
  if (!kept) {
    if (!keepsFigures(await db.subscriber.count({ take: SMALL_OPERATOR + 1 }))) return make();
    const value = make();
    figures.set(name, { value, madeAt: now, isRenewing: false });
    value.catch(() => figures.delete(name));
    return value;
  }
  if (now - kept.madeAt > FRESH_MS && !kept.isRenewing) {
    kept.isRenewing = true;
    make().then(
      (value) => figures.set(name, { value: Promise.resolve(value), madeAt: now, isRenewing: false }),
      (error: unknown) => {
        figures.delete(name);
        log.error({ err: error }, 'A figure of the home page could not be renewed');
      },
    );
  }
  return kept.value as Promise<Value>;
}
