import { Group } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { SelectField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Tabs } from '@/app/_ui/tabs';
import { Day, Price } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { terminationDocument } from '@/lib/termination/charge-document';
import { listTerminations, type Termination } from '@/lib/termination/find-terminations';
import { issueCharge, previewCharge, saveDocumentKind } from './actions';
import { ChargeDocument } from './charge';
import { WaiverDialog } from './waiver-dialog';

export default guardedPage('documents.issue', async ({ db, clock, query, t, user }) => {
  const { page, settled = false } = readFilters(query, { settled: input.checkbox });
  const terminations = await listTerminations(db, { waiting: !settled, page });
  const buttons = ({ contractId, contract, lastDay }: Termination) => (
    <Group gap="xs" wrap="nowrap">
      {lastDay > clock.today() ? (
        <StatusBadge tone="neutral">{t('termination.notYet')}</StatusBadge>
      ) : (
        <DialogForm
          label={t('termination.issue')}
          title={t('termination.issueTitle', { ref: contract.ref })}
          submit={t('termination.issue')}
          done={t('termination.issued')}
          preview={previewCharge}
          action={issueCharge}
          fixed={{ contractId }}
          button={{ size: 'xs', variant: 'filled' }}
        />
      )}
      <WaiverDialog contractId={contractId} />
    </Group>
  );
  return (
    <>
      <PageHeader title={t('termination.list')}>
        {can(user, 'settings.edit') && (
          <DialogForm
            label={t('termination.setting')}
            submit={t('ui.form.save')}
            done={t('termination.saved')}
            action={saveDocumentKind}
            defaults={await terminationDocument.get(db)}
          >
            <SelectField
              name="kind"
              label={t('termination.document')}
              description={t('termination.settingHelp')}
              options={(['invoice', 'debit_note'] as const).map((value) => ({
                value,
                label: t(`invoices.kinds.${value}`),
              }))}
            />
          </DialogForm>
        )}
      </PageHeader>
      <Section>
        <Tabs
          label={t('termination.list')}
          tabs={[
            { href: '/terminations', label: t('termination.toIssue'), isCurrent: !settled },
            { href: '/terminations?settled=true', label: t('termination.settled'), isCurrent: settled },
          ]}
        />
        <Table
          label={t('termination.list')}
          rows={terminations.rows}
          rowKey={({ contractId }) => contractId}
          empty={t('termination.none')}
          columns={[
            {
              header: t('subscribers.one'),
              cell: ({ contract: { subscriber } }) => (
                <Link href={`/subscribers/${subscriber.id}`}>{subscriber.name}</Link>
              ),
            },
            {
              header: t('contracts.one'),
              cell: ({ contractId, contract }) => (
                <Link href={`/contracts/${contractId}/termination`}>{contract.ref}</Link>
              ),
            },
            { header: t('termination.by'), cell: ({ by }) => t(`termination.parties.${by}`) },
            { header: t('termination.lastDay'), cell: ({ lastDay }) => <Day value={lastDay} /> },
            {
              header: t('termination.charge'),
              numeric: true,
              cell: ({ charge, basis }) => <Price value={charge} basis={basis} />,
            },
            {
              header: t('termination.document'),
              cell: (row) => (settled ? <ChargeDocument {...row} /> : buttons(row)),
            },
          ]}
        />
        <Pagination of={terminations} query={query} />
      </Section>
    </>
  );
});
