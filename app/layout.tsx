import '@mantine/core/styles.layer.css';
import '@mantine/notifications/styles.layer.css';
import './_frame/global.css';
import { mantineHtmlProps } from '@mantine/core';
import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Providers } from './_frame/providers';
import { MessagesProvider } from './_i18n/messages-provider';

export const dynamic = 'force-dynamic';

export default async function RootLayout({ children }: { children: ReactNode }) {
  const locale = await getLocale();
  return (
    <html lang={locale} {...mantineHtmlProps}>
      <body>
        <MessagesProvider locale={locale}>
          <Providers>{children}</Providers>
        </MessagesProvider>
      </body>
    </html>
  );
}
