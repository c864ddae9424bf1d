import { firstDayOf, formatDate, type IsoDate, monthOf } from '@/lib/calendar/dates';
import { contractTitle } from '@/lib/contract-imports/contract-titles';
import type { Db } from '@/lib/db/client';
import { type TemplateColumn, templateFile } from '@/lib/files/template-file';
import { allTariffVersions, versionsInForce } from '@/lib/tariffs/tariff-versions';
import { inBoth, type Locale, type Text } from '@/lib/text/text';

interface Template {
  fileName: Text;
  columns(day: Text, db: Db, today: IsoDate): TemplateColumn[] | Promise<TemplateColumn[]>;
}

const title = (en: string, pl: string): Text => ({ en, pl });

/** The sample contract is on a plan that this operator sells. */
async function contractColumns(day: Text, db: Db, today: IsoDate): Promise<TemplateColumn[]> {
  const tariff = versionsInForce(await allTariffVersions(db), today).at(-1)?.tariff;
  const term = String(tariff?.terms[0] ?? 'indefinite');
  const isBusiness = tariff?.customers === 'business';
  return [
    [contractTitle('subscriber'), 'A-0001'],
    [contractTitle('name'), 'Jan Przykładowy'],
    [contractTitle('kind'), isBusiness ? title('business', 'firma') : title('consumer', 'konsument')],
    [contractTitle('nip'), isBusiness ? '111-111-11-11' : ''],
    [contractTitle('street'), 'ul. Przykładowa 1'],
    [contractTitle('postcode'), '80-001'],
    [contractTitle('city'), 'Gdańsk'],
    [contractTitle('email'), 'jan@example.com'],
    [contractTitle('contract'), 'U-0001'],
    [contractTitle('plan'), tariff?.plans[0]?.id ?? ''],
    [contractTitle('term'), term === 'indefinite' ? title(term, 'czas nieokreślony') : term],
    [contractTitle('signed'), day],
    [contractTitle('start'), day],
    [contractTitle('end')],
    [contractTitle('access'), tariff?.access[0]?.id ?? ''],
    [contractTitle('price_group')],
    [contractTitle('energy_until')],
    [contractTitle('numbers'), '58 000 00 01'],
    [contractTitle('addons')],
    [contractTitle('billed_until')],
    [contractTitle('e_invoice_consent')],
  ];
}

const at = (day: Text, time: string) => inBoth((locale) => `${day[locale]} ${time}`);

const TEMPLATES = {
  calls: {
    fileName: title('calls', 'polaczenia'),
    columns: (day) => [
      [title('id', 'Identyfikator'), 'c-1', 'c-2'],
      [title('start', 'Data i godzina'), at(day, '09:15:00'), at(day, '09:20:00')],
      [title('from', 'Numer A'), '58 000 00 01', '58 000 00 01'],
      [title('to', 'Numer B'), '22 000 00 02', '600 000 003'],
      [title('seconds', 'Czas trwania'), '125', '0'],
      [title('network', 'Sieć')],
      [title('clir', 'Numer zastrzeżony')],
      [title('type', 'Typ'), title('call', 'połączenie'), 'sms'],
      [title('parts', 'Części'), '', '1'],
      [title('sender', 'Nadawca')],
    ],
  },
  contracts: { fileName: title('contracts', 'umowy'), columns: contractColumns },
  numbers: {
    fileName: title('numbers', 'numery'),
    columns: () => [
      [title('number', 'Numer'), '58 000 01 00', '58 000 02 22'],
      [title('last', 'Ostatni numer'), '58 000 01 99'],
      [title('class', 'Klasa'), '', title('gold', 'złoty')],
      [title('note', 'Uwagi'), title('Sample range', 'Przykładowy zakres')],
    ],
  },
  statement: {
    fileName: title('statement', 'wyciag'),
    columns: (day) => [
      [title('date', 'Data księgowania'), day],
      [title('amount', 'Kwota'), title('123.00', '123,00')],
      [title('title', 'Tytuł'), title('Invoice number', 'Numer faktury')],
      [title('payer', 'Nadawca'), 'Jan Przykładowy'],
      [title('payer_account', 'Rachunek nadawcy')],
      [title('virtual_account', 'Rachunek wirtualny')],
      [title('reference', 'Numer referencyjny'), 'REF-0001'],
    ],
  },
  deck: {
    fileName: title('rate-deck', 'tabela-stawek'),
    columns: () => [
      [title('Prefix', 'Prefiks'), '00 49', '', '0 801 4', '0 19115'],
      [title('Country', 'Kraj'), '', title('France', 'Francja')],
      [title('Type', 'Typ'), '', title('mobile', 'komórkowe')],
      [title('Name', 'Nazwa'), title('Sample: Germany', 'Przykład: Niemcy')],
      [
        title('Price net', 'Cena netto'),
        ...['0.11', '0.22', '0.33', '0.44'].map((price) => title(price, price.replace('.', ','))),
      ],
      [title('Per', 'Za'), '', '', '', title('call', 'połączenie')],
      [title('First unit', 'Pierwsza jednostka'), '30'],
      [title('Unit', 'Taktowanie'), '1', '1', '60'],
      [title('Setup net', 'Inicjacja netto'), '', '', title('0.05', '0,05')],
    ],
  },
  ranges: {
    fileName: title('ranges', 'zakresy'),
    columns: () => [
      [title('range', 'Zakres'), '22000', '22001(0,3-5)'],
      [title('operator', 'Operator'), 'Orange Polska S.A.', 'Przykładowa Sieć Sp. z o.o.'],
    ],
  },
  ported: {
    fileName: title('ported-numbers', 'numery-przeniesione'),
    columns: (day) => [
      [title('number', 'Numer'), '600 000 003'],
      [title('operator', 'Operator'), 'P4 Sp. z o.o.'],
      [title('date', 'Data przeniesienia'), day],
    ],
  },
} satisfies Record<string, Template>;

export type TemplateKind = keyof typeof TEMPLATES;
export const TEMPLATE_KINDS = Object.keys(TEMPLATES) as TemplateKind[];

/** A file with every column and a sample row or two, which imports as it is. */
export async function makeTemplate(
  db: Db,
  today: IsoDate,
  kind: TemplateKind,
  locale: Locale,
): Promise<{ name: string; content: string }> {
  const template: Template = TEMPLATES[kind];
  const first = firstDayOf(monthOf(today));
  const columns = await template.columns({ en: first, pl: formatDate(first) }, db, first);
  return { name: `${template.fileName[locale]}.csv`, content: templateFile(columns, locale) };
}
