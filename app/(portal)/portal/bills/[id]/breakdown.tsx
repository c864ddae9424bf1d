import { Text, Title } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Section } from '@/app/_ui/section';
import { BundleUsage, Days } from '@/app/_ui/values';
import { formatMonth } from '@/lib/calendar/dates';
import type { IssuedLine, UsageStatement } from '@/lib/documents/document';
import { formatMoney, money } from '@/lib/money/money';
import type { ExplainedBill } from '@/lib/portal/explain-bill';
import { CATEGORY_NAMES } from '@/lib/tariffs/category-names';
import { Caption } from '../../_parts/rows';
import { Receipt } from '../../_parts/receipt';

export function Breakdown({ bill: { document, parts } }: { bill: ExplainedBill }) {
  const t = useTranslations('portal');
  const { contracts, corrected, vatBasis, net, vat, gross } = document;
  const addsVat = vatBasis === 'net' && document.kind !== 'debit_note';

  const toLine = ({ description, amount, from, until, contractId }: IssuedLine) => {
    const contract = contracts.length > 1 && contracts.find(({ id }) => id === contractId)?.ref;
    return {
      label: <span lang="pl">{description}</span>,
      caption: (from || contract) && (
        <>
          {from && <Days from={from} until={until ?? from} />} {contract && `(${contract})`}
        </>
      ),
      amount,
    };
  };

  return (
    <Section title={t(corrected ? 'bill.whatChanged' : 'bill.whatFor')}>
      {corrected && <Text>{t('bill.corrects', { number: corrected.number, reason: corrected.reason })}</Text>}
      {parts.map(({ part, lines }) => (
        <div key={part}>
          <Title order={3}>{t(`bill.parts.${part}`)}</Title>
          {document.billingMonth && !corrected && part !== 'other' && <Caption>{t(`bill.partHelp.${part}`)}</Caption>}
          <Receipt lines={lines.map(toLine)} />
        </div>
      ))}
      <Receipt
        lines={
          addsVat
            ? [
                { label: t('beforeVat'), amount: net },
                { label: t('vat'), amount: vat },
              ]
            : []
        }
        total={{ label: t('total'), amount: gross }}
      />
    </Section>
  );
}

export function Comparison({ comparison }: { comparison: NonNullable<ExplainedBill['comparison']> }) {
  const [t, locale] = [useTranslations('portal.bill'), useLocale()];
  const { number, difference, causes } = comparison;
  const direction = difference.isZero() ? 'same' : difference.gt(0) ? 'higher' : 'lower';
  return (
    <Section title={t('compared')}>
      <Text>{t(direction, { number, amount: formatMoney(difference.abs(), locale) })}</Text>
      <Receipt
        lines={causes.map((cause) => ({
          label: t(`parts.${cause.part}`),
          caption: t(cause.difference.gt(0) ? 'more' : 'less'),
          amount: cause.difference,
        }))}
      />
    </Section>
  );
}

export function CallSummary({ statement: { month, contract, rows, bundles } }: { statement: UsageStatement }) {
  const [t, locale] = [useTranslations(), useLocale()];
  const lines = rows.map(({ category, service, count, quantity, amount, basis }) => ({
    label: CATEGORY_NAMES[category][locale],
    caption: (
      <>
        {service === 'call' && `${t('portal.usage.count', { count })} · `}
        <BundleUsage service={service} quantity={quantity} />
        {!money(amount).isZero() && ` · ${t(`portal.basis.${basis}`)}`}
      </>
    ),
    amount,
  }));
  return (
    <div>
      <Title order={3}>{t('portal.bill.callsOf', { month: formatMonth(month, locale), contract })}</Title>
      <Receipt lines={lines} />
      {bundles.map(({ name, service, used }, index) => (
        <Caption key={index}>
          <span lang="pl">{name}</span>. {t('portal.usage.used')} <BundleUsage service={service} quantity={used} />
        </Caption>
      ))}
    </div>
  );
}
