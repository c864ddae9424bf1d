import { Group } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { DateField, SelectField } from '@/app/_ui/form/fields';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Day } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { type AnnouncedOutage, listAnnouncedOutages, OUTAGE_KINDS } from '@/lib/ksef/announced-outages';
import { deadlineAfter } from '@/lib/ksef/deadline';
import { recordOutage, removeOutage } from './actions';

export default guardedPage('office.view', async ({ db, clock, user, t }) => {
  const outages = (await listAnnouncedOutages(db))
    .map((outage) => ({ ...outage, deadline: deadlineAfter(outage) }))
    .reverse();
  const maySend = can(user, 'documents.send');
  const untilField = <DateField name="until" label={t('ksefOutages.until')} description={t('ksefOutages.untilHelp')} />;
  const actions = ({ kind, from, until }: AnnouncedOutage) => (
    <Group gap="xs">
      <DialogForm
        label={t(until ? 'ksefOutages.changeEnd' : 'ksefOutages.end')}
        button={{ size: 'xs' }}
        action={recordOutage}
        fixed={{ kind, from }}
        defaults={{ until: until ?? clock.today() }}
        submit={t('ui.form.save')}
      >
        {untilField}
      </DialogForm>
      <DialogForm
        label={t('ksefOutages.remove')}
        button={{ size: 'xs' }}
        action={removeOutage}
        fixed={{ kind, from }}
        submit={t('ksefOutages.remove')}
      >
        {t('ksefOutages.removeHelp')}
      </DialogForm>
    </Group>
  );
  return (
    <>
      <PageHeader
        title={t('ksefOutages.title')}
        description={t('ksefOutages.description')}
        parent={{ href: '/ksef', label: t('ksef.title') }}
      >
        {maySend && (
          <DialogForm
            label={t('ksefOutages.add')}
            action={recordOutage}
            defaults={{ kind: 'failure', from: clock.today() }}
            submit={t('ui.form.save')}
          >
            <SelectField
              name="kind"
              label={t('ksefOutages.kind')}
              options={OUTAGE_KINDS.map((value) => ({ value, label: t(`ksefOutages.kinds.${value}`) }))}
            />
            <DateField name="from" label={t('ksefOutages.from')} />
            {untilField}
          </DialogForm>
        )}
      </PageHeader>
      <Section>
        <Table
          label={t('ksefOutages.title')}
          rows={outages}
          rowKey={({ kind, from }) => kind + from}
          empty={t('ksefOutages.none')}
          columns={[
            { header: t('ksefOutages.kind'), cell: ({ kind }) => t(`ksefOutages.kinds.${kind}`) },
            { header: t('ksefOutages.from'), cell: ({ from }) => <Day value={from} /> },
            {
              header: t('ksefOutages.until'),
              cell: ({ until }) =>
                until ? <Day value={until} /> : <StatusBadge tone="warning">{t('ksefOutages.lasts')}</StatusBadge>,
            },
            { header: t('ksef.deadline'), cell: ({ deadline }) => deadline && <Day value={deadline} /> },
            maySend && { header: t('ksefOutages.actions'), cell: actions },
          ]}
        />
      </Section>
    </>
  );
});
