import { useTranslations } from 'next-intl';
import { TemplateButton } from '@/app/_ui/file-downloads';
import { CheckboxField, FileField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import type { NetworkFileKind } from '@/lib/db/generated/enums';
import { uploadNetworks } from './actions';

export function UploadForm({ kind }: { kind: NetworkFileKind }) {
  const t = useTranslations('networks');
  return (
    <Section title={t(`${kind}.title`)} description={t(`${kind}.help`)} actions={<TemplateButton kind={kind} />}>
      <Form action={uploadNetworks} fixed={{ kind }} submit={t(`${kind}.submit`)}>
        <FileField name="file" label={t(`${kind}.file`)} />
        <CheckboxField name="replaces" label={t(`${kind}.replaces`)} />
      </Form>
    </Section>
  );
}
