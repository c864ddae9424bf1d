'use client';

import { NextIntlClientProvider } from 'next-intl';
import { type ReactNode, use } from 'react';
import { WARSAW } from '@/lib/calendar/zone';
import type { Locale } from '@/lib/text/text';
import { loadMessages } from './load-messages';

/** The browser loads the messages as a script, which it keeps. Sent with each page, they would be half its weight. */
export function MessagesProvider({ locale, children }: { locale: Locale; children: ReactNode }) {
  return (
    <NextIntlClientProvider locale={locale} timeZone={WARSAW.name} messages={use(loadMessages(locale))}>
      {children}
    </NextIntlClientProvider>
  );
}
