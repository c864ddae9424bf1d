import { useTranslations } from 'next-intl';
import { PageHeader } from '@/app/_ui/page-header';

interface Props {
  task: 'packs' | 'premium' | 'plans';
  contractId: number;
  /** The contract's own number. */
  contract: string;
}

export function TaskHeader({ task, contractId, contract }: Props) {
  const t = useTranslations('portal');
  return (
    <PageHeader
      title={t(`${task}.title`)}
      description={t(`${task}.help`)}
      parent={{ href: `/portal/contracts/${contractId}`, label: t('contracts.named', { ref: contract }) }}
    />
  );
}
