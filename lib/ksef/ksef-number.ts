import { type IsoDate, isIsoDate } from '@/lib/calendar/dates';

const KSEF_NUMBER = /^\d{10}-\d{8}-[0-9A-F]{12}-[0-9A-F]{2}$/;

/** CRC-8 with the polynomial 0x07, as two hexadecimal digits. */
export function checkDigitsOf(body: string): string {
  let crc = 0;
  for (const byte of Buffer.from(body)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x80 ? 0x07 : 0)) & 0xff;
  }
  return crc.toString(16).toUpperCase().padStart(2, '0');
}

/** The day on which KSeF took the invoice in. It may have given the number only after midnight. */
export function numberedOn(ksefNumber: string): IsoDate {
  return `${ksefNumber.slice(11, 15)}-${ksefNumber.slice(15, 17)}-${ksefNumber.slice(17, 19)}`;
}

/** `NIP-YYYYMMDD-12 hexadecimal digits-checksum` */
export function isKsefNumber(text: string): boolean {
  return KSEF_NUMBER.test(text) && isIsoDate(numberedOn(text)) && checkDigitsOf(text.slice(0, 32)) === text.slice(33);
}
