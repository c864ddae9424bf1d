import { z } from 'zod';
import type { Context } from '@/lib/audit/context';
import type { Period } from '@/lib/calendar/dates';
import { type Db, inTransaction } from '@/lib/db/client';
import { defineSetting } from '@/lib/settings/setting';
import { refuse } from '@/lib/text/refusal';

/** Art. 106nf and 106nh of the VAT act. */
export const OUTAGE_KINDS = ['failure', 'unavailability'] as const;
export type OutageKind = (typeof OUTAGE_KINDS)[number];

/** As the Ministry announced it. It has no `until` while it lasts. */
export interface AnnouncedOutage extends Period {
  kind: OutageKind;
}

type OutageKey = Pick<AnnouncedOutage, 'kind' | 'from'>;

const outage = z.object({ kind: z.enum(OUTAGE_KINDS), from: z.string(), until: z.string().nullable() });
const setting = defineSetting(
  'ksef-outages',
  { en: 'announced outages of KSeF', pl: 'ogłoszone przerwy w działaniu KSeF' },
  z.object({ outages: z.array(outage).default([]) }),
);

/** Oldest first. */
export async function listAnnouncedOutages(db: Db): Promise<AnnouncedOutage[]> {
  return (await setting.get(db)).outages;
}

function replace(db: Db, context: Context, key: OutageKey, added: AnnouncedOutage[]): Promise<void> {
  return inTransaction(db, async (tx) => {
    const others = (await listAnnouncedOutages(tx)).filter(({ kind, from }) => kind !== key.kind || from !== key.from);
    const outages = [...others, ...added].sort((one, other) => one.from.localeCompare(other.from));
    await setting.set(tx, context, { outages });
  });
}

/** It takes the place of one of the same kind and first day, which is how an outage gets its end. */
export async function recordAnnouncedOutage(db: Db, context: Context, announced: AnnouncedOutage): Promise<void> {
  const { kind, from, until } = announced;
  if (until !== null && until < from) {
    refuse(
      'outage-reversed',
      { en: 'It cannot end before it begins.', pl: 'Koniec nie może być przed początkiem.' },
      'until',
    );
  }
  const today = context.clock.today();
  if (kind === 'failure' && (until ?? from) > today) {
    const text = {
      en: 'A failure is not known ahead. Enter each of its days once it has come.',
      pl: 'Awarii nie ogłasza się z wyprzedzeniem. Wpisz tę datę, gdy nadejdzie.',
    };
    refuse('outage-ahead', text, from > today ? 'from' : 'until');
  }
  await replace(db, context, announced, [{ kind, from, until }]);
}

export function removeAnnouncedOutage(db: Db, context: Context, key: OutageKey): Promise<void> {
  return replace(db, context, key, []);
}
