import type { Context } from '@/lib/audit/context';
import { recordAudit } from '@/lib/audit/record-audit';
import { covers, lastDayOf, monthOf } from '@/lib/calendar/dates';
import { insertRows } from '@/lib/db/bulk';
import type { Transaction } from '@/lib/db/client';
import { fromDbPeriod } from '@/lib/db/columns';
import { queueMail } from '@/lib/delivery/queue-mail';
import { sendLetter } from '@/lib/delivery/send-letter';
import { toAmount } from '@/lib/money/money';
import { type ImmediateRestriction, imposeAtOnce } from '@/lib/restrictions/impose-at-once';
import { getSeller } from '@/lib/settings/seller';
import type { Breach } from './breach';
import type { LimitSettings } from './limit-settings';
import { type Alert, describeAlert, letterAbout, mailToStaff } from './limit-wording';

function restrictionFor({ contractId, subscriberId, kind: cause, month }: Alert): ImmediateRestriction {
  return cause === 'premium_limit'
    ? { contractId, subscriberId, cause, kind: 'premium_barred', until: lastDayOf(month) }
    : { contractId, subscriberId, cause, kind: 'outgoing_blocked', until: null };
}

/** A burst is only a suspicion, so staff look at it first unless it has stopped the subscriber's calls. */
function concernsSubscriber({ kind, outcome }: Alert): boolean {
  return outcome === 'blocked' || (outcome === 'notified' && kind !== 'burst');
}

/** Records each breach, blocks where the settings say so, and tells the subscriber and staff. */
export async function raiseAlerts(
  tx: Transaction,
  context: Context,
  breaches: Breach[],
  settings: LimitSettings,
): Promise<void> {
  if (breaches.length === 0) return;
  const [today, raisedAt] = [context.clock.today(), context.clock.now()];
  const rows = await tx.contract.findMany({ where: { id: { in: breaches.map(({ contractId }) => contractId) } } });
  const contracts = new Map(rows.map((contract) => [contract.id, contract]));
  const alerts = breaches.flatMap((breach): Alert[] => {
    const contract = contracts.get(breach.contractId);
    if (!contract) return [];
    const isInService = covers(fromDbPeriod({ from: contract.start, until: contract.end }), today);
    const action = settings[breach.kind] === 'block' ? 'blocked' : 'notified';
    const outcome = isInService && breach.month === monthOf(today) ? action : 'late';
    return [{ ...breach, outcome, contractRef: contract.ref, subscriberId: contract.subscriberId }];
  });

  await insertRows(
    tx,
    'LimitAlert',
    alerts.map(({ contractId, kind, month, spent, limit, reachedAt, outcome }) => {
      return { contractId, kind, month, spent: toAmount(spent), limit: toAmount(limit), reachedAt, outcome, raisedAt };
    }),
  );
  await recordAudit(
    tx,
    context,
    alerts.map((alert) => {
      const { subscriberId, contractId } = alert;
      return { action: 'limit.reached', summary: describeAlert(alert), subscriberId, contractId };
    }),
  );
  await imposeAtOnce(tx, context, alerts.filter(({ outcome }) => outcome === 'blocked').map(restrictionFor));

  const seller = await getSeller(tx);
  for (const alert of alerts.filter(concernsSubscriber)) {
    await sendLetter(tx, context, { subscriberId: alert.subscriberId, ...letterAbout(alert, seller) });
  }
  if (settings.staffEmail) await queueMail(tx, context, { to: settings.staffEmail, ...mailToStaff(alerts) });
}
