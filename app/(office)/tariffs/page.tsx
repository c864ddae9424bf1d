import { guardedPage } from '@/app/_guard/guarded-page';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { DateField, FileField, SelectField, TextField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Count, Day, Instant } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { formatDate } from '@/lib/calendar/dates';
import { listDrafts } from '@/lib/tariff-drafts/draft';
import { listPassedOver } from '@/lib/tariff-drafts/passed-over';
import { listVersions } from '@/lib/tariff-drafts/versions';
import { startTariff, uploadTariff } from './actions';
import { PassedOver } from './passed-over';
import classes from './tariffs.module.css';
import { VersionState } from './version-state';

export default guardedPage('office.view', async ({ db, clock, user, locale, t }) => {
  const mayEdit = can(user, 'tariffs.edit');
  const versions = await listVersions(db, clock.today());
  const drafts = mayEdit ? await listDrafts(db) : [];
  const copies = versions
    .filter(({ state }) => state !== 'superseded')
    .map(({ id, tariff }) => ({
      value: String(id),
      label: `${tariff.name[locale]}, ${formatDate(tariff.validFrom, locale)}`,
    }));
  return (
    <>
      <PageHeader title={t('tariffs.title')} description={t('tariffs.description')}>
        {mayEdit && (
          <>
            <DialogForm label={t('tariffDrafts.upload')} action={uploadTariff} submit={t('tariffDrafts.start')}>
              <FileField
                name="file"
                label={t('tariffDrafts.file')}
                description={t('tariffDrafts.fileHelp')}
                accept=".yaml,.yml"
              />
            </DialogForm>
            <DialogForm
              label={t('tariffDrafts.newTariff')}
              button={{ variant: 'filled' }}
              action={startTariff}
              defaults={{ validFrom: clock.today() }}
              submit={t('tariffDrafts.start')}
            >
              <TextField name="name" label={t('ui.party.name')} />
              <TextField name="operator" label={t('tariffs.operator')} />
              <DateField name="validFrom" label={t('tariffs.validFrom')} />
              <SelectField
                name="copyOf"
                label={t('tariffDrafts.copyOf')}
                options={copies}
                blank={t('tariffDrafts.blank')}
              />
            </DialogForm>
          </>
        )}
      </PageHeader>
      {drafts.length > 0 && (
        <Section title={t('tariffDrafts.title')}>
          <Table
            label={t('tariffDrafts.title')}
            rows={drafts}
            columns={[
              {
                header: t('tariffs.one'),
                cell: ({ id, name }) => <Link href={`/tariffs/drafts/${id}`}>{name[locale]}</Link>,
              },
              { header: t('tariffDrafts.changedAt'), cell: ({ updatedAt }) => <Instant value={updatedAt} /> },
              { header: t('ui.work.startedBy'), cell: ({ updatedBy }) => updatedBy },
            ]}
          />
        </Section>
      )}
      <Section title={t('tariffs.published')}>
        <Table
          label={t('tariffs.published')}
          rows={versions}
          columns={[
            {
              header: t('tariffs.one'),
              cell: ({ id, tariff }) => (
                <>
                  <Link href={`/tariffs/${id}`}>{tariff.name[locale]}</Link>
                  <div className={classes.detail}>{tariff.plans.map(({ name }) => name[locale]).join(', ')}</div>
                </>
              ),
            },
            { header: t('tariffs.validFrom'), cell: ({ tariff }) => <Day value={tariff.validFrom} /> },
            { header: t('tariffs.serial'), numeric: true, cell: ({ serial }) => serial },
            { header: t('ui.status'), cell: ({ state }) => <VersionState state={state} /> },
            { header: t('tariffs.publishedBy'), cell: ({ publishedBy }) => publishedBy ?? t('tariffs.shipped') },
            { header: t('contracts.title'), numeric: true, cell: ({ contracts }) => <Count value={contracts} /> },
          ]}
        />
      </Section>
      {mayEdit && <PassedOver tariffs={await listPassedOver(db)} />}
    </>
  );
});
