import { Group } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { BundleUsage } from '@/app/_ui/values';
import type { OwnMonth } from '@/lib/portal/usage';
import classes from './parts.module.css';
import { Caption } from './rows';

const LOW_SHARE = 0.2;

/** A picture of a share that the words beside it also give. */
export function Meter({ share, isLow }: { share: number; isLow?: boolean }) {
  return (
    <div className={classes.meter} data-low={isLow || undefined} aria-hidden>
      <div style={{ width: `${share * 100}%` }} />
    </div>
  );
}

export function Bundles({ bundles }: Pick<OwnMonth, 'bundles'>) {
  const [t, locale] = [useTranslations('portal.usage'), useLocale()];
  const spansContracts = new Set(bundles.map(({ contract }) => contract)).size > 1;
  return bundles.map(({ contract, name, service, size, used }, index) => {
    const left = size === null ? null : Math.max(0, size - used);
    const share = size && left !== null ? left / size : 1;
    return (
      <div key={index}>
        <Group justify="space-between" gap="0 12px">
          <span>{spansContracts ? `${name[locale]} (${contract})` : name[locale]}</span>
          <strong>
            {left === null ? t('unlimited') : `${t('left')} `}
            {left !== null && <BundleUsage service={service} quantity={left} />}
          </strong>
        </Group>
        <Meter share={share} isLow={share < LOW_SHARE} />
        <Caption>
          {t('used')} <BundleUsage service={service} quantity={used} />
          {size !== null && ` ${t('of')} `}
          {size !== null && <BundleUsage service={service} quantity={size} />}
          {share < LOW_SHARE && <strong>. {t(left === 0 ? 'usedUp' : 'runningOut')}</strong>}
        </Caption>
      </div>
    );
  });
}
