import { Text } from '@mantine/core';
import { found, pathId } from '@/app/_guard/found';
import { portalPage } from '@/app/_guard/portal';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { formatDate } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import { listPacks, type Pack } from '@/lib/portal/packs';
import { Row, Rows } from '../../../_parts/rows';
import { confirmPack, previewPack } from '../actions';
import { TaskHeader } from '../task-header';

export default portalPage(async ({ db, clock, locale, params, subscriberId, t }) => {
  const contractId = pathId(params.id);
  const { ref, revision, packs, needsApproval } = found(
    await listPacks(db, clock.today(), { subscriberId, contractId }),
  );
  const priceOf = ({ monthly, activation }: Pack) =>
    t('portal.packs.monthly', { amount: formatMoney(monthly, locale) }) +
    (activation.gt(0) ? ` ${t('portal.packs.activation', { amount: formatMoney(activation, locale) })}` : '');

  function orderButton(pack: Pack) {
    const { id, name, startsOn, noticeMonths } = pack;
    return (
      <DialogForm
        label={t('portal.packs.choose')}
        title={name[locale]}
        preview={previewPack}
        previewLabel={t('portal.packs.next')}
        action={confirmPack}
        submit={t('portal.order.confirm')}
        fixed={{ contractId, revision, packId: id }}
        done={t(needsApproval ? 'portal.help.sent' : 'portal.packs.ordered')}
        next={needsApproval ? '/portal/help' : `/portal/contracts/${contractId}`}
      >
        <Text fw={600}>{priceOf(pack)}</Text>
        <Text>
          {t(needsApproval ? 'portal.packs.startsOnceApproved' : 'portal.packs.starts', {
            date: formatDate(startsOn, locale),
          })}{' '}
          {t('portal.packs.renews')} {noticeMonths !== null && t('portal.packs.notice', { months: noticeMonths })}
        </Text>
      </DialogForm>
    );
  }

  return (
    <>
      <TaskHeader task="packs" contractId={contractId} contract={ref} />
      {needsApproval && <Notice tone="info">{t('portal.packs.needsApproval')}</Notice>}
      <Section>
        <Rows empty={t('portal.packs.none')}>
          {packs.map((pack) => (
            <Row key={pack.id} title={pack.name[locale]} caption={priceOf(pack)} trailing={orderButton(pack)} />
          ))}
        </Rows>
      </Section>
    </>
  );
});
