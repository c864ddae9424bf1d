import { type ButtonProps, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { CheckboxField, DateField, TextField } from '@/app/_ui/form/fields';
import { Notice } from '@/app/_ui/status';
import { addDays, type IsoDate } from '@/lib/calendar/dates';
import type { Standing } from '@/lib/dunning/load-standings';
import { LONGEST_PROMISE_DAYS } from '@/lib/dunning/promises';
import { runsUnsent } from '@/lib/dunning/review';
import { isCutOff, STEP_NAMES } from '@/lib/dunning/steps';
import { approve, previewApprovals, previewPromise, previewStatement, savePromise, sendStatement } from './actions';

const USUAL_PROMISE_DAYS = 7;

interface ApproveProps {
  /** Each waits for approval. */
  standings: Standing[];
  button?: ButtonProps;
}

export function ApproveDialog({ standings, button }: ApproveProps) {
  const [t, locale] = [useTranslations('dunning.approve'), useLocale()];
  const approvals = standings.flatMap(({ subscriberId, next }) => (next ? [{ subscriberId, step: next.step }] : []));
  const unsent = standings.filter(runsUnsent).length;
  const only = approvals.length === 1 ? approvals[0] : undefined;
  return (
    <DialogForm
      label={only ? t('one') : t('many', { count: approvals.length })}
      title={only && STEP_NAMES[only.step][locale]}
      button={button}
      action={approve}
      preview={previewApprovals}
      fixed={{ approvals }}
      submit={t('one')}
      done={t('done')}
      danger={only?.step === 'termination'}
    >
      <Text>{t('check')}</Text>
      {unsent > 0 && <Notice tone="warning">{t('unsent', { count: unsent })}</Notice>}
    </DialogForm>
  );
}

export function PromiseDialog({ standing: { subscriberId, stage }, today }: { standing: Standing; today: IsoDate }) {
  const t = useTranslations('dunning.promise');
  return (
    <DialogForm
      label={t('label')}
      action={savePromise}
      preview={isCutOff(stage) ? previewPromise : undefined}
      fixed={{ subscriberId }}
      defaults={{ payBy: addDays(today, USUAL_PROMISE_DAYS) }}
      submit={t('submit')}
      done={t('done')}
    >
      <DateField name="payBy" label={t('payBy')} description={t('effect', { days: LONGEST_PROMISE_DAYS })} />
      <TextField name="note" label={t('note')} />
      {isCutOff(stage) && <CheckboxField name="restoreService" label={t('restore')} description={t('restoreEffect')} />}
    </DialogForm>
  );
}

export function StatementDialog({ subscriberId }: { subscriberId: number }) {
  const t = useTranslations('dunning.statement');
  return (
    <DialogForm
      label={t('label')}
      action={sendStatement}
      preview={previewStatement}
      fixed={{ subscriberId }}
      submit={t('submit')}
      done={t('done')}
    >
      <Text>{t('effect')}</Text>
    </DialogForm>
  );
}
