import type { Locale } from '@/lib/text/text';
import * as english from './messages/subjects';

export type Messages = typeof english;

async function importMessages(locale: Locale): Promise<Messages> {
  const subjects = Object.keys(english).map(async (subject) => {
    const file = (await import(`./messages/${locale}/${subject}.json`)) as { default: unknown };
    return [subject, file.default] as const;
  });
  return Object.fromEntries(await Promise.all(subjects)) as Messages;
}

const loaded: Partial<Record<Locale, Promise<Messages>>> = {};

export function loadMessages(locale: Locale): Promise<Messages> {
  return (loaded[locale] ??= importMessages(locale));
}
