import type { IsoDate } from '@/lib/calendar/dates';
import { warsawDate } from '@/lib/calendar/zone';
import { Flaw, flawIn } from '@/lib/files/flaw';
import { parseDate } from '@/lib/files/values/moment';
import { settle } from '@/lib/files/values/settle';
import type { Warnings } from '@/lib/files/warnings';
import { type Money, money, sum } from '@/lib/money/money';
import { type Problem, refuse } from '@/lib/text/refusal';
import {
  type BankEntry,
  type DatedBalance,
  HOME_CURRENCY,
  type Particulars,
  type Statement,
  tidy,
  tidyAccount,
  tidyReference,
} from './statement';
import { parseXml, XmlElement } from './xml-tree';

/** camt.053, and the intraday report and the notification that share its entries. */
const STATEMENTS = ['BkToCstmrStmt/Stmt', 'BkToCstmrAcctRpt/Rpt', 'BkToCstmrDbtCdtNtfctn/Ntfctn'];
const NO_DETAILS = new XmlElement('TxDtls', 0, {});

const BATCH_DISAGREES: Problem = {
  code: 'batch-disagrees',
  field: 'TxDtls',
  text: {
    pl: 'Kwoty przelewów w paczce nie sumują się do kwoty operacji. Wprowadź te wpłaty ręcznie.',
    en: "The batch's transfers do not add up to the entry's amount. Enter these payments by hand.",
  },
};

function readAmount(text: string): Money | Flaw {
  const figure = /^0*(\d{1,12}(?:\.\d\d?)?)(?:(?<=\.\d\d)0*)?$/.exec(text)?.[1];
  if (figure) return money(figure);
  return flawIn(text, 'not-an-amount', { pl: 'nie jest kwotą, np. 1234.50.', en: 'is not an amount such as 1234.50.' });
}

function readSide(text: string): 'CRDT' | 'DBIT' | Flaw {
  if (text === 'CRDT' || text === 'DBIT') return text;
  return flawIn(text, 'unknown-value', { pl: 'to ani CRDT, ani DBIT.', en: 'is neither CRDT nor DBIT.' });
}

