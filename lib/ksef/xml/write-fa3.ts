import type { IssuedDocument } from '@/lib/documents/document';
import { amountToPay } from '@/lib/documents/overpayment';
import { datesOf, describeContract } from '@/lib/documents/pdf/wording';
import { toAmount } from '@/lib/money/money';
import { refuse } from '@/lib/text/refusal';
import { invoiceLine, totals } from './amounts';
import { type Content, element, type Markup, xmlDocument } from './element';
import { fieldText } from './field-text';
import { earlierBuyer, parties } from './parties';

export const FORM_CODE = { systemCode: 'FA (3)', schemaVersion: '1-0E', value: 'FA' } as const;
export const LARGEST_FILE_BYTES = 1_000_000;

const NAMESPACE = 'http://crd.gov.pl/wzor/2025/06/25/13775/';
/** The schema takes no earlier moment of writing. */
const SCHEMA_START = Date.parse('2025-09-01T00:00:00Z');
const MOST_LINES = 10_000;
const BANK_TRANSFER = '6';
const [YES, NO] = ['1', '2'];

export interface Fa3Options {
  writtenAt: Date;
  /** For a correction; none if the original is outside KSeF. */
  originalKsefNumber?: string | null;
  /** Leaves out what the law does not ask for: e-mail addresses, the customer number, and notes to lines. */
  isLean?: boolean;
}

/** No cash method, self-billing, reverse charge, split payment, exemption, new vehicle, triangular trade or margin. */
const ANNOTATIONS = element('Adnotacje', [
  ['P_16', 'P_17', 'P_18', 'P_18A'].map((name) => element(name, NO)),
  element('Zwolnienie', element('P_19N', YES)),
  element('NoweSrodkiTransportu', element('P_22N', YES)),
  element('P_23', NO),
  element('PMarzy', element('P_PMarzyN', YES)),
]);

function header(writtenAt: Date): Markup {
  const moment = new Date(Math.max(SCHEMA_START, writtenAt.getTime()));
  return element('Naglowek', [
    element('KodFormularza', FORM_CODE.value, {
      kodSystemowy: FORM_CODE.systemCode,
      wersjaSchemy: FORM_CODE.schemaVersion,
    }),
    element('WariantFormularza', '3'),
    element('DataWytworzeniaFa', moment.toISOString()),
    element('SystemInfo', 'Impuls'),
  ]);
}

function supplyDates({ lines }: IssuedDocument): Content {
  const dates = lines.flatMap(({ from, until }) => [from, until]).filter((date) => date !== null);
  const [first, last] = [dates.sort()[0], dates.at(-1)];
  if (!first || !last) return null;
  if (first === last) return element('P_6', first);
  return element('OkresFa', [element('P_6_Od', first), element('P_6_Do', last)]);
}

function kindAndOriginal({ corrected }: IssuedDocument, ksefNumber: string | null | undefined): Content {
  if (!corrected) return element('RodzajFaktury', 'VAT');
  return [
    element('RodzajFaktury', 'KOR'),
    element('PrzyczynaKorekty', fieldText(corrected.reason)),
    element('DaneFaKorygowanej', [
      element('DataWystFaKorygowanej', corrected.issuedOn),
      element('NrFaKorygowanej', fieldText(corrected.number)),
      ksefNumber ? [element('NrKSeF', YES), element('NrKSeFFaKorygowanej', ksefNumber)] : element('NrKSeFN', YES),
    ]),
    corrected.buyerBefore ? earlierBuyer(corrected.buyerBefore) : null,
  ];
}

/** A line has no field for its own period or contract, and one invoice holds several of each. */
function notesToLines({ lines, contracts }: IssuedDocument): Content {
  const headings = new Map(contracts.map((contract) => [contract.id as number | null, describeContract(contract)]));
  return lines.map((line) => {
    const note = [datesOf([line])?.text, headings.get(line.contractId)].filter(Boolean).join(' · ');
    return (
      note !== '' &&
      element('DodatkowyOpis', [
        element('NrWiersza', String(line.position)),
        element('Klucz', 'Dotyczy'),
        element('Wartosc', fieldText(note)),
      ])
    );
  });
}

/** An overpayment stays outside P_15. */
function settlement({ gross, overpayment }: IssuedDocument): Content {
  if (!overpayment) return null;
  return element('Rozliczenie', [
    element('Odliczenia', [element('Kwota', overpayment), element('Powod', 'Zaliczona nadpłata')]),
    element('SumaOdliczen', overpayment),
    element('DoZaplaty', toAmount(amountToPay({ gross, overpayment }))),
  ]);
}

function payment({ gross, overpayment, dueOn, account }: IssuedDocument): Content {
  return (
    amountToPay({ gross, overpayment }).gt(0) &&
    element('Platnosc', [
      element('TerminPlatnosci', element('Termin', dueOn)),
      element('FormaPlatnosci', BANK_TRANSFER),
      element('RachunekBankowy', element('NrRB', account)),
    ])
  );
}

/** A reason that is too long for its field goes whole into the footer. */
function footer({ corrected }: IssuedDocument): Content {
  const reason = corrected && fieldText(corrected.reason, 3_400);
  if (!reason || reason === fieldText(reason)) return null;
  return element('Stopka', element('Informacje', element('StopkaFaktury', `Przyczyna korekty: ${reason}`)));
}

function refuseUnlessWritable({ kind, number, lines }: IssuedDocument): void {
  if (kind === 'debit_note') {
    refuse('not-an-invoice', {
      en: `${number} is a debit note, which has no FA(3) form.`,
      pl: `${number} to nota obciążeniowa, która nie ma postaci FA(3).`,
    });
  }
  if (lines.length > MOST_LINES) {
    refuse('too-many-lines', {
      en: `${number} has ${lines.length} lines; FA(3) takes at most ${MOST_LINES}.`,
      pl: `${number} ma ${lines.length} poz., a FA(3) mieści najwyżej ${MOST_LINES}.`,
    });
  }
}

/** An invoice or a correction as FA(3), in UTF-8. The same input gives the same bytes. */
export function writeFa3(document: IssuedDocument, options: Fa3Options): Buffer {
  refuseUnlessWritable(document);
  const { writtenAt, originalKsefNumber, isLean = false } = options;
  const invoice = element('Fa', [
    element('KodWaluty', 'PLN'),
    element('P_1', document.issuedOn),
    element('P_2', fieldText(document.number)),
    supplyDates(document),
    totals(document),
    ANNOTATIONS,
    kindAndOriginal(document, originalKsefNumber),
    !isLean && notesToLines(document),
    document.lines.map((line) => invoiceLine(line, document.vatBasis)),
    settlement(document),
    payment(document),
  ]);
  const content = [header(writtenAt), parties(document, isLean), invoice, footer(document)];
  const bytes = Buffer.from(xmlDocument(element('Faktura', content, { xmlns: NAMESPACE })));
  return bytes.length > LARGEST_FILE_BYTES && !isLean ? writeFa3(document, { ...options, isLean: true }) : bytes;
}
