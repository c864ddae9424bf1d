import { Group, Stack } from '@mantine/core';
import type { PortalVisit } from '@/app/_guard/portal';
import { ButtonLink } from '@/app/_ui/link';
import { Notice } from '@/app/_ui/status';
import { formatDate } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import { listBlocks } from '@/lib/portal/blocks';
import { MessageDialog } from '../help/message-dialog';

/** Of all contracts, or of one. */
export async function Blocks({ visit, contractId }: { visit: PortalVisit; contractId?: number }) {
  const { db, clock, locale, subscriberId, t } = visit;
  const blocks = await listBlocks(db, clock.today(), subscriberId);
  return blocks
    .filter((block) => contractId === undefined || block.contractId === contractId)
    .map(({ kind, cause, from, contract, reconnectionFee, ...block }) => (
      <Notice key={`${contract} ${kind} ${cause}`} tone={block.stopsAllCalls ? 'bad' : 'warning'}>
        <Stack gap={6}>
          <strong>{t(`portal.blocks.kinds.${kind}`, { contract, date: formatDate(from, locale) })}</strong>
          <div>
            {t(`portal.blocks.remedies.${cause}`)}{' '}
            {reconnectionFee?.gt(0) && `${t('portal.blocks.fee', { amount: formatMoney(reconnectionFee, locale) })} `}
            {block.stopsAllCalls && t('portal.blocks.emergency')}
          </div>
          <Group>
            {cause === 'premium_limit' ? (
              <ButtonLink href={`/portal/contracts/${block.contractId}/premium`} variant="default">
                {t('portal.blocks.changeLimit')}
              </ButtonLink>
            ) : (
              <MessageDialog topic="unblock" contractId={block.contractId} />
            )}
          </Group>
        </Stack>
      </Notice>
    ));
}
