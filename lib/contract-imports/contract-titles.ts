import type { Text } from '@/lib/text/text';
import type { ContractColumn } from './read-contract-row';

const POLISH: Record<ContractColumn, string> = {
  subscriber: 'Abonent',
  name: 'Nazwa',
  kind: 'Rodzaj',
  nip: 'NIP',
  street: 'Ulica',
  postcode: 'Kod pocztowy',
  city: 'Miasto',
  email: 'E-mail',
  contract: 'Umowa',
  plan: 'Plan',
  term: 'Okres',
  signed: 'Data zawarcia',
  start: 'Początek',
  end: 'Koniec',
  access: 'Dostęp',
  price_group: 'Grupa cenowa',
  energy_until: 'Energia do',
  numbers: 'Numery',
  addons: 'Dodatki',
  billed_until: 'Rozliczone do',
  e_invoice_consent: 'Zgoda na e-faktury',
};

export function isContractColumn(name: string): name is ContractColumn {
  return Object.hasOwn(POLISH, name);
}

/** As the template heads the column. */
export function contractTitle(column: ContractColumn): Text {
  return { en: column, pl: POLISH[column] };
}
