import { redirect } from 'next/navigation';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { TemplateButton } from '@/app/_ui/file-downloads';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { FileField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { listLatestTariffs } from '@/lib/tariffs/list-latest-tariffs';
import { findUpload } from '@/lib/uploads/find-upload';
import { checkContractsFile } from './actions';
import { FileGuide } from './file-guide';
import { Outcome } from './outcome';

export default guardedPage('contracts.import', async ({ db, t, user, query }) => {
  const upload = await findUpload(db, 'contracts', {
    id: readFilters(query, { upload: input.id }).upload,
    userId: user.id,
  });
  if (upload?.status === 'done' && upload.confirmed) redirect(`/subscribers?imported=${upload.id}`);
  return (
    <>
      <PageHeader
        title={t('contracts.import.title')}
        description={t('contracts.import.description')}
        parent={{ href: '/subscribers', label: t('subscribers.title') }}
      >
        <TemplateButton kind="contracts" />
      </PageHeader>
      {upload && <Outcome upload={upload} />}
      <Section>
        <Form action={checkContractsFile} submit={t('contracts.import.check')}>
          <FileField name="file" label={t('contracts.import.file')} />
        </Form>
      </Section>
      <FileGuide tariffs={await listLatestTariffs(db)} />
    </>
  );
});
