import { useTranslations } from 'next-intl';
import { Facts } from '@/app/_ui/facts';
import { Day, Money, Price } from '@/app/_ui/values';
import { vatPercentOn, withVat } from '@/lib/money/vat';
import type { Termination } from '@/lib/termination/find-terminations';
import { ChargeDocument } from './charge';

export function TerminationFacts({ termination }: { termination: Termination }) {
  const t = useTranslations('termination');
  const { by, noticeOn, lastDay, reason, quoted, charge, basis, waiverReason, document } = termination;
  return (
    <Facts
      facts={[
        [t('by'), t(`parties.${by}`)],
        [t('noticeOn'), <Day key="notice" value={noticeOn} />],
        [t('lastDay'), <Day key="last" value={lastDay} />],
        [t('reason'), reason],
        [t('quoted'), !quoted.eq(charge) && <Price value={quoted} basis={basis} />],
        [t('waiverReason'), waiverReason],
        [t('charge'), <Price key="charge" value={charge} basis={basis} />],
        [
          t('withVat'),
          basis === 'net' && charge.gt(0) && !document && (
            <Money value={withVat(charge, basis, vatPercentOn(lastDay)).gross} />
          ),
        ],
        [t('document'), charge.gt(0) && <ChargeDocument document={document} charge={charge} />],
      ]}
    />
  );
}
