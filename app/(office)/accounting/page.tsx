import { Text } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { amountColumns } from '@/app/_ui/amounts';
import { DownloadProgress } from '@/app/_ui/download-progress';
import { Figures } from '@/app/_ui/facts';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ActionButton } from '@/app/_ui/form/action-button';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { DateField, FieldRow, MonthField, TextField } from '@/app/_ui/form/fields';
import { DownloadButton, Link, SlowDownloadButton } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { earlier, formatMonth, later, monthOf, monthsBetween, shiftMonth } from '@/lib/calendar/dates';
import { listIssueMonths } from '@/lib/documents/list-documents';
import { findLatestDownload } from '@/lib/downloads/find-download';
import { jpkWarnings } from '@/lib/exports/export-jpk';
import { loadSalesRegister } from '@/lib/exports/sales-register';
import { getTaxpayer } from '@/lib/exports/taxpayer';
import { makeRegister, saveTaxpayer } from './actions';

const MARKERS = ['NrKSeF', 'BFK', 'DI', 'OFF'] as const;
/** With more sales than this, a worker makes the file. */
const MADE_AT_ONCE = 300;

export default guardedPage('books.export', async ({ db, clock, locale, t, user, query }) => {
  const thisMonth = monthOf(clock.today());
  const firstMonth = earlier(thisMonth, (await listIssueMonths(db)).at(-1) ?? null);
  const month = readFilters(query, { month: input.month }).month ?? later(shiftMonth(thisMonth, -1), firstMonth);
  const [register, taxpayer] = await Promise.all([loadSalesRegister(db, month), getTaxpayer(db)]);
  const warnings = await jpkWarnings(db, register);
  const months = [...new Set([month, ...monthsBetween(firstMonth, thisMonth)])].sort().reverse();
  const marked = (marker: string) => register.sales.filter((sale) => sale.marker === marker).length;
  const download = await findLatestDownload(db, { kind: 'register', userId: user.id }, month);
  const file = (format: string, label: string) =>
    register.sales.length > MADE_AT_ONCE ? (
      <ActionButton action={makeRegister} fixed={{ month, format }}>
        {label}
      </ActionButton>
    ) : (
      <DownloadButton href={`/accounting/${month}/${format}`} variant="default">
        {label}
      </DownloadButton>
    );

  return (
    <>
      <PageHeader title={t('accounting.title')} description={t('accounting.description')} />
      <Section>
        <FilterBar filters={{ month }}>
          <MonthField name="month" label={t('accounting.month')} months={months} />
        </FilterBar>
      </Section>
      <DownloadProgress download={download} folder="/accounting/files" />
      {month >= thisMonth && <Notice tone="info">{t('accounting.monthOpen')}</Notice>}
      <Section
        title={t('accounting.register', { month: formatMonth(month, locale) })}
        actions={
          <>
            {file('xlsx', t('accounting.xlsx'))}
            {file('register-csv', t('accounting.csv'))}
            {register.sales.length > 0 && (
              <SlowDownloadButton href={`/accounting/${month}/pdfs`}>{t('accounting.pdfs')}</SlowDownloadButton>
            )}
          </>
        }
      >
        <Table
          label={t('accounting.byRate')}
          rows={register.byRate}
          empty={t('accounting.noSales')}
          columns={[
            { header: t('accounting.rate'), cell: ({ percent }) => `${percent}%`, footer: t('ui.amounts.total') },
            ...amountColumns(t, register),
          ]}
        />
        {register.sales.length > 0 && (
          <Link href={`/invoices?month=${month}`}>{t('accounting.sales', { count: register.sales.length })}</Link>
        )}
      </Section>
      <Section
        title={t('accounting.jpk')}
        description={t('accounting.jpkHelp')}
        actions={
          <>
            <DialogForm
              label={t('accounting.taxpayer')}
              action={saveTaxpayer}
              defaults={taxpayer}
              submit={t('ui.form.save')}
            >
              <TextField name="taxOffice" inputMode="numeric" label={t('accounting.taxOffice')} />
              <Text c="dimmed">{t('accounting.personHelp')}</Text>
              <FieldRow>
                <TextField name="firstName" label={t('accounting.firstName')} />
                <TextField name="lastName" label={t('accounting.lastName')} />
                <DateField name="bornOn" label={t('accounting.bornOn')} />
              </FieldRow>
            </DialogForm>
            {file('jpk-v7m', t('accounting.xml'))}
          </>
        }
      >
        <Figures
          figures={[
            ...MARKERS.filter((marker) => marker !== 'OFF' || marked(marker) > 0).map((marker): [string, string] => [
              t(`accounting.markers.${marker}`),
              marked(marker).toLocaleString(locale),
            ]),
            [t('accounting.taxOffice'), taxpayer.taxOffice],
          ]}
        />
        {warnings.map((warning) => (
          <Notice key={warning.en} tone="warning">
            {warning[locale]}
          </Notice>
        ))}
      </Section>
    </>
  );
});
