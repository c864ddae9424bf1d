import type { Locale } from '@/lib/text/text';
import type * as english from './messages/en';

export type Messages = typeof english;

const IMPORTS: Record<Locale, () => Promise<Messages>> = {
  en: () => import('./messages/en'),
  pl: () => import('./messages/pl'),
};

const loaded: Partial<Record<Locale, Promise<Messages>>> = {};

export function loadMessages(locale: Locale): Promise<Messages> {
  return (loaded[locale] ??= IMPORTS[locale]().then((subjects) => ({ ...subjects })));
}
