import { formatDate } from '@/lib/calendar/dates';
import type { IssuedDocument } from '@/lib/documents/document';
import { amountToPay } from '@/lib/documents/overpayment';
import { formatMoney } from '@/lib/money/money';
import { formatAccount } from '@/lib/subscribers/identifiers';
import { AmountPanel } from './kit/amount-panel';
import { KeyFacts } from './kit/key-facts';
import { Note } from './kit/prose';
import { Text } from './kit/text';
import type { Marks } from './marks';

/** What the subscriber owes or is owed. The account is shown only when there is something to pay into it. */
export function Payment({ document, ksef }: { document: IssuedDocument; ksef: Marks['ksef'] }) {
  const { gross, overpayment } = document;
  const amount = amountToPay(document);
  const working = overpayment
    ? [
        { label: 'Wartość dokumentu', value: formatMoney(gross) },
        { label: 'Zaliczona nadpłata', value: formatMoney(overpayment) },
      ]
    : [];
  if (amount.gt(0)) {
    return (
      <AmountPanel label="Do zapłaty" amount={amount}>
        <KeyFacts
          facts={[
            ...working,
            { label: 'Termin płatności', value: formatDate(document.dueOn) },
            { label: 'Przelew na rachunek', value: formatAccount(document.account) },
            { label: 'Tytuł przelewu', value: document.number },
          ]}
        />
        {document.buyer.nip && ksef?.ksefNumber && !ksef.isTrial ? (
          <Note>{`Od 01.01.2027 czynny podatnik VAT podaje w przelewie także numer KSeF (art. 108g ustawy o VAT):\n${ksef.ksefNumber}`}</Note>
        ) : null}
      </AmountPanel>
    );
  }
  if (amount.lt(0)) {
    return (
      <AmountPanel label="Do zwrotu" amount={amount.abs()}>
        <Text>
          O tę kwotę zmniejszamy Państwa należności. Jeśli powstanie nadpłata, zaliczymy ją na poczet kolejnych faktur
          albo zwrócimy na Państwa życzenie.
        </Text>
      </AmountPanel>
    );
  }
  return (
    <AmountPanel label="Do zapłaty" amount={amount}>
      <KeyFacts facts={working} />
      <Text>
        {document.corrected && !overpayment
          ? 'Korekta nie zmienia kwoty korygowanej faktury.'
          : 'Ten dokument nie wymaga wpłaty.'}
      </Text>
    </AmountPanel>
  );
}
