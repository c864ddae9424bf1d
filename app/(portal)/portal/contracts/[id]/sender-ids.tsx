import { useTranslations } from 'next-intl';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { TextField } from '@/app/_ui/form/fields';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import type { ContractDetails } from '@/lib/portal/contracts';
import { Row, Rows } from '../../_parts/rows';
import { askForSender, previewSender } from './actions';

export function SenderIds({ contract: { id, senderIds, sellsSenderIds } }: { contract: ContractDetails }) {
  const t = useTranslations('portal');
  if (!sellsSenderIds && senderIds.length === 0) return null;
  return (
    <Section title={t('senders.title')} description={t('senders.help')}>
      <Rows>
        {senderIds.map(({ state, ...sender }) => (
          <Row
            key={sender.id}
            title={sender.name}
            trailing={
              <StatusBadge tone={state === 'active' ? 'good' : 'neutral'}>{t(`senders.states.${state}`)}</StatusBadge>
            }
          />
        ))}
      </Rows>
      {sellsSenderIds && (
        <DialogForm
          label={t('senders.ask')}
          preview={previewSender}
          previewLabel={t('order.showPrice')}
          action={askForSender}
          submit={t('order.confirm')}
          fixed={{ contractId: id }}
          done={t('help.sent')}
          next="/portal/help"
        >
          <TextField name="name" label={t('senders.name')} description={t('senders.nameHelp')} data-autofocus />
        </DialogForm>
      )}
    </Section>
  );
}
