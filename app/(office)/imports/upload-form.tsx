import { useTranslations } from 'next-intl';
import { TemplateButton } from '@/app/_ui/file-downloads';
import { FieldRow, FileField, SelectField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import type { ListedSource } from '@/lib/call-imports/sources/call-source';
import { uploadCalls } from './actions';
import { FormatField, ZoneField } from './reading-fields';

export function UploadForm({ sources }: { sources: ListedSource[] }) {
  const t = useTranslations('imports');
  const options = sources.map(({ id, name }) => ({ value: String(id), label: name }));
  return (
    <Section
      title={t('new')}
      description={t(sources.length > 0 ? 'newHelpWithSource' : 'newHelp')}
      actions={<TemplateButton kind="calls" />}
    >
      <Form action={uploadCalls} defaults={{ timezone: 'auto' }} submit={t('submit')} done={t('queued')} clear>
        <FileField name="file" label={t('fileOfCalls')} multiple />
        {sources.length > 0 && (
          <SelectField name="source" label={t('source')} options={options} blank={t('noSource')} />
        )}
        <FieldRow>
          <FormatField />
          <ZoneField />
        </FieldRow>
      </Form>
    </Section>
  );
}
