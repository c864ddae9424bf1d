import { classOfNumber } from '@/lib/numbering/number-class';
import { formatNumber } from '@/lib/numbering/normalise';
import type { NumberClass } from '@/lib/numbering/numbering-plan';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

export const CLASS_NAMES: Record<NumberClass, Text> = {
  standard: { pl: 'zwykły', en: 'standard' },
  silver: { pl: 'srebrny', en: 'silver' },
  gold: { pl: 'złoty', en: 'gold' },
  '801': { pl: 'infolinia 801', en: '801 line' },
  virtual: { pl: 'wirtualny', en: 'virtual' },
  ported: { pl: 'wirtualny przeniesiony', en: 'ported virtual' },
  foreign: { pl: 'zagraniczny', en: 'foreign' },
  mobile: { pl: 'komórkowy', en: 'mobile' },
  msn: { pl: 'MSN', en: 'MSN' },
  ddi: { pl: 'DDI', en: 'DDI' },
  pool: { pl: 'z puli', en: 'pool' },
};

const SHOWN_BY_DIGITS: NumberClass[] = ['801', 'foreign', 'mobile'];

/** Lists charge by class, so a number may not pass for a kind that its digits deny. */
export function requireClassFits(number: string, wanted: NumberClass): void {
  const shown = classOfNumber(number);
  if (wanted === shown || (shown === 'standard' && !SHOWN_BY_DIGITS.includes(wanted))) return;
  const { en, pl } = CLASS_NAMES[wanted];
  const text = {
    en: `${formatNumber(number)} cannot be of the class "${en}": its digits say otherwise.`,
    pl: `Numer ${formatNumber(number)} nie może mieć klasy „${pl}”: przeczą temu jego cyfry.`,
  };
  refuse('class-mismatch', text, 'class');
}
