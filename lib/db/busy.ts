import { isRefusal, refuse } from '@/lib/text/refusal';

const BUSY = 'work-under-way';
const LOCK_NOT_AVAILABLE = '55P03';

const CAUSES = {
  rating: {
    en: 'Waiting for an import or a rating of calls to end.',
    pl: 'Czekamy na koniec importu lub wyceny połączeń.',
  },
  documents: {
    en: 'Waiting for a bill run or the booking of a statement to end.',
    pl: 'Czekamy na koniec fakturowania lub księgowania wyciągu.',
  },
};

/** Nothing was changed, and the same request will do once the other work has ended. */
export function refuseAsBusy(cause: keyof typeof CAUSES): never {
  refuse(BUSY, CAUSES[cause]);
}

export function isBusy(error: unknown): boolean {
  return isRefusal(error) && error.problems[0]?.code === BUSY;
}

interface DatabaseError {
  code?: string;
  cause?: { originalCode?: string };
  meta?: { driverAdapterError?: DatabaseError };
}

/** From pg, from Prisma's adapter or from Prisma, each of which wraps the one before. */
export function isLockTimeout(error: unknown): boolean {
  const { code, cause, meta } = (error ?? {}) as DatabaseError;
  return [code, cause?.originalCode, meta?.driverAdapterError?.cause?.originalCode].includes(LOCK_NOT_AVAILABLE);
}
