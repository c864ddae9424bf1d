import type { IsoDate, Month } from '@/lib/calendar/dates';

/** The archive's README, in both languages, as it goes to the subscriber. */
export function exportGuide(today: IsoDate, removedMonths: Month[]): string {
  const removed = removedMonths.join(', ');
  const lines = [
    `Dane abonenta, stan na ${today}`,
    '',
    'data/       wszystkie zapisy o abonencie, w JSON; kwoty są w złotych, a pola "grosze" w groszach',
    'calls/      połączenia i wiadomości, w CSV; "quantity" to sekundy lub części SMS, czas jest w UTC',
    'documents/  faktury, korekty i noty w PDF oraz ich pliki FA(3)',
    'notices/    wezwania i inne pisma windykacyjne',
    'mail/       załączniki wysłanych wiadomości',
    ...(removed ? ['', `Szczegóły połączeń usunięto po okresie retencji za miesiące: ${removed}.`] : []),
    '',
    `The subscriber's data as of ${today}`,
    '',
    'data/       every record about the subscriber, as JSON; amounts are in złoty, and "grosze" fields in grosze',
    'calls/      calls and messages, as CSV; "quantity" is seconds or SMS parts, and times are in UTC',
    'documents/  invoices, corrections and notes as PDF, with their FA(3) files',
    'notices/    demands and other dunning notices',
    'mail/       attachments of the messages that were sent',
    ...(removed ? ['', `Call details were removed after the retention period for: ${removed}.`] : []),
  ];
  return `${lines.join('\r\n')}\r\n`;
}
