import { Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Section } from '@/app/_ui/section';
import { formatDate } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import type { Leaving as LeavingTerms } from '@/lib/portal/contracts';
import { Headline, Receipt } from '../../_parts/receipt';
import { Caption } from '../../_parts/rows';
import { MessageDialog } from '../../help/message-dialog';

export function Leaving({ contractId, leaving }: { contractId: number; leaving: LeavingTerms }) {
  const [t, locale] = [useTranslations('portal'), useLocale()];
  const date = formatDate(leaving.lastDay, locale);
  if (leaving.isAgreed) {
    return (
      <Section title={t('leaving.agreedTitle')}>
        <Text>
          {t('leaving.agreed', { date })}{' '}
          {leaving.gross.gt(0) && t('leaving.agreedCharge', { amount: formatMoney(leaving.gross, locale) })}
        </Text>
      </Section>
    );
  }
  const { gross, afterNotice, working, basis } = leaving;
  return (
    <Section title={t('leaving.title')}>
      <div>
        <Headline amount={gross} />
        <Caption>{t(gross.isZero() ? 'leaving.free' : 'leaving.charge')}</Caption>
      </div>
      <Text>
        {t('leaving.notice', { date, feesEnd: formatDate(leaving.feesEnd, locale) })}{' '}
        {!afterNotice.eq(gross) && t('leaving.afterNotice', { amount: formatMoney(afterNotice, locale) })}
      </Text>
      {gross.gt(0) && (
        <details>
          <summary>{t('leaving.how')}</summary>
          <Receipt lines={working.map(({ text, amount }) => ({ label: text[locale], amount }))} />
          <Caption>{t('leaving.howHelp', { basis: t(`basis.${basis}`) })}</Caption>
        </details>
      )}
      <MessageDialog topic="other" contractId={contractId} />
    </Section>
  );
}
