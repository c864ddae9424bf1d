// The national numbering plan (Dz.U. 2013 poz. 1281).

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const AREA_CODES = words(`12 13 14 15 16 17 18 22 23 24 25 29 32 33 34 41 42 43 44 46 48 52 54 55 56 58 59
  61 62 63 65 67 68 71 74 75 76 77 81 82 83 84 85 86 87 89 91 94 95`);

/** The armed forces' and the interior ministry's networks: fixed lines that lie in no area. */
export const STATE_CODES = words('26 47');

export const MOBILE_CODES = words('21 45 50 51 53 57 60 66 69 72 73 78 79 88');

export const VOIP_CODE = '39';

export const NETWORKS = ['own', 'orange', 'plus', 't-mobile', 'play', 'polsat', 'centernet', 'other'] as const;
export type Network = (typeof NETWORKS)[number];

/** How the operator sells a number; a price list may charge by it. */
export const NUMBER_CLASSES = [
  'standard',
  'silver',
  'gold',
  '801',
  'virtual',
  'ported',
  'foreign',
  'mobile',
  'msn',
  'ddi',
  'pool',
] as const;
export type NumberClass = (typeof NUMBER_CLASSES)[number];

/** Emergency, utility and social-help numbers, which no block may stop. Takes a normalised number. */
export function isEmergencyNumber(number: string): boolean {
  return /^(112|98[4-7]|99[1-9]|116\d{3})$/.test(number);
}
