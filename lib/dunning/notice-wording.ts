import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { DunningNoticeKind } from '@/lib/db/generated/enums';
import { formatMoney, type Money } from '@/lib/money/money';
import type { Text } from '@/lib/text/text';
import type { Arrear } from './account';
import { STEP_NAMES } from './steps';

export const NOTICE_NAMES: Record<DunningNoticeKind, Text> = {
  demand: STEP_NAMES.demand,
  second_notice: STEP_NAMES.second_notice,
  termination_notice: STEP_NAMES.termination_notice,
  collection: { pl: 'Zawiadomienie o przekazaniu do windykacji', en: 'Notice of hand-over to collection' },
  statement: { pl: 'Zestawienie zaległości', en: 'Statement of arrears' },
};

export interface NoticeTerms {
  kind: DunningNoticeKind;
  issuedOn: IsoDate;
  amount: Money;
  /** Days from delivery, and the last of them. */
  time: { days: number; deadline: IsoDate } | null;
  /** The references of the contracts at stake. */
  contracts: string[];
}

/** More numbers than this do not fit the title of a transfer. */
const MOST_CITED = 6;

/** The numbers that a transfer should cite, the oldest first. */
export function numbersToCite(arrears: Arrear[]): string[] {
  return arrears
    .filter(({ claimed }) => claimed.gt(0))
    .slice(0, MOST_CITED)
    .map(({ number }) => number);
}

const EMERGENCY = 'Połączenia z numerami alarmowymi pozostają możliwe.';
const RESTORING =
  'Usługi wznowimy niezwłocznie po zaksięgowaniu wpłaty. Za wznowienie naliczymy opłatę, jeśli przewiduje ją cennik.';
const CLOSING = [
  'Zastrzegamy prawo do naliczenia odsetek za opóźnienie.',
  'Jeśli należność została już zapłacona albo się Państwo z nią nie zgadzają, prosimy o kontakt. Przysługuje Państwu prawo do reklamacji. To pismo jest bezpłatne.',
];

function bodyOf({ kind, issuedOn, amount, time, contracts }: NoticeTerms): string[] {
  const [sum, day] = [formatMoney(amount), formatDate(issuedOn)];
  const within = time && `w terminie ${time.days} dni od doręczenia tego pisma, tj. do ${formatDate(time.deadline)}`;
  const [isOne, refs] = [contracts.length === 1, contracts.join(', ')];
  const under = `na podstawie ${isOne ? 'umowy' : 'umów'} ${refs}`;
  switch (kind) {
    case 'demand':
      return [
        `Do ${day} nie odnotowaliśmy zapłaty wymienionych dokumentów. Wzywamy do zapłaty ${sum} ${within}.`,
        contracts.length > 0
          ? `Po bezskutecznym upływie tego terminu ograniczymy usługi świadczone ${under}: zablokujemy połączenia wychodzące (art. 382 Prawa komunikacji elektronicznej). ${EMERGENCY} Blokada nie wstrzymuje naliczania abonamentu.`
          : 'Po bezskutecznym upływie tego terminu możemy przekazać sprawę do windykacji.',
      ];
    case 'second_notice':
      return [
        `Mimo wezwania i ograniczenia usług zaległość nie została uregulowana. Ponownie wzywamy do zapłaty ${sum} ${within}.`,
        `Po bezskutecznym upływie tego terminu zawiesimy usługi świadczone ${under} (art. 382 Prawa komunikacji elektronicznej). ${EMERGENCY} Zawieszenie nie wstrzymuje naliczania abonamentu.`,
        RESTORING,
      ];
    case 'termination_notice':
      return [
        `Mimo dwóch wezwań i zawieszenia usług zaległość nie została uregulowana. Ostatecznie wzywamy do zapłaty ${sum} ${within}.`,
        `Po bezskutecznym upływie tego terminu rozwiążemy ${isOne ? 'umowę' : 'umowy'} ${refs} z winy abonenta (art. 382 Prawa komunikacji elektronicznej). Rozwiązanie umowy przed końcem okresu, na jaki ją zawarto, może wiązać się z opłatą wyrównawczą.`,
        RESTORING,
      ];
    case 'collection':
      return [
        `Wyznaczony termin zapłaty minął, a zaległość wynosi ${sum}. Z dniem ${day} przekazujemy sprawę do windykacji, co może prowadzić do postępowania sądowego i dodatkowych kosztów.`,
      ];
    case 'statement':
      return [
        amount.isZero()
          ? `Na Państwa wniosek informujemy, że na dzień ${day} nie ma wymagalnych, bezspornych zaległości.`
          : `Na Państwa wniosek informujemy, że zaległość na dzień ${day} wynosi ${sum}, bez odsetek nieobjętych notą.`,
      ];
  }
}

/** The words of the PDF, and of the e-mail or covering page that carries it. */
export function paragraphsOf(terms: NoticeTerms): string[] {
  return ['Szanowni Państwo!', ...bodyOf(terms), ...(terms.kind === 'statement' ? [] : CLOSING)];
}
