import { useTranslations } from 'next-intl';
import { StatusBadge } from '@/app/_ui/status';
import type { ListedVersion } from '@/lib/tariff-drafts/versions';

const TONES = { 'on-sale': 'good', upcoming: 'info', superseded: 'neutral' } as const;

export function VersionState({ state }: Pick<ListedVersion, 'state'>) {
  const t = useTranslations('tariffs.states');
  return <StatusBadge tone={TONES[state]}>{t(state)}</StatusBadge>;
}
