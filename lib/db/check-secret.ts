import { createHmac } from 'node:crypto';
import { secret } from '@/lib/config/environment';
import { log } from '@/lib/log/log';
import type { Db } from './client';

export const FINGERPRINT_SETTING = 'secret-fingerprint';

const WARNING =
  'IMPULS_SECRET differs from the one that this database is used with. Sign-ins will not carry over between ' +
  'servers, and stored passwords and keys cannot be read. Give every process the same IMPULS_SECRET; if you changed ' +
  'it on purpose, start once with --new-secret.';

/** The first server or worker leaves its secret's fingerprint in the database, and one with another secret says so. */
export async function checkSecret(db: Db, { isNew = false } = {}): Promise<void> {
  const key = FINGERPRINT_SETTING;
  const value = createHmac('sha256', secret()).update(key).digest('hex').slice(0, 16);
  await db.setting.createMany({ data: { key, value }, skipDuplicates: true });
  if (isNew) await db.setting.update({ where: { key }, data: { value } });
  if ((await db.setting.findUnique({ where: { key } }))?.value !== value) log.error(WARNING);
}
