import { Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { ActionButton } from '@/app/_ui/form/action-button';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { TextField } from '@/app/_ui/form/fields';
import { formatMonth, type Month } from '@/lib/calendar/dates';
import type { KsefOverview } from '@/lib/ksef/overview';
import { leaveMonthOutside, makeArchive, sendMonth } from './actions';

/** What can be done with a month's documents that are not yet in KSeF. */
export function MonthActions({ month, overview }: { month: Month; overview: KsefOverview }) {
  const [t, locale] = [useTranslations('ksef'), useLocale()];
  const { settings, counts, sendable } = overview;
  const monthName = formatMonth(month, locale);
  return (
    <>
      {settings.isOn && sendable > 0 && (
        <DialogForm
          label={t('send')}
          button={{ variant: 'filled' }}
          action={sendMonth}
          fixed={{ month }}
          submit={t('confirmSend')}
          done={t('queued')}
        >
          <Text>{t('sendMonthHelp', { count: sendable, month: monthName })}</Text>
        </DialogForm>
      )}
      {counts.unsent > 0 && (
        <>
          <ActionButton action={makeArchive} fixed={{ month, view: 'unsent' }}>
            {t('downloadUnsent')}
          </ActionButton>
          <DialogForm label={t('leave')} action={leaveMonthOutside} fixed={{ month }} submit={t('confirmLeave')}>
            <Text>{t('leaveMonthHelp', { count: counts.unsent, month: monthName })}</Text>
            <TextField name="reason" label={t('reason')} />
          </DialogForm>
        </>
      )}
    </>
  );
}
