import { useTranslations } from 'next-intl';
import { Form } from '@/app/_ui/form/form';
import { KeepRefreshing } from '@/app/_ui/keep-refreshing';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Words } from '@/app/_ui/values';
import type { ImportReport } from '@/lib/call-imports/list-imports';
import { previewUndo, undo } from './actions';

const isBeingUndone = ({ undoStatus }: ImportReport) => undoStatus === 'queued' || undoStatus === 'running';

export function UndoState({ report }: { report: ImportReport }) {
  const t = useTranslations('imports');
  const { undoStatus, undoFailure, undoneBy, undoneCalls, lostDuplicates } = report;
  if (undoStatus === 'done')
    return <Notice tone="info">{t('undo.done', { name: undoneBy ?? '', count: undoneCalls })}</Notice>;
  return (
    <>
      {isBeingUndone(report) && (
        <Notice tone="info">
          {t('undo.underWay')}
          <KeepRefreshing />
        </Notice>
      )}
      {undoStatus === 'failed' && undoFailure && (
        <Notice tone="bad">
          <Words value={undoFailure} />
        </Notice>
      )}
      {lostDuplicates && <Notice tone="warning">{t('lostDuplicates')}</Notice>}
    </>
  );
}

export function UndoForm({ report }: { report: ImportReport }) {
  const t = useTranslations('imports.undo');
  if (isBeingUndone(report)) return null;
  return (
    <Section title={t('title')} description={t('help')}>
      <Form
        preview={previewUndo}
        previewLabel={t('preview')}
        action={undo}
        submit={t('submit')}
        fixed={{ id: report.id }}
        danger
      />
    </Section>
  );
}
