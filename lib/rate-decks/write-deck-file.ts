import { guardCell } from '@/lib/files/cause-column';
import { BYTE_ORDER_MARK, semicolonLine } from '@/lib/files/write-csv';
import { matchOf, rowsOf } from '@/lib/tariffs/deck-rows';
import type { Deck } from '@/lib/tariffs/schema/deck';
import type { Locale } from '@/lib/text/text';

const WORDS = {
  pl: {
    titles: (basis: string) => [
      'Prefiks',
      'Kraj',
      'Typ',
      'Nazwa',
      `Cena ${basis}`,
      'Za',
      'Pierwsza jednostka',
      'Taktowanie',
      `Inicjacja ${basis}`,
    ],
    ...{ net: 'netto', gross: 'brutto', mobile: 'komórkowe', call: 'połączenie', minute: 'minutę' },
  },
  en: {
    titles: (basis: string) => [
      'Prefix',
      'Country',
      'Type',
      'Name',
      `Price ${basis}`,
      'Per',
      'First unit',
      'Unit',
      `Setup ${basis}`,
    ],
    ...{ net: 'net', gross: 'gross', mobile: 'mobile', call: 'call', minute: 'minute' },
  },
};

/** A CSV file to change in a spreadsheet and attach again. Every prefix is written with its country code. */
export function writeDeckFile(deck: Deck, locale: Locale): { name: string; content: string } {
  const words = WORDS[locale];
  const amount = (value: string) => (locale === 'pl' ? value.replace('.', ',') : value);
  const lines = rowsOf(deck).map(({ destination, name, price, charging, setup }) => {
    const { by, key } = matchOf(destination);
    const isCountry = by === 'countries' || by === 'mobileCountries';
    const where = isCountry
      ? ['', key, by === 'countries' ? '' : words.mobile]
      : [guardCell(key.replace(/^(?=\d)/, '+48 ')), '', ''];
    const units = charging === 'call' ? [words.call, '', ''] : [words.minute, ...charging.split('/')];
    return semicolonLine([...where, name, amount(price), ...units, amount(setup)]);
  });
  return {
    name: `${deck.id}.csv`,
    content: BYTE_ORDER_MARK + semicolonLine(words.titles(words[deck.basis])) + lines.join(''),
  };
}
