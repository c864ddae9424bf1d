import { useLocale, useTranslations } from 'next-intl';
import { ActionButton } from '@/app/_ui/form/action-button';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Day } from '@/app/_ui/values';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { startFromShipped } from './actions';

export function PassedOver({ tariffs }: { tariffs: Tariff[] }) {
  const [t, locale] = [useTranslations(), useLocale()];
  if (tariffs.length === 0) return null;
  return (
    <Section title={t('tariffs.passedOver.title')} description={t('tariffs.passedOver.help')}>
      <Table
        label={t('tariffs.passedOver.title')}
        rows={tariffs}
        columns={[
          { header: t('tariffs.one'), cell: ({ name }) => name[locale] },
          { header: t('tariffs.validFrom'), cell: ({ validFrom }) => <Day value={validFrom} /> },
          {
            header: t('tariffs.passedOver.compare'),
            numeric: true,
            cell: ({ id, validFrom }) => (
              <ActionButton action={startFromShipped} fixed={{ tariffId: id, validFrom }} size="compact-sm">
                {t('tariffDrafts.start')}
              </ActionButton>
            ),
          },
        ]}
      />
    </Section>
  );
}
