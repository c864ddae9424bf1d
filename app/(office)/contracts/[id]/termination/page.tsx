import { Text } from '@mantine/core';
import { previewWithdrawal, withdraw } from '@/app/(office)/terminations/actions';
import { Quote, Working } from '@/app/(office)/terminations/charge';
import { TerminationFacts } from '@/app/(office)/terminations/termination-facts';
import { WaiverDialog } from '@/app/(office)/terminations/waiver-dialog';
import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { DateField } from '@/app/_ui/form/fields';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { can } from '@/lib/auth/permissions';
import { formatDate } from '@/lib/calendar/dates';
import { quoteTermination } from '@/lib/charges/termination-quote';
import { loadHistories } from '@/lib/contract-history/load-histories';
import { findTermination } from '@/lib/termination/find-terminations';
import { endOfNotice } from '@/lib/termination/notice-period';
import { NoticeForm } from './notice-form';

export default guardedPage('office.view', async ({ db, clock, locale, params, query, t, user }) => {
  const contract = found((await loadHistories(db, { id: pathId(params.id) }))[0]);
  const { id: contractId, ref, revision } = contract;
  const termination = await findTermination(db, contractId);
  const today = clock.today();
  const noticeEnds = endOfNotice(contract, today);
  const { on = noticeEnds } = readFilters(query, { on: input.date });
  const mayEdit = can(user, 'contracts.edit');
  return (
    <>
      <PageHeader
        title={t('termination.of', { ref })}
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
      ) : (
        <>
          <Section
            title={t('termination.quote')}
            description={`${t('termination.noticeEnds')} ${formatDate(noticeEnds, locale)}.`}
          >
            <FilterBar filters={{ on }} submit={t('termination.recalculate')}>
              <DateField name="on" label={t('termination.lastDay')} />
            </FilterBar>
            <Quote quote={quoteTermination(contract, on)} on={on} />
          </Section>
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
