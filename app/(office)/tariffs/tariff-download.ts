import { download, downloadCsv } from '@/app/_guard/download';
import { found } from '@/app/_guard/found';
import { writeDeckFile } from '@/lib/rate-decks/write-deck-file';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { writeTariff } from '@/lib/tariffs/write-tariff';
import type { Locale } from '@/lib/text/text';

export function downloadYaml(text: string, name: string): Response {
  return download(text, `${name}.yaml`, 'application/yaml; charset=utf-8');
}

/** The tariff file, or with `?deck=` one of its decks. */
export function downloadTariff(tariff: Tariff, request: Request, locale: Locale): Response {
  const deckId = new URL(request.url).searchParams.get('deck');
  if (deckId === null) return downloadYaml(writeTariff(tariff), `${tariff.id}-${tariff.validFrom}`);
  return downloadCsv(writeDeckFile(found(tariff.decks.find(({ id }) => id === deckId)), locale));
}
