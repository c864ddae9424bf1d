import { Text, Title } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Section } from '@/app/_ui/section';
import { BundleUsage, Days } from '@/app/_ui/values';
import { formatMonth } from '@/lib/calendar/dates';
import type { IssuedLine, UsageStatement } from '@/lib/documents/document';
import { money } from '@/lib/money/money';
import type { ExplainedBill } from '@/lib/portal/explain-bill';
import { CATEGORY_NAMES } from '@/lib/tariffs/category-names';
import { Caption } from '../../_parts/rows';
import { Receipt } from '../../_parts/receipt';
import { LineName, type Translated } from './line-name';

const daysOf = ({ from, until }: IssuedLine) => from && <Days from={from} until={until ?? from} />;

const shareTheirDays = (lines: IssuedLine[]) => new Set(lines.map(({ from, until }) => `${from} ${until}`)).size === 1;

export function Breakdown({ bill: { document, parts }, glossary }: Translated & { bill: ExplainedBill }) {
  const t = useTranslations('portal');
  const { contracts, corrected, vatBasis, net, vat, gross } = document;
  const addsVat = vatBasis === 'net' && document.kind !== 'debit_note';

  const toLine = (line: IssuedLine, lines: IssuedLine[]) => {
    const contract = contracts.length > 1 && contracts.find(({ id }) => id === line.contractId)?.ref;
    const days = !shareTheirDays(lines) && daysOf(line);
    return {
      label: <LineName line={line} glossary={glossary} />,
      caption: (days || contract) && (
        <>
          {days} {contract && t('contracts.named', { ref: contract })}
        </>
      ),
      amount: line.amount,
    };
  };

  return (
    <Section title={t(corrected ? 'bill.whatChanged' : 'bill.whatFor')}>
      {corrected && <Text>{t('bill.corrects', { number: corrected.number, reason: corrected.reason })}</Text>}
      {parts.map(({ part, lines }) => (
        <div key={part}>
          <Title order={3}>{t(`bill.parts.${part}`)}</Title>
          {lines[0] && shareTheirDays(lines) && daysOf(lines[0])}
          {document.billingMonth && !corrected && part !== 'other' && <Caption>{t(`bill.partHelp.${part}`)}</Caption>}
          <Receipt lines={lines.map((line) => toLine(line, lines))} />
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

export function CallSummary({ statement, glossary }: Translated & { statement: UsageStatement }) {
  const { month, contract, rows, bundles } = statement;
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
          {glossary?.(name)?.en ?? <span lang="pl">{name}</span>}. {t('portal.usage.used')}{' '}
          <BundleUsage service={service} quantity={used} />
        </Caption>
      ))}
    </div>
  );
}
