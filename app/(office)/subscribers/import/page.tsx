import { redirect } from 'next/navigation';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { RejectedRowsButton, TemplateButton } from '@/app/_ui/file-downloads';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { FileField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { UploadProgress } from '@/app/_ui/upload-progress';
import { Warnings } from '@/app/_ui/warnings';
import { listLatestTariffs } from '@/lib/tariffs/list-latest-tariffs';
import { findUpload } from '@/lib/uploads/find-upload';
import { checkContractsFile, importContractsFile } from './actions';
import { FileGuide } from './file-guide';

export default guardedPage('contracts.import', async ({ db, t, user, query }) => {
  const upload = await findUpload(db, 'contracts', {
    id: readFilters(query, { upload: input.id }).upload,
    userId: user.id,
  });
  if (upload?.status === 'done' && upload.confirmed) redirect('/subscribers');
  const checked = upload?.status === 'done' && upload.result;
  return (
    <>
      <PageHeader
        title={t('contracts.import.title')}
        description={t('contracts.import.description')}
        parent={{ href: '/subscribers', label: t('subscribers.title') }}
      >
        {upload && upload.problems.length > 0 && upload.fileIds.length > 0 && (
          <RejectedRowsButton href={`/subscribers/import/${upload.id}`} label={t('contracts.import.returned')} />
        )}
        <TemplateButton kind="contracts" />
      </PageHeader>
      {upload && <UploadProgress upload={upload} />}
      {checked && (
        <Section title={upload.fileName}>
          <Notice tone="good">
            {t('contracts.import.ready', { contracts: checked.contracts, subscribers: checked.subscribers })}
          </Notice>
          <Warnings warnings={checked.warnings} />
          {checked.contracts > 0 && (
            <Form action={importContractsFile} fixed={{ uploadId: upload.id }} submit={t('contracts.import.submit')} />
          )}
        </Section>
      )}
      <Section>
        <Form action={checkContractsFile} submit={t('contracts.import.check')}>
          <FileField name="file" label={t('contracts.import.file')} />
        </Form>
      </Section>
      <FileGuide tariffs={await listLatestTariffs(db)} />
    </>
  );
});
