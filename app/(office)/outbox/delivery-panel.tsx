import { Group, Text } from '@mantine/core';
import type { Visit } from '@/app/_guard/admit';
import { type Fact, Figures } from '@/app/_ui/facts';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { CheckboxField } from '@/app/_ui/form/fields';
import { KeepRefreshing } from '@/app/_ui/keep-refreshing';
import { ButtonLink, Link } from '@/app/_ui/link';
import { Count } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import type { DeliveryScope } from '@/lib/delivery/delivery-scope';
import { loadDeliveryStatus } from '@/lib/delivery/delivery-status';
import { listOpenPrintouts } from '@/lib/delivery/list-printouts';
import { printLetters, sendDocuments } from './actions';
import { NoServerNotice } from './no-server-notice';

interface Props {
  visit: Pick<Visit<'office.view'>, 'db' | 't' | 'user'>;
  /** The documents of a month's bill runs, or of one run. Without it, the whole outbox. */
  scope?: Pick<DeliveryScope, 'month' | 'billRunId'>;
}

/** How far delivery has come, with the buttons that send and print. It goes inside a `Section`. */
export async function DeliveryPanel({ visit: { db, t, user }, scope = {} }: Props) {
  const [status, printouts] = await Promise.all([loadDeliveryStatus(db, scope), listOpenPrintouts(db, scope)]);
  const { unsent, toBePrinted, isSending, hasMailServer, counts } = status;
  const { email, post } = counts;
  const maySend = can(user, 'documents.send');
  const fixed = Object.fromEntries(Object.entries(scope).map(([name, value]) => [name, String(value)]));

  const figure = (label: string, count: number, filters: Record<string, string>): Fact => {
    const href = `/outbox?${new URLSearchParams({ ...fixed, ...filters }).toString()}`;
    const shown = <Count value={count} />;
    return [label, count > 0 && (maySend ? <Link href={href}>{shown}</Link> : shown)];
  };
  const figures: Fact[] = [
    [t('outbox.figures.unsent'), unsent > 0 && <Count value={unsent} />],
    figure(t('outbox.figures.held'), email.held + post.held, { status: 'held' }),
    figure(t('outbox.figures.waiting'), email.waiting, { status: 'waiting', channel: 'email' }),
    figure(t('outbox.figures.sent'), email.sent, { status: 'sent', channel: 'email' }),
    figure(t('outbox.figures.toPost'), post.waiting, { status: 'waiting', channel: 'post' }),
    figure(t('outbox.figures.posted'), post.sent, { status: 'sent', channel: 'post' }),
    figure(t('outbox.figures.failed'), email.failed + post.failed, { status: 'failed' }),
    figure(t('outbox.figures.cancelled'), email.cancelled + post.cancelled, { status: 'cancelled' }),
  ];
  if (figures.every(([, value]) => value === false)) return <Text c="dimmed">{t('outbox.nothingToSend')}</Text>;

  return (
    <>
      <Figures figures={figures} />
      {!hasMailServer && email.waiting > 0 && <NoServerNotice visit={{ t, user }} />}
      {maySend && (unsent > 0 || toBePrinted > 0 || printouts.length > 0) && (
        <Group gap="xs">
          {unsent > 0 && (
            <DialogForm
              label={t('outbox.send')}
              button={{ variant: 'filled' }}
              action={sendDocuments}
              fixed={fixed}
              submit={t('outbox.sendNow')}
              done={t('outbox.queued')}
            >
              <Text>{t('outbox.sendHelp', { count: unsent })}</Text>
            </DialogForm>
          )}
          {toBePrinted > 0 && (
            <DialogForm label={t('outbox.print')} action={printLetters} fixed={fixed} submit={t('outbox.makePdf')}>
              <Text>{t('outbox.printHelp', { count: toBePrinted })}</Text>
              <CheckboxField name="twoSided" label={t('outbox.twoSided')} description={t('outbox.twoSidedHelp')} />
            </DialogForm>
          )}
          {printouts.map(({ id, letters }) => (
            <ButtonLink key={id} href={`/outbox/printouts/${id}`} variant="default">
              {t('outbox.openPrintout', { count: letters })}
            </ButtonLink>
          ))}
        </Group>
      )}
      {isSending && <KeepRefreshing />}
    </>
  );
}
