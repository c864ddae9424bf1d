import type { ReactNode } from 'react';
import type { Translate } from '@/app/_i18n/types';
import { DownloadLink } from '@/app/_ui/link';
import type { ContractSummary } from '@/lib/signing/summary/contract-summary';
import { renderSummaryPdf, summaryFileName } from '@/lib/signing/summary/render-summary-pdf';

/** The summary is owed before signing, when nothing is stored yet, so the link itself holds the file. */
export async function draftSummaryLink(summary: ContractSummary, t: Translate): Promise<ReactNode> {
  const pdf = await renderSummaryPdf(summary, { isDraft: true });
  return (
    <div>
      <DownloadLink
        href={`data:application/pdf;base64,${pdf.toString('base64')}`}
        download={`Projekt-${summaryFileName(summary)}`}
      >
        {t('signing.draftSummary')}
      </DownloadLink>
    </div>
  );
}
