import { Group } from '@mantine/core';
import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { type Fact, Facts, Figures } from '@/app/_ui/facts';
import { RejectedRowsButton } from '@/app/_ui/file-downloads';
import { ActionButton } from '@/app/_ui/form/action-button';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Warnings } from '@/app/_ui/warnings';
import { WorkProgress } from '@/app/_ui/work';
import { can } from '@/lib/auth/permissions';
import { formatInstant, WARSAW } from '@/lib/calendar/zone';
import { needsAttention } from '@/lib/call-imports/import-concerns';
import { findImport } from '@/lib/call-imports/list-imports';
import { CALL_FORMATS } from '@/lib/calls/formats/read-call-file';
import { NextStep } from '../../_first-steps/next-step';
import { dismiss } from '../actions';
import { OUTCOME_COUNTS, OUTCOMES } from '../outcomes';
import { Rows } from './rows';
import { UndoForm, UndoState } from './undo';

export default guardedPage('office.view', async (visit) => {
  const { db, locale, t, params, query, user } = visit;
  const mayManage = can(user, 'calls.manage');
  const report = found(await findImport(db, pathId(params.id)));
  const format = CALL_FORMATS.find((id) => id === report.format);
  const counts = OUTCOMES.map((outcome): Fact => [
    t(`imports.outcomes.${outcome}`),
    report[OUTCOME_COUNTS[outcome]].toLocaleString(locale),
  ]);
  return (
    <>
      <PageHeader
        title={report.fileName}
        description={`${formatInstant(report.createdAt, locale)} · ${report.actor}`}
        parent={{ href: '/imports', label: t('imports.title') }}
      >
        {mayManage && report.rejected > 0 && <RejectedRowsButton href={`/imports/${report.id}/rejected`} />}
        {mayManage && needsAttention(report) && (
          <ActionButton action={dismiss} fixed={{ id: report.id }}>
            {t('imports.dismiss')}
          </ActionButton>
        )}
      </PageHeader>
      <WorkProgress work={report} />
      {mayManage && report.status === 'failed' && (
        <Group gap="xs">
          <ButtonLink href="/imports">{t('imports.another')}</ButtonLink>
          <ButtonLink href="/imports/sources/new" variant="default">
            {t('sources.new')}
          </ButtonLink>
        </Group>
      )}
      <UndoState report={report} />
      {report.status === 'done' && report.undoStatus !== 'done' && (
        <>
          <Section title={t('imports.result')}>
            <Figures figures={[[t('imports.rows'), report.rows.toLocaleString(locale)], ...counts]} />
            <Facts
              facts={[
                [t('imports.source'), report.source?.name],
                [t('imports.format'), format && t(`imports.formats.${format}`)],
                [t('imports.timezone'), report.timezone === WARSAW.name ? t('imports.polishTime') : report.timezone],
              ]}
            />
            <Warnings warnings={report.warnings} />
          </Section>
          <NextStep visit={visit} after="calls" />
          <Rows visit={visit} report={report} query={query} />
          {mayManage && <UndoForm report={report} />}
        </>
      )}
    </>
  );
});
