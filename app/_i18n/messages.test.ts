import { readdirSync } from 'node:fs';
import { createTranslator } from 'next-intl';
import { expect, test } from 'vitest';
import { type Locale, LOCALES } from '@/lib/text/text';
import { chooseLocale } from './choose-locale';
import { loadMessages } from './load-messages';

function flatten(messages: object, prefix = ''): [key: string, message: string][] {
  return Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value] as [string, string]] : flatten(value, `${prefix}${key}.`),
  );
}

function argumentsOf(message: string): string[] {
  const names = [...message.matchAll(/(?<!(?:one|few|many|other|=\d+) )\{(\w+)[,}]/g)].map(([, name]) => name!);
  return [...new Set(names)].sort();
}

async function shapeOf(locale: Locale) {
  return Object.fromEntries(flatten(await loadMessages(locale)).map(([key, message]) => [key, argumentsOf(message)]));
}

test('both languages have the same keys, with the same arguments', async () => {
  expect(await shapeOf('pl')).toEqual(await shapeOf('en'));
});

test.each(LOCALES)('every %s file is a listed subject', async (locale) => {
  const files = readdirSync(new URL(`messages/${locale}`, import.meta.url));
  const subjects = Object.keys(await loadMessages(locale));
  expect(files.sort()).toEqual(subjects.map((subject) => `${subject}.json`).sort());
});

test.each(LOCALES)('every %s message can be formatted', async (locale) => {
  const messages = await loadMessages(locale);
  const faults: string[] = [];
  const t = createTranslator({ locale, messages, onError: ({ message }) => faults.push(message) });
  for (const [key, message] of flatten(messages)) {
    const values = Object.fromEntries(argumentsOf(message).map((name) => [name, 5]));
    const tags = Object.fromEntries([...message.matchAll(/<(\w+)>/g)].map(([, tag]) => [tag, String]));
    expect(t.markup(key as never, { ...values, ...tags } as never)).not.toBe('');
  }
  expect(faults).toEqual([]);
});

test('the language is the reader’s choice, then the browser’s, then Polish', () => {
  expect(chooseLocale('pl', 'en-GB,en;q=0.9')).toBe('pl');
  expect(chooseLocale(undefined, 'de-DE, en;q=0.8, pl;q=0.5')).toBe('en');
  expect(chooseLocale('../x', 'de')).toBe('pl');
  expect(chooseLocale(undefined, null)).toBe('pl');
});
