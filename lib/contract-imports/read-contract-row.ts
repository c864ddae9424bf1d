import type { IsoDate } from '@/lib/calendar/dates';
import { Flaw, flawIn } from '@/lib/files/flaw';
import type { Columns } from '@/lib/files/header';
import { parseCount, parseReference } from '@/lib/files/values/digits';
import { keyword } from '@/lib/files/values/keyword';
import { parseDate } from '@/lib/files/values/moment';
import { parsePhoneList } from '@/lib/files/values/phone-list';
import { settle } from '@/lib/files/values/settle';
import { optional, parseText } from '@/lib/files/values/text';
import { checkSubscriberDetails, type SubscriberDetails } from '@/lib/subscribers/subscriber-details';
import type { Problem } from '@/lib/text/refusal';

export interface ContractRow {
  line: number;
  subscriberRef: string;
  details: SubscriberDetails;
  contractRef: string;
  planId: string;
  /** Null for an indefinite term. */
  termMonths: number | null;
  signed: IsoDate;
  start: IsoDate;
  end: IsoDate | null;
  access: string | null;
  group: string | null;
  energyUntil: IsoDate | null;
  numbers: string[];
  addons: { id: string; quantity: number }[];
  billedUntil: IsoDate | null;
  /** The day on which the subscriber agreed to invoices by e-mail. */
  eInvoiceConsent: IsoDate | null;
}

const NAMES = {
  subscriber: [
    'subscriber id',
    'customer',
    'abonent',
    'klient',
    'numer abonenta',
    'nr abonenta',
    'id abonenta',
    'numer klienta',
    'nr klienta',
    'id klienta',
    'customer id',
    'subscriber number',
  ],
  name: [
    'nazwa',
    'nazwa abonenta',
    'imię i nazwisko',
    'nazwa klienta',
    'nazwa firmy',
    'nazwisko',
    'customer name',
    'subscriber name',
  ],
  kind: ['rodzaj', 'typ', 'rodzaj abonenta', 'typ abonenta', 'typ klienta', 'rodzaj klienta', 'type'],
  nip: ['tax id', 'vat number', 'numer NIP', 'nr NIP'],
  street: ['address', 'ulica', 'adres', 'ulica i numer'],
  postcode: ['postal code', 'zip', 'kod', 'kod pocztowy'],
  city: ['town', 'miasto', 'miejscowość'],
  email: ['mail', 'adres e-mail'],
  contract: ['contract id', 'umowa', 'numer umowy', 'nr umowy', 'id umowy', 'contract number'],
  plan: ['taryfa', 'plan taryfowy', 'abonament', 'tariff'],
  term: [
    'okres',
    'okres umowy',
    'czas trwania',
    'czas umowy',
    'czas trwania umowy',
    'okres (mies.)',
    'okres zobowiązania',
  ],
  signed: [
    'podpisana',
    'podpisano',
    'data podpisania',
    'data zawarcia',
    'data umowy',
    'data zawarcia umowy',
    'data podpisania umowy',
    'podpisanie',
  ],
  start: [
    'start date',
    'od',
    'początek',
    'data rozpoczęcia',
    'data aktywacji',
    'data od',
    'data początku',
    'rozpoczęcie',
    'początek usługi',
  ],
  end: ['end date', 'do', 'koniec', 'data zakończenia', 'data do', 'data końca', 'zakończenie', 'koniec usługi'],
  access: ['dostęp', 'łącze', 'rodzaj łącza'],
  price_group: ['grupa cenowa'],
  energy_until: ['energia do', 'gwarancja ceny do'],
  numbers: ['number', 'numery', 'numer', 'numery telefonów', 'numer telefonu', 'nr telefonu', 'phone numbers'],
  addons: ['dodatki', 'usługi dodatkowe', 'opcje'],
  e_invoice_consent: ['zgoda na e-faktury', 'zgoda na e-fakturę'],
  billed_until: ['rozliczone do', 'rozliczono do', 'zafakturowane do', 'zafakturowano do'],
};
export type ContractColumn = keyof typeof NAMES;
export const CONTRACT_COLUMNS: Columns<ContractColumn> = {
  names: NAMES,
  required: ['subscriber', 'name', 'kind', 'street', 'postcode', 'city', 'contract', 'plan', 'term', 'start'],
};

const NO_EMAIL = new Flaw('consent-without-email', {
  pl: 'Zgoda na e-faktury wymaga adresu e-mail.',
  en: 'Consent to e-invoices needs an e-mail address.',
});

const MOST_MONTHS = 120;
const MOST_OF_ONE_ADDON = 9999;
const INDEFINITE = /^(indefinite|(na)?(czas)?nieokreslony|bezterminow[ao])$/;

/** Which ids exist is for the tariffs to say. */
function parseId(text: string): string | Flaw {
  const id = parseText(text);
  return id instanceof Flaw ? id : id.normalize('NFKC').toLowerCase();
}

