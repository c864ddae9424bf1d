import { useTranslations } from 'next-intl';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { LongTextField } from '@/app/_ui/form/fields';
import type { MESSAGE_TOPICS } from '@/lib/portal/requests';
import { write } from './actions';

export function MessageDialog({ topic, contractId }: { topic: (typeof MESSAGE_TOPICS)[number]; contractId?: number }) {
  const t = useTranslations('portal.help');
  return (
    <DialogForm
      label={t(`topics.${topic}.open`)}
      action={write}
      fixed={{ topic, contractId }}
      submit={t('send')}
      done={t('sent')}
      next="/portal/help"
    >
      <LongTextField name="message" label={t('message')} description={t(`topics.${topic}.help`)} data-autofocus />
    </DialogForm>
  );
}
