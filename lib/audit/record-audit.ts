import { insertRows } from '@/lib/db/bulk';
import type { Transaction } from '@/lib/db/client';
import type { Text } from '@/lib/text/text';
import type { Context } from './context';

export interface AuditEvent {
  /** Such as `contract.signed`. */
  action: string;
  summary: Text;
  subscriberId?: number;
  contractId?: number;
  before?: object;
  after?: object;
}

const SECRET_FIELD = /^(password|\w*(passwordHash|keyHash|tokenHash|secret|token|signInKey)|pesel)$/i;

/** The trail cannot be mended, so a secret that is passed with a whole row is dropped here. */
function withoutSecrets(side: object | undefined): unknown {
  const drop = (field: string, value: unknown) => (SECRET_FIELD.test(field) ? undefined : value);
  return side && JSON.parse(JSON.stringify(side, drop));
}

/** Takes the transaction of the change itself, so that neither exists without the other. */
export async function recordAudit(
  tx: Transaction,
  { actor, clock }: Context,
  events: AuditEvent | AuditEvent[],
): Promise<void> {
  const at = clock.now();
  const rows = [events].flat().map(({ action, summary, subscriberId, contractId, before, after }) => {
    const sides = { before: withoutSecrets(before), after: withoutSecrets(after) };
    return { at, actor: actor.name, userId: actor.userId, action, summary, subscriberId, contractId, ...sides };
  });
  await insertRows(tx, 'AuditEntry', rows);
}
