import { useLocale, useTranslations } from 'next-intl';
import { Facts } from '@/app/_ui/facts';
import { Notice } from '@/app/_ui/status';
import { Day, Phone } from '@/app/_ui/values';
import type { FoundNetwork } from '@/lib/networks/find-network';
import { NETWORK_NAMES } from '@/lib/numbering/network-names';

/** `number` is null when what was typed is no number. */
export function LookupResult({ number, found }: { number: string | null; found: FoundNetwork | null }) {
  const [t, locale] = [useTranslations('networks'), useLocale()];
  if (number === null) return <Notice tone="bad">{t('lookup.notANumber')}</Notice>;
  if (found === null) return <Notice tone="info">{t('lookup.unlisted')}</Notice>;
  return (
    <Facts
      facts={[
        [t('lookup.number'), <Phone key="number" value={number} />],
        [t('network'), NETWORK_NAMES[found.network][locale]],
        [t('operator'), found.operator],
        [t('lookup.source'), t(`lookup.sources.${found.source}`)],
        [t('lookup.portedOn'), found.portedOn && <Day key="day" value={found.portedOn} />],
      ]}
    />
  );
}
