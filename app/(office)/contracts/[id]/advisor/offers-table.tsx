import { Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Link } from '@/app/_ui/link';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Money } from '@/app/_ui/values';
import type { Offer } from '@/lib/advisor/compare-plans';

function PlanCell({ plan, unpriced, lacks }: Offer) {
  const [t, locale] = [useTranslations('advisor'), useLocale()];
  return (
    <>
      <div>{plan[locale]}</div>
      {unpriced > 0 && <StatusBadge tone="warning">{t('unpriced', { count: unpriced })}</StatusBadge>}
      {lacks.length > 0 && (
        <Text c="dimmed" size="xs">
          {t('lacks', { names: lacks.map((name) => name[locale]).join(', ') })}
        </Text>
      )}
    </>
  );
}

interface Props {
  label: string;
  offers: Offer[];
  /** Each offer then also shows its saving and what switching costs. */
  against?: Offer;
  /** The page on which an offer is taken up. */
  annex?: string;
}

export function OffersTable({ label, offers, against, annex }: Props) {
  const [t, locale] = [useTranslations(), useLocale()];
  const amount = (part: 'fees' | 'calls' | 'total' | 'switching') => ({
    header: t(`advisor.${part}`),
    numeric: true,
    cell: (offer: Offer) => <Money value={offer[part]} />,
  });
  return (
    <Table
      label={label}
      rows={offers}
      columns={[
        { header: t('contracts.plan'), cell: (offer) => <PlanCell {...offer} /> },
        {
          header: t('contracts.term'),
          cell: ({ termMonths: months }) =>
            months === null ? t('contracts.indefinite') : t('advisor.months', { months }),
        },
        { header: t('advisor.packs'), cell: ({ packs }) => packs.map((name) => name[locale]).join(', ') },
        amount('fees'),
        amount('calls'),
        amount('total'),
        against !== undefined && {
          header: t('advisor.saving'),
          numeric: true,
          cell: ({ total }) => total.lt(against.total) && <Money value={against.total.minus(total)} />,
        },
        against !== undefined && amount('switching'),
        annex !== undefined && {
          header: t('contractPage.actions'),
          numeric: true,
          cell: ({ planId, termMonths, switching }) =>
            switching.isZero() && (
              <Link href={`${annex}?plan=${planId}&term=${termMonths ?? 'indefinite'}`}>{t('advisor.choose')}</Link>
            ),
        },
      ]}
    />
  );
}
