import type { Context } from '@/lib/audit/context';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { type Agreement, termEndOf } from '@/lib/contract-history/history';
import { isLongTerm, LONGEST_LAWFUL_TERM } from '@/lib/contracts/offers';
import type { Db } from '@/lib/db/client';
import { unknownPlan } from '@/lib/tariffs/find-in-tariff';
import { allTariffVersions, versionForPlan } from '@/lib/tariffs/tariff-versions';
import { Refusal, refuse } from '@/lib/text/refusal';

/** What a new contract and an annex both settle. */
export interface AgreementChoice {
  planId: string;
  /** Null for an indefinite time. */
  termMonths: number | null;
  access?: string | null;
  group?: string | null;
  /** Today, unless set. */
  signed?: IsoDate;
  /** The person who, once warned, accepted a term above the legal limit. */
  longTermAcceptedBy?: string | null;
}

/** On the version of the list that was in force on the day of signing. `field` is the form's name for `from`. */
export async function draftAgreement(
  db: Db,
  { clock }: Context,
  choice: AgreementChoice,
  from: IsoDate,
  field: string,
): Promise<Agreement> {
  const { planId, termMonths, access = null, group = null, signed = clock.today() } = choice;
  if (signed > clock.today()) {
    const text = { en: 'The day of signing cannot be in the future.', pl: 'Data zawarcia nie może być z przyszłości.' };
    refuse('signed-in-future', text, 'signed');
  }
  if (from < signed) {
    const text = {
      en: `It cannot start before it is signed, on ${signed}.`,
      pl: `Ten dzień nie może wypadać przed datą zawarcia (${formatDate(signed)}).`,
    };
    refuse('starts-before-signing', text, field);
  }
  const termEnd = termEndOf({ signed, termMonths });
  if (termEnd !== null && termEnd < from) {
    const text = {
      en: `The term is counted from signing, and would be over on ${termEnd}.`,
      pl: `Okres umowy liczy się od daty zawarcia i skończyłby się już ${formatDate(termEnd)}.`,
    };
    refuse('starts-after-term', text, field);
  }
  const versions = await allTariffVersions(db);
  const version = versionForPlan(versions, planId, signed);
  if (!version)
    throw new Refusal([
      unknownPlan(
        planId,
        versions.map(({ tariff }) => tariff),
      ),
    ]);
  return {
    id: 0,
    signed,
    from,
    tariffVersionId: version.id,
    tariff: version.tariff,
    planId,
    termMonths,
    access,
    group,
  };
}

/** Gives the name to record, which only a term above the limit has. */
export function requireLongTermAccepted({ termMonths, longTermAcceptedBy }: AgreementChoice): string | null {
  if (!isLongTerm(termMonths)) return null;
  if (longTermAcceptedBy?.trim()) return longTermAcceptedBy.trim();
  const text = {
    en: `The law limits a term to ${LONGEST_LAWFUL_TERM} months. Choose a shorter one, or enter who accepted the longer.`,
    pl: `Prawo ogranicza okres umowy do ${LONGEST_LAWFUL_TERM} miesięcy. Wybierz krótszy albo wpisz, kto zaakceptował dłuższy.`,
  };
  return refuse('long-term-not-accepted', text, 'longTermAcceptedBy');
}
