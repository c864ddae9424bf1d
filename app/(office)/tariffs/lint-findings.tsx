import { Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Notice, StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { LINT_STATUSES, type LintFinding } from '@/lib/tariffs/lint/lint-tariff';

const TONES = { error: 'bad', open: 'warning', settled: 'good' } as const;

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
          findings.some(({ settlement }) => settlement) && {
            header: t('settlement'),
            cell: ({ settlement }) => settlement?.[locale],
          },
        ]}
      />
    </>
  );
}
