import { StyleSheet, View } from '@react-pdf/renderer';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import type { Party } from '@/lib/documents/document';
import { renderPdf } from '@/lib/documents/pdf/kit/render-pdf';
import { Text } from '@/lib/documents/pdf/kit/text';
import { FONT_SIZES, PAGE_MARGIN, STRONG } from '@/lib/documents/pdf/kit/theme';
import type { PostalAddress } from '@/lib/subscribers/postal-address';
import { offloaded } from '@/lib/work/offload-pdf';

const MM = 72 / 25.4;
/** What the right-hand window of a DL envelope shows of an A4 sheet folded in three, from the sheet's corner. */
const WINDOW = { left: 115 * MM, top: 52 * MM, width: 75 * MM };
const FIRST_FOLD = 99 * MM;

const styles = StyleSheet.create({
  head: { flexDirection: 'row', justifyContent: 'space-between', minHeight: WINDOW.top - PAGE_MARGIN },
  sender: { width: 240, gap: 2 },
  // The letter itself starts below the fold, where the window cannot show it.
  addressee: {
    marginLeft: WINDOW.left - PAGE_MARGIN,
    width: WINDOW.width,
    minHeight: FIRST_FOLD - WINDOW.top + 8 * MM,
    fontSize: FONT_SIZES.heading,
    gap: 3,
  },
  subject: { ...STRONG, fontSize: 12 },
  paragraph: { marginTop: 10, fontSize: 10, gap: 3 },
});

interface Covering {
  sender: Party;
  addressee: PostalAddress;
  date: IsoDate;
  subject: string;
  text: string;
}

function addressLines({ name, street, postcode, city }: PostalAddress) {
  return [name, street, `${postcode} ${city}`].map((line, index) => <Text key={index}>{line}</Text>);
}

/** The first page of a letter: the postal address where an envelope's window shows it, and the message. */
function render({ sender, addressee, date, subject, text }: Covering): Promise<Buffer> {
  return renderPdf(
    { title: subject, author: sender.name, date },
    <>
      <View style={styles.head}>
        <View style={styles.sender}>{addressLines(sender)}</View>
        <Text>{`${sender.city}, ${formatDate(date)}`}</Text>
      </View>
      <View style={styles.addressee}>{addressLines(addressee)}</View>
      <Text style={styles.subject}>{subject}</Text>
      {text.split(/\n{2,}/).map((paragraph, index) => (
        <View key={index} style={styles.paragraph}>
          {paragraph.split('\n').map((line, position) => (
            <Text key={position}>{line}</Text>
          ))}
        </View>
      ))}
    </>,
  );
}

export const renderCoveringPage = offloaded('covering', render);