function readDate(text: string): IsoDate | Flaw {
  const date = parseDate(text.slice(0, 10));
  const instant = /T.*(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : NaN;
  return date instanceof Flaw || Number.isNaN(instant) ? date : warsawDate(instant);
}

function currencyOf(amount: XmlElement | undefined): string | undefined {
  return (
    tidy(amount?.attributes.Ccy ?? '')
      .slice(0, 3)
      .toUpperCase() || undefined
  );
}

function accountAt(element: XmlElement, path: string): string | null {
  return tidyAccount(element.text(`${path}/Id/IBAN`, `${path}/Id/Othr/Id`));
}

function readParticulars(entry: XmlElement, transfer: XmlElement, ownAccount: string | null): Particulars {
  // On a reversal, some banks swap the two parties.
  const isSwapped = ownAccount !== null && accountAt(transfer, 'RltdPties/DbtrAcct') === ownAccount;
  const [payer, payee] = isSwapped ? ['RltdPties/Cdtr', 'RltdPties/Dbtr'] : ['RltdPties/Dbtr', 'RltdPties/Cdtr'];
  const remittance = ['Ustrd', 'Strd/RfrdDocInf/Nb', 'Strd/CdtrRefInf/Ref', 'Strd/AddtlRmtInf']
    .flatMap((path) => transfer.all(`RmtInf/${path}`))
    .map(({ content }) => content);
  return {
    title: tidy(remittance.join(' ').trim() || transfer.text('AddtlTxInf') || entry.text('AddtlNtryInf')),
    payerName: tidy(transfer.text(`${payer}/Nm`, `${payer}/Pty/Nm`)),
    payerAccount: accountAt(transfer, `${payer}Acct`),
    creditedAccount: accountAt(transfer, `${payee}Acct`),
    bankReference: tidyReference(transfer.text('Refs/AcctSvcrRef') || entry.text('AcctSvcrRef')),
    details: tidy(`${transfer.allText()} ${entry.text('AddtlNtryInf')}`),
  };
}

function kindOf(entry: XmlElement, transfer: XmlElement, isMoneyIn: boolean): BankEntry['kind'] {
  if (/^(PDNG|INFO|FUTR)$/.test(entry.text('Sts/Cd', 'Sts'))) return 'pending';
  const isReversal = /^(true|1)$/.test(entry.text('RvslInd')) || transfer.find('RtrInf') !== undefined;
  if (isReversal) return isMoneyIn ? 'debit' : 'reversal';
  return isMoneyIn ? 'credit' : 'debit';
}

/** One entry may be a batch of transfers, each with its own payer and side. */
function readEntry(entry: XmlElement, statement: Statement): { entries: BankEntry[] } | { problem: Problem } {
  const { values, problems } = settle({
    Amt: readAmount(entry.text('Amt')),
    CdtDbtInd: readSide(entry.text('CdtDbtInd')),
    BookgDt: readDate(entry.text('BookgDt/Dt', 'BookgDt/DtTm', 'ValDt/Dt', 'ValDt/DtTm')),
  });
  const transfers = entry.all('NtryDtls/TxDtls');
  if (!values)
    return kindOf(entry, NO_DETAILS, true) === 'pending' ? { entries: [] } : { problem: problems[0] as Problem };
  const toEntry = (transfer: XmlElement, amount: Money, side: string = values.CdtDbtInd): BankEntry => ({
    ...readParticulars(entry, transfer, statement.account),
    line: transfers.length > 1 ? transfer.line || entry.line : entry.line,
    kind: kindOf(entry, transfer, side === 'CRDT'),
    amount: side === 'CRDT' ? amount : amount.neg(),
    currency: currencyOf(entry.find('Amt')) ?? statement.currency,
    paidOn: values.BookgDt,
  });
  // A bank may describe only the first transfer of a batch, whose payer did not pay the whole.
  const isBatch = transfers.length > 1 || (transfers.length === 1 && Number(entry.text('NtryDtls/Btch/NbOfTxs')) > 1);
  if (!isBatch) return { entries: [toEntry(transfers[0] ?? NO_DETAILS, values.Amt)] };

  const parts = transfers.flatMap((transfer) => {
    const amount = readAmount(transfer.text('Amt', 'AmtDtls/TxAmt/Amt', 'AmtDtls/InstdAmt/Amt'));
    return amount instanceof Flaw ? [] : toEntry(transfer, amount, transfer.text('CdtDbtInd') || undefined);
  });
  const whole = toEntry(NO_DETAILS, values.Amt);
  if (sum(parts.map(({ amount }) => amount)).eq(whole.amount)) return { entries: parts };
  return whole.kind === 'debit' || whole.kind === 'pending' ? { entries: [whole] } : { problem: BATCH_DISAGREES };
}

function readBalance(source: XmlElement, codes: string[], currency: string, warnings: Warnings): DatedBalance | null {
  const balance = source.all('Bal').find((each) => codes.includes(each.text('Tp/CdOrPrtry/Cd', 'Tp/Cd')));
  if (!balance) return null;
  const amount = readAmount(balance.text('Amt'));
  if (amount instanceof Flaw || (currencyOf(balance.find('Amt')) ?? currency) !== currency) {
    warnings.aboutRow(balance.line, {
      pl: 'saldo jest nieczytelne albo w innej walucie, więc nie sprawdzono, czy wyciąg jest kompletny.',
      en: 'the balance cannot be read or is in another currency, so the statement was not checked for completeness.',
    });
    return null;
  }
  const date = tidy(balance.text('Dt/Dt', 'Dt/DtTm').slice(0, 10));
  return { date, amount: balance.text('CdtDbtInd') === 'DBIT' ? amount.neg() : amount };
}

function readStatement(source: XmlElement, warnings: Warnings): Statement {
  const named = /^[A-Z]{3}$/.exec(source.text('Acct/Ccy'))?.[0];
  const currency = named ?? currencyOf(source.find('Ntry/Amt', 'Bal/Amt')) ?? HOME_CURRENCY;
  const statement: Statement = {
    line: source.line,
    account: accountAt(source, 'Acct'),
    currency,
    isNextPage: Number(source.text('StmtPgntn/PgNb')) > 1,
    opening: readBalance(source, ['OPBD', 'PRCD'], currency, warnings),
    closing: readBalance(source, ['CLBD'], currency, warnings),
    entries: [],
    rejected: [],
  };
  for (const entry of source.all('Ntry')) {
    const read = readEntry(entry, statement);
    if ('problem' in read) statement.rejected.push({ ...read.problem, line: entry.line });
    else for (const each of read.entries) statement.entries.push(each);
  }
  return statement;
}

export function readCamt(text: string, warnings: Warnings): Statement[] {
  const top = parseXml(text);
  const sources = [top, ...top.children].flatMap((parent) => STATEMENTS.flatMap((path) => parent.all(path)));
  if (sources.length === 0) {
    refuse('not-a-statement', {
      pl: 'Ten plik XML nie jest wyciągiem camt.053: nie ma w nim elementu BkToCstmrStmt/Stmt.',
      en: 'This XML file is not a camt.053 statement: it has no BkToCstmrStmt/Stmt element.',
    });
  }
  return sources.map((source) => readStatement(source, warnings));
}
