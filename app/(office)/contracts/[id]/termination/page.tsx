import { Text } from '@mantine/core';
import { previewWithdrawal, withdraw } from '@/app/(office)/terminations/actions';
import { Working } from '@/app/(office)/terminations/charge';
import { TerminationFacts } from '@/app/(office)/terminations/termination-facts';
import { WaiverDialog } from '@/app/(office)/terminations/waiver-dialog';
import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { can } from '@/lib/auth/permissions';
import { formatDate } from '@/lib/calendar/dates';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { findTermination } from '@/lib/termination/find-terminations';
import { endOfNotice } from '@/lib/termination/notice-period';
import { SubscriberLink } from '../subscriber-link';
import { LeavingQuote } from './leaving-quote';
import { NoticeForm } from './notice-form';

export default guardedPage('office.view', async (visit) => {
  const { db, clock, locale, params, query, t, user } = visit;
  const contract = found((await loadHistories(db, { id: pathId(params.id) }))[0]);
  const { id: contractId, ref, revision } = contract;
  const termination = await findTermination(db, contractId);
  const today = clock.today();
  const { on = endOfNotice(contract, today) } = readFilters(query, { on: input.date });
  const mayEdit = can(user, 'contracts.edit');
  return (
    <>
      <PageHeader
        title={t('termination.of', { ref })}
        description={<SubscriberLink visit={visit} contract={contract} />}
        parent={{ href: `/contracts/${contractId}`, label: t('contracts.named', { ref }) }}
      />
      {termination ? (
        <Section
          title={t('termination.title')}
          actions={
            !termination.document && (
              <>
                {can(user, 'charges.waive') && termination.charge.gt(0) && <WaiverDialog contractId={contractId} />}
                {mayEdit && (
                  <DialogForm
                    label={t('termination.withdraw')}
                    submit={t('termination.withdraw')}
                    done={t('termination.withdrawn')}
                    preview={previewWithdrawal}
                    action={withdraw}
                    fixed={{ contractId, revision }}
                    button={{ size: 'xs' }}
                  >
                    <Text>{t('termination.withdrawHelp')}</Text>
                  </DialogForm>
                )}
              </>
            )
          }
        >
          <TerminationFacts termination={termination} />
          <Working lines={termination.working} />
        </Section>
      ) : contract.end !== null && contract.end < today ? (
        <Notice tone="info">{t('termination.endedWithout', { date: formatDate(contract.end, locale) })}</Notice>
      ) : (
        <>
          <LeavingQuote visit={visit} contract={contract} on={on} />
          {mayEdit && (
            <Section title={t('termination.give')}>
              <NoticeForm contract={contract} noticeOn={today} lastDay={on} />
            </Section>
          )}
        </>
      )}
    </>
  );
});
