import { Group } from '@mantine/core';
import type { Visit } from '@/app/_guard/admit';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { LongTextField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { RequestStatusBadge } from '@/app/_ui/request-status';
import { Notice } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { TypedText } from '@/app/_ui/typed-text';
import { Instant } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { frozenMonths } from '@/lib/calls/frozen-months';
import type { ListedRequest } from '@/lib/requests/list-requests';
import { NEEDED_TO_CARRY_OUT } from '@/lib/requests/request';
import { ItemisedLinks } from '../calls/itemised/itemised-links';
import { carryOut, decline, previewCarryingOut } from './actions';

const CHARGED = ['pack', 'sender_id', 'itemised_bill'];

/** Where the agent does what closing the request does not. */
function workPageOf({ kind, subscriberId, contractId }: ListedRequest): string | null {
  if (kind === 'details') return `/subscribers/${subscriberId}/edit`;
  if (kind === 'plan_change' && contractId) return `/contracts/${contractId}/annex`;
  return kind === 'unblock' ? `/subscribers/${subscriberId}?tab=dunning` : null;
}

interface Props {
  visit: Visit<'office.view'>;
  requests: ListedRequest[];
  withSubscriber?: boolean;
}

export async function RequestsTable({ visit: { db, locale, t, user }, requests, withSubscriber = false }: Props) {
  const frozen = await frozenMonths(db);
  const answerField = (
    <LongTextField name="answer" label={t('requests.answer')} description={t('requests.answerHelp')} />
  );

  function decisions(request: ListedRequest) {
    const { id, kind, subject, message } = request;
    const workPage = workPageOf(request);
    const shared = { title: subject[locale], fixed: { id }, button: { size: 'compact-sm' } };
    return (
      <Group gap="xs" justify="flex-end" wrap="nowrap">
        {can(user, NEEDED_TO_CARRY_OUT[kind]) && (
          <DialogForm
            {...shared}
            label={t('requests.carryOut')}
            preview={CHARGED.includes(kind) ? previewCarryingOut : undefined}
            action={carryOut}
            submit={t('requests.confirm')}
            done={t('requests.closed')}
          >
            {message && <TypedText>{message}</TypedText>}
            <Notice tone="info">
              {t(`requests.steps.${kind}`)}{' '}
              {workPage && (
                <Link href={workPage} target="_blank">
                  {t('requests.openPage')}
                </Link>
              )}
            </Notice>
            {answerField}
          </DialogForm>
        )}
        <DialogForm
          {...shared}
          label={t('requests.decline')}
          action={decline}
          submit={t('requests.decline')}
          done={t('requests.closed')}
          danger
        >
          {answerField}
        </DialogForm>
      </Group>
    );
  }

  function matter({ kind, item, subject, subscriberId, message, answer }: ListedRequest) {
    return (
      <>
        <strong>{subject[locale]}</strong>{' '}
        {kind === 'itemised_bill' && item && <ItemisedLinks subscriberId={subscriberId} month={item} frozen={frozen} />}
        {message && <TypedText>{message}</TypedText>}
        {answer && <TypedText>{t('requests.answered', { answer })}</TypedText>}
      </>
    );
  }

  return (
    <Table
      label={t('requests.title')}
      rows={requests}
      rowKey={({ id }) => id}
      empty={t('requests.none')}
      columns={[
        { header: t('ui.work.startedAt'), cell: ({ createdAt }) => <Instant value={createdAt} /> },
        withSubscriber && {
          header: t('subscribers.one'),
          cell: ({ subscriber }) => <Link href={`/subscribers/${subscriber.id}`}>{subscriber.name}</Link>,
        },
        {
          header: t('contracts.one'),
          cell: ({ contract, contractId }) => contract && <Link href={`/contracts/${contractId}`}>{contract.ref}</Link>,
        },
        { header: t('requests.matter'), cell: matter },
        {
          header: t('ui.status'),
          numeric: true,
          cell: (request) =>
            request.status === 'waiting' && can(user, 'complaints.handle') ? (
              decisions(request)
            ) : (
              <RequestStatusBadge status={request.status} />
            ),
        },
      ]}
    />
  );
}
