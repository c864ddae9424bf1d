import { Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Section } from '@/app/_ui/section';
import { formatDate } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import type { Comparison as Compared } from '@/lib/portal/compare-bills';
import { Receipt } from '../../_parts/receipt';
import { LineName, type Translated } from './line-name';

export function Comparison({ comparison, glossary }: Translated & { comparison: Compared }) {
  const [t, locale] = [useTranslations('portal.bill'), useLocale()];
  const { issuedOn, difference, causes } = comparison;
  const direction = difference.isZero() ? 'same' : difference.gt(0) ? 'higher' : 'lower';
  const lines = causes.map((cause) => ({
    label: t(`parts.${cause.part}`),
    caption: (['added', 'dropped'] as const).flatMap((change) =>
      cause[change].map((line) => (
        <div key={`${change} ${line.position}`}>
          {t(change)} <LineName line={line} glossary={glossary} />
        </div>
      )),
    ),
    amount: cause.difference,
  }));
  return (
    <Section title={t('compared')}>
      <Text>
        {t(direction, { date: formatDate(issuedOn, locale), amount: formatMoney(difference.abs(), locale) })}{' '}
        {lines.length > 0 && t('causes')}
      </Text>
      {lines.length > 0 && <Receipt lines={lines} />}
    </Section>
  );
}
