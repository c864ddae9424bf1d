import { useLocale, useTranslations } from 'next-intl';
import { Fragment } from 'react';
import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { Days } from '@/app/_ui/values';
import type { IsoDate } from '@/lib/calendar/dates';
import { groupBy } from '@/lib/collections/group-by';
import { type ContractHistory, heldOn, isInService } from '@/lib/contract-history/history';
import { restrictionText, stopsAllCalls } from '@/lib/restrictions/restriction-names';

/** What stops calls today, why, and what ends it. One block on several contracts is one notice. */
export function BlockNotices({ contracts, today }: { contracts: ContractHistory[]; today: IsoDate }) {
  const [t, locale] = [useTranslations(), useLocale()];
  const blocks = contracts
    .filter((contract) => isInService(contract, today))
    .flatMap((contract) => heldOn(contract.restrictions, today).map((block) => ({ ...block, contract })))
    .filter(({ kind }) => kind !== 'default_bar_lifted');
  const alike = groupBy(blocks, ({ kind, cause, from, until, destinations }) =>
    [kind, cause, from, until, destinations].join(),
  );
  return [...alike].map(([key, group]) => {
    const [block] = group;
    if (!block) return null;
    return (
      <Notice key={key} tone={stopsAllCalls(block) ? 'bad' : 'info'}>
        <strong>{restrictionText(block)[locale]}</strong> <Days from={block.from} until={block.until} />
        {group.map(({ id, contract }) => (
          <Fragment key={id}>
            {' · '}
            <Link href={`/contracts/${contract.id}#blocks`}>{t('contracts.named', { ref: contract.ref })}</Link>
          </Fragment>
        ))}
        {` · ${t(`restrictions.endsWhen.${block.cause}`)}`}
      </Notice>
    );
  });
}
