import { WARSAW } from '@/lib/calendar/zone';
import type { Flaw } from '@/lib/files/flaw';
import { type Moment, parseMoment } from '@/lib/files/values/moment';
import type { ReadSettings } from '../call-format';
import { findInstant } from '../find-instant';

const EPOCH = /^([1-3]\d{9})(?:[.,]\d{1,9})?$/;
/** How far out of order a switch may write the ends of calls. */
const DISORDER_MS = 600_000;
const SUMMER_OFFSET_MS = 7_200_000;

const SECOND_PASS = {
  pl: 'ta godzina wystąpiła dwa razy przy zmianie czasu na zimowy; z kolejności wierszy wynika, że to ta druga.',
  en: 'this time occurred twice when the clocks went back; the order of the rows shows it to be the second.',
};

/** A date and time, or seconds since 1970. */
export function parseStamp(text: string): Moment | Flaw {
  const seconds = text.charCodeAt(4) >= 48 ? EPOCH.exec(text)?.[1] : undefined;
  if (seconds === undefined) return parseMoment(text);
  return { wallTime: Number(seconds) * 1000, offset: 0, precision: 'second' };
}

/** For a call's identity: the same whichever zone is chosen, so that a second try in another zone adds nothing. */
export function secondAsWritten({ wallTime, offset }: Moment): number {
  return (wallTime - (offset ?? WARSAW.offsetAt(wallTime - SUMMER_OFFSET_MS))) / 1000;
}

/** Turns the times of a log into instants. Where its clock jumps back in autumn, the second pass of the hour begins. */
export class LogClock {
  private lastEnd = 0;

  constructor(private readonly settings: Pick<ReadSettings, 'zone' | 'warnings'>) {}

  instantOf(moment: Moment, seconds: number, line: number): number | Flaw {
    const { zone, warnings } = this.settings;
    const [first, second] = moment.offset === null ? zone.instantsOf(moment.wallTime) : [];
    const earliest = this.lastEnd - seconds * 1000 - DISORDER_MS;
    const jumpedBack = first !== undefined && second !== undefined && first < earliest && earliest <= second;
    if (jumpedBack) warnings.aboutRow(line, SECOND_PASS);
    const known = jumpedBack ? second : second === undefined ? first : undefined;
    const instant = known ?? findInstant(moment, zone, line, warnings);
    if (typeof instant === 'number') this.lastEnd = instant + seconds * 1000;
    return instant;
  }
}
