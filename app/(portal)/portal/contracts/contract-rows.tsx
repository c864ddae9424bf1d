import { useLocale, useTranslations } from 'next-intl';
import { StatusBadge } from '@/app/_ui/status';
import type { ContractOverview } from '@/lib/contracts/find-contracts';
import { Row, Rows } from '../_parts/rows';
import { unbroken } from '../_parts/unbroken';

const NUMBERS_SHOWN = 3;

export function ContractRows({ contracts }: { contracts: ContractOverview[] }) {
  const [t, locale] = [useTranslations('portal.contracts'), useLocale()];
  return (
    <Rows empty={t('none')}>
      {contracts.map(({ id, ref, plan, numbers, state }) => {
        const listed = numbers.slice(0, NUMBERS_SHOWN).map(unbroken).join(', ');
        const more = numbers.length > NUMBERS_SHOWN ? '…' : '';
        return (
          <Row
            key={id}
            href={`/portal/contracts/${id}`}
            title={plan[locale]}
            caption={[t('named', { ref }), listed + more].filter(Boolean).join(' · ')}
            trailing={<StatusBadge tone={state === 'active' ? 'good' : 'neutral'}>{t(`states.${state}`)}</StatusBadge>}
          />
        );
      })}
    </Rows>
  );
}
