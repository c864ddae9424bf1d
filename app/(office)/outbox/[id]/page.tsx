import { Text } from '@mantine/core';
import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Facts } from '@/app/_ui/facts';
import { DownloadLink, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { formatInstant } from '@/lib/calendar/zone';
import { listEnclosures } from '@/lib/delivery/enclosures';
import { findMail } from '@/lib/delivery/list-mail';
import { findMailServer } from '@/lib/delivery/mail-server';
import { MailStatus } from '../mail-status';
import { NoServerNotice } from '../no-server-notice';
import { MailButtons } from './mail-buttons';

export default guardedPage('documents.send', async ({ db, clock, locale, t, user, params }) => {
  const mail = found(await findMail(db, pathId(params.id)));
  const { id, subscriber, documentId, printoutId, reason } = mail;
  const enclosures = (await listEnclosures(db, clock.today(), mail)).map(({ name }, position) => (
    <div key={position}>
      <DownloadLink href={`/outbox/${id}/attachments/${position}`}>{name}</DownloadLink>
    </div>
  ));
  const lacksServer = mail.channel === 'email' && mail.status === 'waiting' && !(await findMailServer(db));
  const moment = (at: Date | null) => at && formatInstant(at, locale);
  const link = (href: string, label: string) => <Link href={href}>{label}</Link>;
  return (
    <>
      <PageHeader title={mail.subject} parent={{ href: '/outbox', label: t('outbox.title') }}>
        <MailButtons mail={mail} />
      </PageHeader>
      {reason && <Notice tone={mail.status === 'failed' ? 'bad' : 'warning'}>{reason[locale]}</Notice>}
      {lacksServer && <NoServerNotice visit={{ t, user }} />}
      {mail.status === 'held' && <Notice tone="info">{t('outbox.heldHelp')}</Notice>}
      <Columns>
        <Section title={t('outbox.message')}>
          <Text lang="pl" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
            {mail.text}
          </Text>
        </Section>
        <Section title={t('outbox.details')}>
          <Facts
            facts={[
              [t('ui.status'), <MailStatus key="status" mail={mail} />],
              [t('outbox.channel'), t(`outbox.channels.${mail.channel}`)],
              [t('outbox.to'), mail.to],
              [t('outbox.subscriber'), subscriber && link(`/subscribers/${subscriber.id}`, subscriber.name)],
              [t('outbox.document'), documentId && link(`/invoices/${documentId}`, mail.subject)],
              [t('outbox.printout'), printoutId && link(`/outbox/printouts/${printoutId}`, t('outbox.show'))],
              [t('outbox.attachments'), enclosures.length > 0 && enclosures],
              [t('outbox.createdAt'), moment(mail.createdAt)],
              [t('outbox.attempts'), mail.attempts > 0 && mail.attempts],
              [t('outbox.nextAttemptAt'), moment(mail.nextAttemptAt)],
              [t('outbox.sentAt'), moment(mail.sentAt)],
            ]}
          />
        </Section>
      </Columns>
    </>
  );
});
