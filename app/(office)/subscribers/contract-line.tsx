import { useTranslations } from 'next-intl';
import { StatusBadge, type Tone } from '@/app/_ui/status';
import { Phone, Words } from '@/app/_ui/values';
import type { ContractOverview } from '@/lib/contracts/find-contracts';

const TONES = { upcoming: 'info', active: 'good', ending: 'warning', ended: 'neutral' } satisfies Record<string, Tone>;

export function ContractState({ contract }: { contract: ContractOverview }) {
  const t = useTranslations('contracts.states');
  const state = contract.state === 'active' && contract.service.until !== null ? 'ending' : contract.state;
  return <StatusBadge tone={TONES[state]}>{t(state)}</StatusBadge>;
}

export function ContractLine({ contract }: { contract: ContractOverview }) {
  const [first, ...others] = contract.numbers;
  return (
    <div>
      <Words value={contract.plan} />
      {first && ' · '}
      {first && <Phone value={first} />}
      {others.length > 0 && ` (+${others.length})`}{' '}
      {(contract.state !== 'active' || contract.service.until !== null) && <ContractState contract={contract} />}
    </div>
  );
}
