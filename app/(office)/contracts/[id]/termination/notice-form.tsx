import { useTranslations } from 'next-intl';
import { giveNotice, previewNotice } from '@/app/(office)/terminations/actions';
import { AmountField, CheckboxField, DateField, FieldRow, SelectField, TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import type { IsoDate } from '@/lib/calendar/dates';
import type { ContractHistory } from '@/lib/contract-history/history';

export function NoticeForm({
  contract,
  noticeOn,
  lastDay,
}: {
  contract: ContractHistory;
  noticeOn: IsoDate;
  lastDay: IsoDate;
}) {
  const t = useTranslations('termination');
  return (
    <Form
      key={lastDay}
      danger
      preview={previewNotice}
      action={giveNotice}
      submit={t('confirm')}
      done={t('done')}
      fixed={{ contractId: contract.id, revision: contract.revision }}
      defaults={{ noticeOn, lastDay }}
    >
      <SelectField
        name="by"
        label={t('by')}
        options={(['subscriber', 'operator'] as const).map((value) => ({ value, label: t(`parties.${value}`) }))}
      />
      <FieldRow>
        <DateField name="noticeOn" label={t('noticeOn')} />
        <DateField name="lastDay" label={t('lastDay')} />
      </FieldRow>
      <CheckboxField name="agreed" label={t('agreed')} />
      <TextField name="reason" label={t('reason')} />
      <FieldRow>
        <TextField name="waiverReason" label={t('waiverReason')} description={t('waiverHelp')} />
        <AmountField name="waiverAmount" label={t('waiverAmount')} description={t('waiverAmountHelp')} />
      </FieldRow>
    </Form>
  );
}
