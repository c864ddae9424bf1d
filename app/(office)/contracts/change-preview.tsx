import { useLocale, useTranslations } from 'next-intl';
import { Figures } from '@/app/_ui/facts';
import { Notice } from '@/app/_ui/status';
import { type Column, Table } from '@/app/_ui/table';
import { Days, Figure, Money, Price } from '@/app/_ui/values';
import type { ChangeCost } from '@/lib/billing/preview-change';
import { formatDate, formatMonth, lastDayOf } from '@/lib/calendar/dates';
import type { Money as Amount } from '@/lib/money/money';

/** What `previewChange` found. */
export function ChangePreview({ preview }: { preview: ChangeCost }) {
  const [t, locale] = [useTranslations('contractPage.cost'), useLocale()];
  const { charges, difference, monthlyFees, nextBill } = preview;
  const omission = preview.omitsCalls && <Notice tone="warning">{t('omitsCalls')}</Notice>;
  if (charges.length === 0 && monthlyFees.length === 0 && nextBill.before.eq(nextBill.after)) {
    return omission || <Notice tone="info">{t('none')}</Notice>;
  }

  const contractColumn = new Set([...charges, ...monthlyFees].map(({ contract }) => contract)).size > 1 && {
    header: t('contract'),
    cell: ({ contract }: { contract: string }) => contract,
  };
  const amounts = (['before', 'after'] as const).map((side): Column<Record<typeof side, Amount>> => ({
    header: t(side),
    numeric: true,
    cell: (row) => <Money value={row[side]} />,
  }));
  const lastMonth = charges.at(-1)?.month;
  return (
    <>
      {omission}
      <Figures
        figures={[
          [
            t(difference.net.lt(0) ? 'less' : 'more', {
              date: formatDate(lastDayOf(lastMonth ?? nextBill.month), locale),
            }),
            lastMonth && <Price key="difference" value={difference.gross.abs()} basis="gross" />,
          ],
          [
            t('nextBill', { month: formatMonth(nextBill.month, locale) }),
            <Price key="bill" value={nextBill.after} basis="gross" />,
          ],
        ]}
      />
      <Table
        label={t('charges')}
        rows={charges}
        columns={[
          contractColumn,
          { header: t('charges'), cell: ({ description }) => description[locale] },
          { header: t('month'), cell: ({ month }) => <Figure>{formatMonth(month, locale)}</Figure> },
          ...amounts,
        ]}
      />
      <Table
        label={t('monthlyFee')}
        rows={monthlyFees}
        columns={[
          contractColumn,
          { header: t('monthlyFee'), cell: ({ from, until }) => <Days from={from} until={until} /> },
          ...amounts,
        ]}
      />
    </>
  );
}
