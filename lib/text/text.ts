export const LOCALES = ['pl', 'en'] as const;
export type Locale = (typeof LOCALES)[number];

/** Words made by `lib/`: pages show the reader's language, the command line English, documents Polish. */
export type Text = Record<Locale, string>;

/** Builds both languages from one template, for text that is assembled from other texts. */
export function inBoth(write: (locale: Locale) => string): Text {
  return { pl: write('pl'), en: write('en') };
}

export function joined(parts: (Text | false | null | undefined)[], separator = ', '): Text {
  return inBoth((locale) => parts.flatMap((part) => (part && part[locale]) || []).join(separator));
}
