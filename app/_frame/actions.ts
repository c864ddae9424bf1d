'use server';

import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import { endSession } from '@/app/_guard/session';
import { LOCALE_COOKIE } from '@/app/_i18n/choose-locale';
import { isServedOverHttps } from '@/lib/config/public-address';
import { LOCALES } from '@/lib/text/text';

const YEAR_SECONDS = 365 * 86_400;

export const switchLanguage = guardedAction('public', z.object({ locale: z.enum(LOCALES) }), async ({ locale }) => {
  const secure = isServedOverHttps();
  (await cookies()).set(LOCALE_COOKIE, locale, { maxAge: YEAR_SECONDS, sameSite: 'lax', httpOnly: true, secure });
});

export const signOut = guardedAction('public', z.object({}), async () => {
  await endSession();
  redirect('/sign-in');
});
