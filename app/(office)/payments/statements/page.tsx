import { redirect } from 'next/navigation';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { TemplateButton } from '@/app/_ui/file-downloads';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { FieldRow, FileField, SelectField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice, StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { UploadProgress } from '@/app/_ui/upload-progress';
import { Count, Instant, Money } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { type ListedImport, listStatementImports } from '@/lib/payments/list-statement-imports';
import { ENCODINGS } from '@/lib/payments/statements/encodings';
import { findUpload } from '@/lib/uploads/find-upload';
import { importStatements } from '../actions';
import { PaymentsHeader } from '../payments-header';

export default guardedPage('office.view', async (visit) => {
  const { db, t, user, query } = visit;
  const { page, upload: id } = readFilters(query, { upload: input.id });
  const upload = await findUpload(db, 'statements', { id, userId: user.id });
  const [only, another] = upload?.result?.importIds ?? [];
  if (only && !another) redirect(`/payments/statements/${only}`);
  const imports = await listStatementImports(db, page);
  const encodings = ENCODINGS.map((value) => ({ value, label: t(`payments.encodings.${value}`) }));
  const counts = (['imported', 'duplicates', 'rejected'] as const).map((name) => ({
    header: t(`payments.counts.${name}`),
    numeric: true,
    cell: (row: ListedImport) => <Count value={row[name]} />,
  }));
  return (
    <>
      <PaymentsHeader visit={visit} view="statements" />
      {upload && <UploadProgress upload={upload} />}
      {another && <Notice tone="good">{t('payments.import.done')}</Notice>}
      {can(user, 'payments.manage') && (
        <Section
          title={t('payments.import.label')}
          description={t('payments.import.description')}
          actions={<TemplateButton kind="statement" />}
        >
          <Form action={importStatements} submit={t('payments.import.submit')}>
            <FileField name="file" label={t('payments.import.file')} multiple />
            <FieldRow>
              <SelectField
                name="encoding"
                label={t('payments.import.encoding')}
                options={encodings}
                blank={t('payments.import.detect')}
              />
            </FieldRow>
          </Form>
        </Section>
      )}
      <Section title={t('payments.import.earlier')}>
        <Table
          label={t('payments.import.earlier')}
          rows={imports.rows}
          empty={t('payments.import.none')}
          columns={[
            {
              header: t('payments.import.file'),
              cell: ({ id, fileName, warnings }) => (
                <>
                  <Link href={`/payments/statements/${id}`}>{fileName}</Link>{' '}
                  {warnings.length > 0 && <StatusBadge tone="warning">{t('ui.warnings')}</StatusBadge>}
                </>
              ),
            },
            { header: t('ui.work.startedAt'), cell: ({ createdAt }) => <Instant value={createdAt} /> },
            { header: t('ui.work.startedBy'), cell: ({ actor }) => actor },
            ...counts,
            { header: t('payments.fields.amount'), numeric: true, cell: ({ amount }) => <Money value={amount} /> },
          ]}
        />
        <Pagination of={imports} query={query} />
      </Section>
    </>
  );
});
