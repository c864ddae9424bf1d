import { formatDate, formatMonth, lastDayOf } from '@/lib/calendar/dates';
import { formatInstant } from '@/lib/calendar/zone';
import type { LimitKind, LimitOutcome } from '@/lib/db/generated/enums';
import { letterText } from '@/lib/delivery/letter-text';
import type { Party } from '@/lib/documents/document';
import { formatMoney } from '@/lib/money/money';
import { inBoth, type Text } from '@/lib/text/text';
import type { Breach } from './breach';
import { PREMIUM_THRESHOLDS } from './contract-limits';

export interface Alert extends Breach {
  outcome: LimitOutcome;
  contractRef: string;
  subscriberId: number;
}

export const LIMIT_NAMES: Record<LimitKind, Text> = {
  credit_limit: { en: 'Credit limit reached', pl: 'Osiągnięty limit kredytowy' },
  premium_limit: { en: 'Premium-rate threshold reached', pl: 'Osiągnięty próg usług o podwyższonej opłacie' },
  burst: { en: 'Sudden burst of costly calls', pl: 'Nagły wzrost kosztów połączeń' },
};

export function describeAlert({ kind, spent, limit }: Breach): Text {
  return inBoth(
    (locale) => `${LIMIT_NAMES[kind][locale]}: ${formatMoney(spent, locale)} (limit ${formatMoney(limit, locale)})`,
  );
}

const STILL_WORKING = 'Połączenia przychodzące i połączenia z numerami alarmowymi działają bez zmian.';

function paragraphsOf({ kind, outcome, contractRef, month, reachedAt, ...amounts }: Alert): string[] {
  const [spent, limit] = [formatMoney(amounts.spent), formatMoney(amounts.limit)];
  const isBlocked = outcome === 'blocked';
  switch (kind) {
    case 'credit_limit':
      return [
        `niezafakturowane połączenia i wiadomości w ramach umowy ${contractRef} kosztują już ${spent} brutto, a jej limit kredytowy wynosi ${limit}.`,
        isBlocked
          ? `Zablokowaliśmy połączenia wychodzące do czasu zafakturowania tych połączeń albo podwyższenia limitu. ${STILL_WORKING}`
          : 'Usługi działają bez zmian, a kolejne połączenia są płatne według cennika.',
        'W sprawie zmiany limitu prosimy o kontakt.',
      ];
    case 'premium_limit':
      return [
        `koszt usług o podwyższonej opłacie w ramach umowy ${contractRef} za ${formatMonth(month, 'pl')} wynosi ${spent} brutto i osiągnął próg kwotowy ${limit}.`,
        isBlocked && amounts.limit.gt(0)
          ? `Połączenia z numerami o podwyższonej opłacie są zablokowane do ${formatDate(lastDayOf(month))} włącznie. Ta blokada nie dotyczy innych numerów.`
          : 'Połączenia z tymi numerami można bezpłatnie zablokować.',
        `Próg można bezpłatnie zmienić w portalu abonenta albo kontaktując się z nami. Do wyboru są kwoty: ${PREMIUM_THRESHOLDS.join(', ')} zł na okres rozliczeniowy.`,
      ];
    case 'burst':
      return [
        `w ramach umowy ${contractRef} wykonano w krótkim czasie połączenia za ${spent} brutto (ostatnie: ${formatInstant(reachedAt)}). Może to oznaczać, że z telefonu lub centrali korzysta osoba nieuprawniona.`,
        `Dla bezpieczeństwa zablokowaliśmy połączenia wychodzące. ${STILL_WORKING}`,
        'Prosimy o pilny kontakt w celu zdjęcia blokady.',
      ];
  }
}

export function letterAbout(alert: Alert, seller: Party | null): { subject: string; text: string } {
  return {
    subject: `${LIMIT_NAMES[alert.kind].pl}, umowa ${alert.contractRef}`,
    text: letterText(seller, paragraphsOf(alert)),
  };
}

export function mailToStaff(alerts: Alert[]): { subject: string; text: string } {
  const lines = alerts.map(
    (alert) =>
      `Umowa ${alert.contractRef}. ${describeAlert(alert).pl}.${alert.outcome === 'blocked' ? ' Założono blokadę.' : ''}`,
  );
  return { subject: `Impuls: nowe alerty limitów (${alerts.length})`, text: lines.join('\n') };
}
