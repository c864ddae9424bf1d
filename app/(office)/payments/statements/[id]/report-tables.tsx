import { useLocale, useTranslations } from 'next-intl';
import { Section } from '@/app/_ui/section';
import { type Column, Table } from '@/app/_ui/table';
import { Day, Days, Figure, Money, Words } from '@/app/_ui/values';
import { formatAmount } from '@/lib/money/money';
import type { PassedRow, StatementSummary } from '@/lib/payments/import-report';
import { HOME_CURRENCY, type RejectedRow } from '@/lib/payments/statements/statement';
import { shownAccount } from '../../shown-account';

const MOST_SHOWN = 500;
/** The reader gives these whatever the bank has headed them. Any other field is a tag of the file's own format. */
const NAMED_COLUMNS = ['date', 'amount', 'currency', 'payer_account', 'virtual_account'] as const;

function InCurrency({ value, currency }: { value: string | null; currency: string }) {
  const locale = useLocale();
  if (value === null) return null;
  return currency === HOME_CURRENCY ? (
    <Money value={value} />
  ) : (
    <Figure>{`${formatAmount(value, locale)} ${currency}`}</Figure>
  );
}

export function Statements({ statements }: { statements: StatementSummary[] }) {
  const t = useTranslations('payments');
  const balances = (['opening', 'closing'] as const)
    .filter((side) => statements.some((row) => row[side] !== null))
    .map((side) => ({
      header: t(`account.${side}`),
      numeric: true,
      cell: (row: StatementSummary) => <InCurrency value={row[side]} currency={row.currency} />,
    }));
  return (
    <Table
      label={t('views.statements')}
      rows={statements}
      columns={[
        statements.some(({ account }) => account) && {
          header: t('import.account'),
          cell: ({ account }) => shownAccount(account),
        },
        { header: t('import.days'), cell: ({ from, until }) => from && <Days from={from} until={until} /> },
        ...balances,
      ]}
    />
  );
}

function Lines<Row extends { line: number }>({
  title,
  rows,
  columns,
}: {
  title: string;
  rows: Row[];
  columns: Column<Row>[];
}) {
  const t = useTranslations('payments.import');
  if (rows.length === 0) return null;
  return (
    <Section
      title={title}
      description={rows.length > MOST_SHOWN && t('firstOnly', { shown: MOST_SHOWN, total: rows.length })}
    >
      <Table
        label={title}
        rows={rows.slice(0, MOST_SHOWN)}
        columns={[{ header: t('line'), cell: ({ line }) => line }, ...columns]}
      />
    </Section>
  );
}

export function RejectedRows({ rows }: { rows: RejectedRow[] }) {
  const t = useTranslations();
  const nameOf = ({ field }: RejectedRow) => {
    const column = NAMED_COLUMNS.find((name) => name === field);
    return column ? t(`payments.import.columns.${column}`) : field;
  };
  return (
    <Lines
      title={t('payments.import.rejected')}
      rows={rows}
      columns={[
        { header: t('ui.errors.column'), cell: nameOf },
        { header: t('ui.errors.cause'), cell: ({ text }) => <Words value={text} /> },
      ]}
    />
  );
}

export function PassedRows({ rows }: { rows: PassedRow[] }) {
  const t = useTranslations('payments');
  return (
    <Lines
      title={t('import.passed')}
      rows={rows}
      columns={[
        { header: t('fields.date'), cell: ({ paidOn }) => <Day value={paidOn} /> },
        { header: t('fields.title'), cell: ({ title }) => title },
        {
          header: t('fields.amount'),
          numeric: true,
          cell: ({ amount, currency }) => <InCurrency value={amount} currency={currency} />,
        },
        { header: t('fields.reason'), cell: ({ why }) => t(`passed.${why}`) },
      ]}
    />
  );
}
