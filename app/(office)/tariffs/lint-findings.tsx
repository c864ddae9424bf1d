import { Code, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Notice, StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { LINT_STATUSES, type LintFinding } from '@/lib/tariffs/lint/lint-tariff';
import { settlementEntry } from '@/lib/tariffs/lint/settlement-entry';

const TONES = { error: 'bad', open: 'warning', settled: 'good' } as const;

/** Only a tariff that is read from a file, as a draft is, can be given a settlement. */
function HowToSettle({ finding }: { finding: LintFinding }) {
  const t = useTranslations('lint');
  const entry = finding.place && settlementEntry(finding);
  if (!entry) return null;
  return (
    <details>
      <summary>{t('howToSettle')}</summary>
      <Text size="sm">{t('addEntry')}</Text>
      <Code>{entry}</Code>
    </details>
  );
}

/** What `lintTariff` found, and how each finding was settled. */
export function LintFindings({ findings }: { findings: LintFinding[] }) {
  const [t, locale] = [useTranslations('lint'), useLocale()];
  if (findings.length === 0) return <Notice tone="good">{t('clean')}</Notice>;
  const count = (status: LintFinding['status']) => findings.filter((finding) => finding.status === status).length;
  const worst = LINT_STATUSES.find((status) => count(status) > 0) ?? 'settled';
  return (
    <>
      <Notice tone={TONES[worst]}>{t(`summary.${worst}`, { count: count(worst) })}</Notice>
      <Table
        label={t('title')}
        rows={findings}
        columns={[
          {
            header: t('state'),
            cell: ({ status }) => <StatusBadge tone={TONES[status]}>{t(`status.${status}`)}</StatusBadge>,
          },
          {
            header: t('subject'),
            cell: ({ subject, at, row, place }) => (
              <>
                {subject?.[locale] ?? at}
                <Text size="xs" c="dimmed">
                  {[row && t('row', { row }), place].filter(Boolean).join(' · ')}
                </Text>
              </>
            ),
          },
          { header: t('finding'), cell: ({ text }) => text[locale] },
          {
            header: t('settlement'),
            cell: (finding) => finding.settlement?.[locale] ?? <HowToSettle finding={finding} />,
          },
        ]}
      />
    </>
  );
}
