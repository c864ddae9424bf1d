import { randomBytes } from 'node:crypto';
import { getLocale, getTranslations } from 'next-intl/server';
import { isBusy } from '@/lib/db/busy';
import { log } from '@/lib/log/log';
import { isRefusal } from '@/lib/text/refusal';
import type { FormError } from './action-result';

/** A refusal is shown in its own words. Any other error is logged, and the reader gets only a code to find it by. */
export async function toFormErrors(error: unknown): Promise<FormError[]> {
  if (isRefusal(error)) {
    const locale = await getLocale();
    return error.problems.map(({ text, field, place }) => ({
      message: text[locale],
      field,
      place,
      isBusy: isBusy(error) || undefined,
    }));
  }
  const t = await getTranslations();
  const code = randomBytes(4).toString('hex');
  log.error({ err: error, code }, 'A request failed');
  return [{ message: t('ui.errors.fault', { code }) }];
}
