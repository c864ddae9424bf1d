import { useLocale, useTranslations } from 'next-intl';
import { DownloadLink, Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import { Day, Money } from '@/app/_ui/values';
import type { ListedNotice } from '@/lib/dunning/list-notices';
import { NOTICE_NAMES } from '@/lib/dunning/notice-wording';
import { MailStatus } from '../outbox/mail-status';

export function NoticesTable({
  notices,
  linksToOutbox,
  withSubscriber = false,
}: {
  notices: ListedNotice[];
  linksToOutbox: boolean;
  withSubscriber?: boolean;
}) {
  const [t, locale] = [useTranslations('dunning'), useLocale()];
  return (
    <Table
      label={t('pages.notices')}
      rows={notices}
      empty={t('notices.none')}
      columns={[
        {
          header: t('notices.number'),
          cell: ({ id, number }) => <DownloadLink href={`/dunning/notices/${id}/pdf`}>{number}</DownloadLink>,
        },
        { header: t('notices.kind'), cell: ({ kind }) => NOTICE_NAMES[kind][locale] },
        withSubscriber && {
          header: t('subscriber'),
          cell: ({ subscriber: { id, name } }) => <Link href={`/subscribers/${id}?tab=dunning`}>{name}</Link>,
        },
        { header: t('notices.issuedOn'), cell: ({ issuedOn }) => <Day value={issuedOn} /> },
        { header: t('deadline'), cell: ({ deadline }) => deadline && <Day value={deadline} /> },
        { header: t('amount'), numeric: true, cell: ({ amount }) => <Money value={amount} /> },
        {
          header: t('notices.delivery'),
          cell: ({ mail }) =>
            mail && (
              <>
                {linksToOutbox ? (
                  <Link href={`/outbox/${mail.id}`}>{t(`notices.${mail.channel}`)}</Link>
                ) : (
                  t(`notices.${mail.channel}`)
                )}{' '}
                <MailStatus mail={mail} />
              </>
            ),
        },
      ]}
    />
  );
}
