import { Group } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { Visit } from '@/app/_guard/admit';
import { Facts } from '@/app/_ui/facts';
import { KeepRefreshing } from '@/app/_ui/keep-refreshing';
import { DownloadLink } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { Day, Words } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import type { IssuedDocument } from '@/lib/documents/document';
import { findKsefDetails, type KsefDetails } from '@/lib/ksef/find-ksef-details';
import { numberedOn } from '@/lib/ksef/ksef-number';
import { DocumentActions } from './document-actions';
import { Deadline, KsefBadge, OutageNotice } from './status';

function Explanation({ details }: { details: KsefDetails }) {
  const t = useTranslations('ksef');
  const { status, reason, failureKind, isOn, awaitsOriginal, mayHandOver } = details;
  if (status === 'rejected' && reason) {
    return (
      <Notice tone="bad">
        <strong>
          <Words value={reason} />
        </strong>
        <div>{t(`cures.${failureKind ?? 'other'}`)}</div>
      </Notice>
    );
  }
  if (status === 'outside' || status === 'accepted') return null;
  if (!isOn) return <Notice tone="warning">{t('documentWhileOff')}</Notice>;
  if (awaitsOriginal) return <Notice tone="warning">{t('awaitsOriginalHelp')}</Notice>;
  return !mayHandOver && <Notice tone="info">{t('notForBuyerYet')}</Notice>;
}

/** For the page of an invoice or a correction. */
export async function KsefSection({ visit, document }: { visit: Visit<'office.view'>; document: IssuedDocument }) {
  if (document.kind === 'debit_note') return null;
  const { db, clock, user, t } = visit;
  const details = await findKsefDetails(db, document.id);
  const { status, ksefNumber, deadline, reason, outage, upo } = details;
  const maySend = can(user, 'documents.send');
  const isUnderway = (status === 'queued' || status === 'sending') && !details.awaitsOriginal;
  const mode = details.isTechnicalCorrection
    ? 'technical'
    : details.isOffline
      ? (details.issuedDuring ?? 'offline')
      : 'online';
  const link = (file: 'xml' | 'upo') => (
    <DownloadLink href={`/invoices/${document.id}/${file}`}>{t(`ksef.download.${file}`)}</DownloadLink>
  );
  return (
    <Section title={t('ksef.title')}>
      <Explanation details={details} />
      {outage && isUnderway && <OutageNotice outage={outage} maySend={maySend} />}
      <Facts
        facts={[
          [t('ksef.status'), <KsefBadge key="status" state={details} />],
          [t('ksef.number'), ksefNumber],
          [t('ksef.numberedOn'), ksefNumber && <Day value={numberedOn(ksefNumber)} />],
          [
            t('ksef.mode'),
            status !== 'outside' &&
              status !== 'unsent' &&
              t(`ksef.modes.${details.isRecordedByStaff ? 'other' : mode}`),
          ],
          [t('ksef.deadline'), deadline && <Deadline deadline={deadline} today={clock.today()} />],
          [t('ksef.reason'), status === 'outside' && reason && <Words value={reason} />],
          [t('ksef.file'), !details.awaitsOriginal && link('xml')],
          [t('ksef.upo'), upo === 'stored' ? link('upo') : upo === 'awaited' && t('ksef.upoAwaited')],
        ]}
      />
      {maySend && (
        <Group gap="xs">
          <DocumentActions documentId={document.id} details={details} />
        </Group>
      )}
      {details.isOn && isUnderway && <KeepRefreshing />}
    </Section>
  );
}
