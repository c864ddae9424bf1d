import type { Query } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import type { Translate } from '@/app/_i18n/types';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { CheckboxField, FieldRow, FileField, LongTextField, TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import type { Source } from '@/lib/call-imports/sources/call-source';
import { findSample } from '@/lib/call-imports/sources/sample-file';
import { payerLinesOf } from '@/lib/call-imports/sources/settle-source';
import { carriedOver } from '@/lib/call-imports/sources/study-sample';
import type { Db } from '@/lib/db/client';
import { FormatField, ZoneField } from '../reading-fields';
import { preview, save, uploadSample } from './actions';
import { ColumnFields } from './column-fields';

interface Props {
  db: Db;
  query: Query;
  t: Translate;
  /** Null for a new one. */
  source: Source | null;
}

export async function SourceEditor({ db, query, t, source }: Props) {
  const { sample: fileId } = readFilters(query, { sample: input.storedFileId });
  const sample = fileId ? await findSample(db, fileId) : null;
  const mapping = sample ? carriedOver(source?.mapping ?? null, sample.mapping) : source?.mapping;
  const format = source && sample?.format !== 'table' ? source.format : sample?.format;
  const sourceId = source?.id ?? null;
  return (
    <>
      <Section
        title={t('sources.sample.title')}
        description={sample ? t('sources.sample.inUse', { name: sample.name }) : t('sources.sample.help')}
      >
        <Form action={uploadSample} fixed={{ sourceId }} submit={t('sources.sample.submit')}>
          <FileField name="file" label={t('sources.sample.file')} />
        </Form>
      </Section>
      <Section title={t('sources.settings')} description={source && t('sources.settingsHelp')}>
        <Form
          key={sample?.fileId}
          action={save}
          submit={t('sources.save')}
          preview={sample ? preview : undefined}
          previewLabel={t('sources.preview')}
          fixed={{ sourceId, sample: sample?.fileId, titles: mapping?.titles, width: mapping?.width }}
          defaults={{
            name: source?.name,
            format,
            timezone: source?.timezone ?? 'auto',
            dialPrefix: source?.dialPrefix,
            areaCode: source?.areaCode,
            hasMinutes: mapping?.hasMinutes,
            ...(source && payerLinesOf(source)),
            ...mapping?.columns,
          }}
        >
          <TextField name="name" label={t('sources.name')} />
          <FieldRow>
            <FormatField />
            <ZoneField />
          </FieldRow>
          {mapping && <ColumnFields mapping={mapping} examples={sample?.examples ?? []} isOpen={format === 'table'} />}
          <FieldRow>
            <TextField name="dialPrefix" label={t('sources.dialPrefix')} description={t('sources.dialPrefixHelp')} />
            <TextField name="areaCode" label={t('sources.areaCode')} description={t('sources.areaCodeHelp')} />
          </FieldRow>
          <LongTextField name="extensions" label={t('sources.extensions')} description={t('sources.extensionsHelp')} />
          <LongTextField name="accounts" label={t('sources.accounts')} description={t('sources.accountsHelp')} />
          {sample && <CheckboxField name="importSample" label={t('sources.sample.import')} />}
        </Form>
      </Section>
    </>
  );
}
