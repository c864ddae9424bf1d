import { Link, StyleSheet, View } from '@react-pdf/renderer';
import { Note } from './kit/prose';
import { Text } from './kit/text';
import { BLOCK_GAP, COLOURS, FONT_SIZES, STRONG } from './kit/theme';
import type { KsefMarks, Marks } from './marks';
import { QrCode } from './qr-code';

const SIZE = 84;
/** Code II carries a signature, and so has far more modules. */
const DENSE_SIZE = 124;

const styles = StyleSheet.create({
  codes: { flexDirection: 'row', alignItems: 'flex-end', gap: BLOCK_GAP, marginTop: BLOCK_GAP },
  code: { alignItems: 'center' },
  caption: { ...STRONG, fontSize: FONT_SIZES.small, color: COLOURS.ink },
  notes: { flex: 1 },
});

function Code({ text, caption, size = SIZE }: { text: string; caption: string; size?: number }) {
  const code = <QrCode text={text} size={size} />;
  return (
    <View style={styles.code}>
      {/^https?:/.test(text) ? <Link src={text}>{code}</Link> : code}
      <Text style={styles.caption}>{caption}</Text>
    </View>
  );
}

function noteOf({ ksefNumber, invoiceLink, isTrial, mayHandOver }: KsefMarks): string {
  if (isTrial) return 'Próbna wysyłka do testowego środowiska KSeF, bez skutków prawnych.';
  if (!mayHandOver) return 'Podgląd. Faktura czeka na numer KSeF i do tego czasu nie wydaje się jej nabywcy.';
  if (!ksefNumber) return 'Faktura wystawiona w trybie offline. Numer KSeF otrzyma po przesłaniu do systemu.';
  return invoiceLink
    ? 'Zeskanuj kod, aby sprawdzić fakturę w Krajowym Systemie e-Faktur.'
    : `Numer KSeF: ${ksefNumber}`;
}

/** KSeF's codes with the captions that the regulation prescribes, and the code for paying. */
export function Codes({ marks: { ksef, paymentQr } }: { marks: Marks }) {
  if (!ksef && !paymentQr) return null;
  return (
    <View style={styles.codes} wrap={false}>
      {ksef?.invoiceLink ? <Code text={ksef.invoiceLink} caption={ksef.ksefNumber ?? 'OFFLINE'} /> : null}
      {ksef?.certificateLink ? <Code text={ksef.certificateLink} caption="CERTYFIKAT" size={DENSE_SIZE} /> : null}
      <View style={styles.notes}>{ksef ? <Note>{noteOf(ksef)}</Note> : null}</View>
      {paymentQr ? <Code text={paymentQr} caption="Zapłać w aplikacji banku" /> : null}
    </View>
  );
}
