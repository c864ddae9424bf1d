import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { Days } from '@/app/_ui/values';
import { heldOn, isInService } from '@/lib/contract-history/history';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { RESTRICTION_NAMES, stopsAllCalls } from '@/lib/restrictions/restriction-names';
import type { SectionProps } from './section-props';

/** What stops the subscriber's calls today, and why. Each is lifted on its contract's page. */
export async function Blocks({ visit: { db, clock, locale, t }, subscriber }: SectionProps) {
  const today = clock.today();
  const contracts = await loadHistories(db, { subscriberId: subscriber.id });
  return contracts
    .filter((contract) => isInService(contract, today))
    .flatMap(({ id, ref, restrictions }) =>
      heldOn(restrictions, today)
        .filter(({ kind }) => kind !== 'default_bar_lifted')
        .map((block) => (
          <Notice key={block.id} tone={stopsAllCalls(block) ? 'bad' : 'info'}>
            <strong>{RESTRICTION_NAMES[block.kind][locale]}</strong> <Days from={block.from} until={block.until} />
            {` · ${t(`restrictions.causes.${block.cause}`)} · `}
            <Link href={`/contracts/${id}`}>{t('contracts.named', { ref })}</Link>
          </Notice>
        )),
    );
}