function parseAccess(text: string): string | Flaw {
  return /^analogow[ey]$/.test(keyword(text)) ? 'analog' : parseId(text);
}

function parseTerm(text: string): number | null | Flaw {
  if (INDEFINITE.test(keyword(text))) return null;
  const months = parseCount(text.replace(/ ?(months|mies\.?|miesi[ąaęe]c[ey])$/i, ''), MOST_MONTHS);
  if (!(months instanceof Flaw)) return months;
  return flawIn(text, 'invalid-term', {
    pl: 'nie jest okresem umowy. Podaj liczbę miesięcy albo „indefinite” (czas nieokreślony).',
    en: 'is not a term. Write a number of months, or "indefinite".',
  });
}

function parseNumbers(text: string): string[] | Flaw {
  const numbers = parsePhoneList(text);
  if (numbers instanceof Flaw) return numbers;
  const repeated = numbers.find((number, index) => numbers.indexOf(number) !== index);
  if (repeated === undefined) return numbers;
  return flawIn(repeated, 'number-repeated', { pl: 'występuje dwa razy.', en: 'is listed twice.' });
}

/** An add-on that is named twice is two of it. */
function parseAddons(text: string): ContractRow['addons'] | Flaw {
  const quantities = new Map<string, number>();
  for (const item of text.replace(/ ?[*×] ?/g, '*').match(/[^\s,;]+/g) ?? []) {
    const [, name = '', count = '1'] = /^([^*]+)(?:\*(.*))?$/.exec(item) ?? [];
    const id = parseId(name);
    const quantity = parseCount(count, MOST_OF_ONE_ADDON);
    if (id instanceof Flaw || quantity instanceof Flaw) {
      return flawIn(item, 'invalid-addon', {
        pl: `nie jest usługą dodatkową. Podaj jej identyfikator, a po gwiazdce liczbę od 1 do ${MOST_OF_ONE_ADDON}, np. user*5.`,
        en: `is not an add-on. Write its id, and after a star a quantity from 1 to ${MOST_OF_ONE_ADDON}, as in user*5.`,
      });
    }
    quantities.set(id, (quantities.get(id) ?? 0) + quantity);
  }
  return [...quantities].map(([id, quantity]) => ({ id, quantity }));
}

function parseDates(cell: (column: ContractColumn) => string) {
  const start = parseDate(cell('start'));
  let signed = optional(cell('signed'), parseDate);
  let end = optional(cell('end'), parseDate);
  if (typeof start === 'string' && typeof signed === 'string' && signed > start) {
    signed = flawIn(cell('signed'), 'signed-after-start', {
      pl: `wypada po pierwszym dniu usługi (${start}).`,
      en: `is after the first day of service (${start}).`,
    });
  }
  if (typeof start === 'string' && typeof end === 'string' && end < start) {
    end = flawIn(cell('end'), 'end-before-start', {
      pl: `wypada przed pierwszym dniem usługi (${start}).`,
      en: `is before the first day of service (${start}).`,
    });
  }
  return { signed, start, end };
}

/** `details` is given even when the contract has problems, so that a subscriber's rows can still be compared. */
export function readContractRow(
  line: number,
  cell: (column: ContractColumn) => string,
): { row?: ContractRow; details?: SubscriberDetails; problems: Problem[] } {
  const { details, problems: problemsInDetails } = checkSubscriberDetails({
    kind: cell('kind'),
    name: cell('name'),
    nip: cell('nip'),
    street: cell('street'),
    postcode: cell('postcode'),
    city: cell('city'),
    email: cell('email'),
  });
  const { values, problems } = settle({
    subscriber: parseReference(cell('subscriber')),
    contract: parseReference(cell('contract')),
    plan: parseId(cell('plan')),
    term: parseTerm(cell('term')),
    ...parseDates(cell),
    access: optional(cell('access'), parseAccess),
    price_group: optional(cell('price_group'), parseId),
    energy_until: optional(cell('energy_until'), parseDate),
    numbers: parseNumbers(cell('numbers')),
    addons: parseAddons(cell('addons')),
    billed_until: optional(cell('billed_until'), parseDate),
    e_invoice_consent: optional(cell('e_invoice_consent'), (text) =>
      cell('email').trim() ? parseDate(text) : NO_EMAIL,
    ),
  });
  if (!details || !values) return { details, problems: [...problemsInDetails, ...problems] };
  const row: ContractRow = {
    line,
    subscriberRef: values.subscriber,
    details,
    contractRef: values.contract,
    planId: values.plan,
    termMonths: values.term,
    signed: values.signed ?? values.start,
    start: values.start,
    end: values.end,
    access: values.access,
    group: values.price_group,
    energyUntil: values.energy_until,
    numbers: values.numbers,
    addons: values.addons,
    billedUntil: values.billed_until,
    eInvoiceConsent: values.e_invoice_consent,
  };
  return { row, details, problems: [] };
}
