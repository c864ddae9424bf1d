import { DialogForm } from '@/app/_ui/form/dialog-form';
import { TextField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { can } from '@/lib/auth/permissions';
import { agreementOn } from '@/lib/contract-history/history';
import { listSenderIds } from '@/lib/sender-ids/list-sender-ids';
import type { ContractSectionProps } from '../contracts/[id]/section-props';
import { targetOf } from '../contracts/contract-target';
import { previewRequest, saveRequest } from './actions';
import { SenderIdsTable } from './sender-ids-table';

export async function ContractSenderIds({ visit, contract }: ContractSectionProps) {
  const { db, clock, user, t } = visit;
  const today = clock.today();
  const offer = agreementOn(contract, today).tariff.senderIds;
  const { rows, hasMore } = await listSenderIds(db, today, { contractId: contract.id, page: 1 });
  if (!offer && rows.length === 0) return null;

  const shared = offer?.shared.join(', ');
  const request = offer && can(user, 'numbers.manage') && (contract.end ?? today) >= today && (
    <DialogForm
      label={t('senderIds.request')}
      button={{ size: 'xs' }}
      preview={previewRequest}
      previewLabel={t('numbers.showCost')}
      action={saveRequest}
      fixed={targetOf(contract)}
      submit={t('senderIds.submitRequest')}
      done={t('senderIds.requested')}
    >
      <TextField name="name" label={t('senderIds.one')} description={t('senderIds.nameHelp')} data-autofocus />
    </DialogForm>
  );
  return (
    <Section title={t('senderIds.title')} description={shared && t('senderIds.shared', { shared })} actions={request}>
      <SenderIdsTable visit={visit} senders={rows} />
      {hasMore && <Link href="/sender-ids?view=all">{t('senderIds.views.all')}</Link>}
    </Section>
  );
}
