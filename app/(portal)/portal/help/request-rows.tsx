import { Group, Paper } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { ActionButton } from '@/app/_ui/form/action-button';
import { RequestStatusBadge } from '@/app/_ui/request-status';
import { TypedText } from '@/app/_ui/typed-text';
import { formatDate } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import type { ListedRequest } from '@/lib/requests/list-requests';
import { Caption, Row, Rows } from '../_parts/rows';
import { withdraw } from './actions';

export function Answer({ children }: { children: string }) {
  const t = useTranslations('portal.help');
  return (
    <Paper bg="gray.1" p="sm">
      <Caption>{t('answer')}</Caption>
      <TypedText>{children}</TypedText>
    </Paper>
  );
}

export function RequestRows({ requests, isBrief = false }: { requests: ListedRequest[]; isBrief?: boolean }) {
  const [t, locale] = [useTranslations('portal'), useLocale()];
  return (
    <Rows empty={t('help.noRequests')}>
      {requests.map(({ id, subject, contract, createdAt, status, message, answer }) => (
        <Row
          key={id}
          href={isBrief ? '/portal/help' : undefined}
          title={subject[locale]}
          caption={[
            formatDate(warsawDate(createdAt.getTime()), locale),
            contract && t('contracts.named', { ref: contract.ref }),
          ]
            .filter(Boolean)
            .join(' · ')}
          trailing={<RequestStatusBadge status={status} />}
        >
          {!isBrief && (message || answer || status === 'waiting') && (
            <>
              {message && <TypedText>{message}</TypedText>}
              {answer && <Answer>{answer}</Answer>}
              {status === 'waiting' && (
                <Group>
                  <ActionButton action={withdraw} fixed={{ id }}>
                    {t('help.withdraw')}
                  </ActionButton>
                </Group>
              )}
            </>
          )}
        </Row>
      ))}
    </Rows>
  );
}
