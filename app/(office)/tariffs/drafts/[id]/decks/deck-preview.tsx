import { Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { Figures } from '@/app/_ui/facts';
import { RejectedRows } from '@/app/_ui/rejected-rows';
import { Notice } from '@/app/_ui/status';
import { Count } from '@/app/_ui/values';
import { Warnings } from '@/app/_ui/warnings';
import { rateItem } from '@/lib/price-list/rate-items';
import type { previewDeck } from '@/lib/tariff-drafts/attach-deck';
import { rateOfRow } from '@/lib/tariffs/deck-rows';
import { PriceTable } from '../../../price-table';

const SAMPLE_ROWS = 8;

export function DeckPreview({
  preview,
  rejectedHref,
}: {
  preview: Awaited<ReturnType<typeof previewDeck>>;
  rejectedHref: string;
}) {
  const t = useTranslations();
  const { tariff, deck, rows, rejected, replaced, warnings, canAttach } = preview;
  const sample = rows.slice(0, SAMPLE_ROWS).map((row) => rateItem(tariff, deck.vatPercent, rateOfRow(deck, row)));
  return (
    <>
      <Figures
        figures={[
          [t('tariffDrafts.decks.rows'), <Count key="rows" value={rows.length} />],
          [t('tariffDrafts.decks.rejected'), <Count key="rejected" value={rejected.length} />],
          [t('tariffDrafts.decks.basis'), t(`ui.basis.${deck.basis}`)],
        ]}
      />
      {replaced && <Notice tone="info">{t('tariffDrafts.decks.replaces', { name: replaced.name })}</Notice>}
      <Warnings warnings={warnings} />
      {rejected.length > 0 && (
        <>
          <Notice tone={canAttach ? 'warning' : 'bad'}>
            {t(canAttach ? 'tariffDrafts.decks.skipping' : 'tariffDrafts.decks.mendRows')}
          </Notice>
          <RejectedRows rows={rejected} href={rejectedHref} />
        </>
      )}
      {sample.length > 0 && (
        <>
          <Text c="dimmed">{t('tariffDrafts.decks.sample')}</Text>
          <PriceTable label={deck.name} items={sample} />
        </>
      )}
    </>
  );
}
