import { guardedPage } from '@/app/_guard/guarded-page';
import { CheckboxField, FieldRow, TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Count, Instant } from '@/app/_ui/values';
import { WorkProgress } from '@/app/_ui/work';
import { formatMonth } from '@/lib/calendar/dates';
import { formatInstant } from '@/lib/calendar/zone';
import { listPurgedMonths } from '@/lib/calls/frozen-months';
import { findLatestRun } from '@/lib/privacy/retention/retention-runs';
import { FEWEST_CALL_MONTHS, FEWEST_SUBSCRIBER_YEARS, retentionSettings } from '@/lib/privacy/retention/settings';
import { SettingsHeader } from '../settings-header';
import { previewSettings, saveSettings } from './actions';
import { Report } from './report';

export default guardedPage('privacy.manage', async ({ db, locale, t }) => {
  const [settings, run, purged] = await Promise.all([
    retentionSettings.get(db),
    findLatestRun(db),
    listPurgedMonths(db),
  ]);
  return (
    <>
      <SettingsHeader title={t('privacy.title')} description={t('privacy.description')} />
      <Section>
        <Form
          action={saveSettings}
          preview={previewSettings}
          previewLabel={t('privacy.preview')}
          defaults={settings}
          submit={t('ui.form.save')}
          done={t('privacy.saved')}
        >
          <FieldRow>
            <TextField
              name="callMonths"
              inputMode="numeric"
              label={t('privacy.callMonths')}
              description={t('privacy.callMonthsHelp', { least: FEWEST_CALL_MONTHS })}
            />
            <TextField
              name="subscriberYears"
              inputMode="numeric"
              label={t('privacy.subscriberYears')}
              description={t('privacy.subscriberYearsHelp', { least: FEWEST_SUBSCRIBER_YEARS })}
            />
          </FieldRow>
          <CheckboxField name="isOn" label={t('privacy.isOn')} />
        </Form>
      </Section>
      {run && <WorkProgress work={run} />}
      {run?.report && (
        <Section title={t('privacy.lastRun')} description={`${formatInstant(run.createdAt, locale)} · ${run.actor}`}>
          <Report report={run.report} tense="did" />
        </Section>
      )}
      {purged.length > 0 && (
        <Section title={t('privacy.frozen')} description={t('privacy.frozenHelp')}>
          <Table
            label={t('privacy.frozen')}
            rows={purged}
            columns={[
              { header: t('billRuns.month'), cell: ({ month }) => formatMonth(month, locale) },
              { header: t('privacy.callsRemoved'), numeric: true, cell: ({ calls }) => <Count value={calls} /> },
              { header: t('ui.work.startedAt'), cell: ({ purgedAt }) => <Instant value={purgedAt} /> },
            ]}
          />
        </Section>
      )}
    </>
  );
});
