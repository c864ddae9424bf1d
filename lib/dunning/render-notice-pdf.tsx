import { StyleSheet, View } from '@react-pdf/renderer';
import { addDays, countDays, formatDate } from '@/lib/calendar/dates';
import type { Buyer, Party } from '@/lib/documents/document';
import { Codes } from '@/lib/documents/pdf/codes';
import { AmountPanel } from '@/lib/documents/pdf/kit/amount-panel';
import { KeyFacts } from '@/lib/documents/pdf/kit/key-facts';
import { Letterhead } from '@/lib/documents/pdf/kit/letterhead';
import { Parties } from '@/lib/documents/pdf/kit/parties';
import { Heading, Note } from '@/lib/documents/pdf/kit/prose';
import { renderPdf } from '@/lib/documents/pdf/kit/render-pdf';
import { type Column, Table } from '@/lib/documents/pdf/kit/table';
import { Text } from '@/lib/documents/pdf/kit/text';
import { BLOCK_GAP, FONT_SIZES } from '@/lib/documents/pdf/kit/theme';
import { formatAmount, toAmount } from '@/lib/money/money';
import { paymentQrText } from '@/lib/payments/payment-qr';
import { formatAccount } from '@/lib/subscribers/identifiers';
import { offloaded } from '@/lib/work/offload-pdf';
import type { Arrear } from './account';
import { NOTICE_NAMES, type NoticeTerms, numbersToCite, paragraphsOf } from './notice-wording';

export interface NoticeContent extends NoticeTerms {
  number: string;
  seller: Party;
  buyer: Buyer;
  /** Where to pay. */
  account: string;
  arrears: Arrear[];
}

const styles = StyleSheet.create({
  body: { marginTop: BLOCK_GAP, gap: 6 },
  paragraph: { fontSize: FONT_SIZES.body + 1, lineHeight: 1.4 },
});

function Arrears({ notice: { arrears, issuedOn } }: { notice: NoticeContent }) {
  const amount = (heading: string, cell: (row: Arrear) => Arrear['open']): Column<Arrear> => ({
    heading: `${heading} (zł)`,
    width: 62,
    numeric: true,
    cell: (row) => formatAmount(cell(row)),
  });
  const isDisputed = arrears.some(({ open, claimed }) => !open.eq(claimed));
  const columns: Column<Arrear>[] = [
    { heading: 'Dokument', cell: ({ number }) => number },
    { heading: 'Wystawiony', width: 54, cell: (row) => formatDate(row.issuedOn) },
    { heading: 'Termin płatności', width: 54, cell: ({ dueOn }) => formatDate(dueOn) },
    {
      heading: 'Dni po terminie',
      width: 44,
      numeric: true,
      cell: ({ lastDayToPay }) => String(countDays(addDays(lastDayToPay, 1), issuedOn)),
    },
    amount('Kwota', ({ gross }) => gross),
    amount('Rozliczono', ({ gross, open }) => gross.minus(open)),
    ...(isDisputed ? [amount('W reklamacji', ({ open, claimed }) => open.minus(claimed))] : []),
    amount('Do zapłaty', ({ claimed }) => claimed),
  ];
  return (
    <>
      <Heading>Dokumenty po terminie płatności</Heading>
      <Table columns={columns} groups={[{ rows: arrears }]} />
      {isDisputed ? <Note>Kwot objętych reklamacją nie wliczamy do zaległości.</Note> : null}
    </>
  );
}

function render(notice: NoticeContent): Promise<Buffer> {
  const { number, issuedOn, seller, buyer, amount, time, arrears } = notice;
  const title = NOTICE_NAMES[notice.kind].pl;
  const cited = numbersToCite(arrears);
  // The code has room for one number. What exceeds that document goes to the next oldest.
  const paymentQr = paymentQrText({ ...notice, gross: toAmount(amount), number: cited[0] ?? number });
  const payment = [
    ...(time ? [{ label: 'Termin zapłaty', value: formatDate(time.deadline) }] : []),
    { label: 'Przelew na rachunek', value: formatAccount(notice.account) },
    { label: 'Tytuł przelewu', value: cited.join(', ') },
  ];
  const head = [
    { label: 'Data wystawienia', value: formatDate(issuedOn) },
    { label: 'Numer abonenta', value: buyer.ref },
  ];
  return renderPdf(
    { title: `${title} nr ${number}`, author: seller.name, date: issuedOn },
    <>
      <Letterhead title={title} number={number} facts={head} />
      <Parties
        parties={[
          { role: 'Dostawca usług', party: seller },
          { role: 'Abonent', party: buyer },
        ]}
      />
      <View style={styles.body}>
        {paragraphsOf(notice).map((paragraph) => (
          <Text key={paragraph} style={styles.paragraph}>
            {paragraph}
          </Text>
        ))}
      </View>
      {amount.gt(0) ? (
        <AmountPanel label="Do zapłaty" amount={amount}>
          <KeyFacts facts={payment} />
        </AmountPanel>
      ) : null}
      {arrears.length > 0 ? <Arrears notice={notice} /> : null}
      <Codes marks={{ paymentQr }} />
    </>,
  );
}

export const renderNoticePdf = offloaded('notice', render);
