// The default alphabet of 3GPP TS 23.038, and its extension table, whose characters take an escape as well.
const BASIC = new Set(
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà',
);
const EXTENDED = new Set('\f^{}\\[~]|€');

/** In septets, 16-bit units or bytes. A part of a longer message gives up room to the header that joins them. */
const ROOM = {
  gsm7: { alone: 160, joined: 153 },
  ucs2: { alone: 70, joined: 67 },
  binary: { alone: 140, joined: 134 },
};
export type Coding = keyof typeof ROOM;

export function codingOf(text: string): Coding {
  for (const character of text) if (!BASIC.has(character) && !EXTENDED.has(character)) return 'ucs2';
  return 'gsm7';
}

export function partsOfLength(units: number, coding: Coding): number {
  const { alone, joined } = ROOM[coding];
  return units <= alone ? 1 : Math.ceil(units / joined);
}

/** A character of two units is never split between parts. */
export function countParts(text: string, coding: Coding = codingOf(text)): number {
  const { alone, joined } = ROOM[coding];
  if (text.length * 2 <= alone) return 1;
  let [total, parts, used] = [0, 1, 0];
  for (const character of text) {
    const units = coding !== 'gsm7' ? character.length : EXTENDED.has(character) ? 2 : 1;
    if (used + units > joined) [parts, used] = [parts + 1, 0];
    used += units;
    total += units;
  }
  return total <= alone ? 1 : parts;
}

/** Takes the place of a message's text in a row that is kept, so that the row can be sent again and costs the same. */
export function standIn(parts: number): string {
  return `(text removed: ${parts} SMS)`;
}

export function partsOfStandIn(text: string): number | null {
  const parts = /^\(text removed: ([1-9]\d{0,3}) SMS\)$/.exec(text)?.[1];
  return parts === undefined ? null : Number(parts);
}

export function partsOfText(text: string): number {
  return partsOfStandIn(text) ?? countParts(text.normalize());
}
