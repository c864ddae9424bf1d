import { Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { Figures } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { Count, Money } from '@/app/_ui/values';
import type { UndoPlan } from '@/lib/call-imports/undo/plan-undo';

export function UndoPreview({ plan }: { plan: UndoPlan }) {
  const t = useTranslations('imports.undo');
  const { calls, contractIds, charges, decidedByHand, repeatedBy } = plan;
  return (
    <>
      <Figures
        figures={[
          [t('calls'), <Count key="calls" value={calls} />],
          [t('contracts'), <Count key="contracts" value={contractIds.length} />],
          [t('net'), (!charges.net.isZero() || charges.gross.isZero()) && <Money key="net" value={charges.net} />],
          [t('gross'), !charges.gross.isZero() && <Money key="gross" value={charges.gross} />],
        ]}
      />
      {contractIds.length > 0 && <Text c="dimmed">{t('bundles')}</Text>}
      {decidedByHand > 0 && <Notice tone="warning">{t('byHand', { count: decidedByHand })}</Notice>}
      {repeatedBy.length > 0 && (
        <Notice tone="warning">
          {t('repeatedBy')}
          {repeatedBy.map(({ id, fileName, duplicates }) => (
            <div key={id}>
              <Link href={`/imports/${id}`}>{fileName}</Link> ({t('duplicates', { count: duplicates })})
            </div>
          ))}
        </Notice>
      )}
    </>
  );
}
