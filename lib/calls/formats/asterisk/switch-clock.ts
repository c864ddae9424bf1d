import { HOUR_MS, MINUTE_MS } from '@/lib/calendar/dates';
import { WARSAW } from '@/lib/calendar/zone';
import { Flaw } from '@/lib/files/flaw';
import { type Moment, parseMoment } from '@/lib/files/values/moment';
import type { Text } from '@/lib/text/text';
import type { ReadSettings } from '../call-format';
import { findInstant } from '../find-instant';
import type { Cdr } from './cdr';

/** Between making a channel and starting its record. */
const SLACK_MS = 2000;

function nameOfOffset(offset: number): string {
  return offset === 0 ? 'UTC' : `UTC${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

/** The offset of the switch's clock, if the record starts as its channel is made. */
function offsetShown(start: Moment, createdAt: number): number | null {
  const difference = start.wallTime - createdAt;
  const offset = Math.round(difference / (30 * MINUTE_MS)) * 30 * MINUTE_MS;
  return Math.abs(difference - offset) <= SLACK_MS && Math.abs(offset) <= 14 * HOUR_MS ? offset : null;
}

function otherZone(offset: number, zone: string): Text {
  const shown = nameOfOffset(offset);
  const fix = offset === 0 ? 'UTC' : 'auto';
  return {
    pl: `pole uniqueid wskazuje, że centrala zapisuje czas w ${shown}, a plik odczytano w strefie ${zone}. Jeśli tak jest, wybierz strefę ${fix} (--timezone ${fix}).`,
    en: `uniqueid shows that the switch logs in ${shown}, but the file was read in ${zone}. If so, choose the time zone ${fix} (--timezone ${fix}).`,
  };
}

/** Turns Asterisk's times, which name no zone, into instants, and checks them against the epoch inside uniqueid. */
export class SwitchClock {
  /** What the latest telling row showed; null while that agrees with the zone. */
  private otherOffset: number | null = null;
  private lastOffsetShown: number | null = null;
  private lastUniqueid: string | null = null;
  private readonly warningsByOffset = new Map<number, Text>();
  /** The zone in which the file starts. */
  readonly timezone: string;

  constructor(
    private readonly settings: ReadSettings,
    head: Cdr[],
  ) {
    for (const cdr of head) {
      const start = parseMoment(cdr.start);
      if (!(start instanceof Flaw) && this.observe(cdr, start)) break;
    }
    this.lastUniqueid = null;
    this.lastOffsetShown = null;
    this.timezone =
      settings.detectZone && this.otherOffset !== null ? nameOfOffset(this.otherOffset) : settings.zone.name;
  }

  /** Whether the row tells the offset. A channel's later rows start at any time after it was made, and do not. */
  private observe({ uniqueid, createdAt }: Cdr, start: Moment): boolean {
    if (createdAt === null || start.offset !== null || uniqueid === this.lastUniqueid) return false;
    this.lastUniqueid = uniqueid;
    const offset = offsetShown(start, createdAt);
    if (offset === null) return false;
    this.lastOffsetShown = offset;
    this.otherOffset = offset === this.settings.zone.offsetAt(createdAt) ? null : offset;
    return true;
  }

  /**
   * A stock switch writes Master.csv in UTC and its database in local time. A row that was cut off before its uniqueid
   * goes by the rows above it, so that it is the same call as when it is whole.
   */
  localTimeOf({ wallTime }: Moment, { createdAt }: Cdr): number {
    const isUtc =
      createdAt === null
        ? this.lastOffsetShown === 0
        : wallTime - createdAt > -MINUTE_MS && wallTime - createdAt < 55 * MINUTE_MS;
    return isUtc ? WARSAW.wallTime(wallTime) : wallTime;
  }

  instantOf(moment: Moment, start: Moment, cdr: Cdr, line: number): number | Flaw {
    const { zone, detectZone, warnings } = this.settings;
    const told = this.observe(cdr, start);
    const offset = this.otherOffset;
    if (offset !== null && detectZone) return moment.wallTime - (moment.offset ?? offset);
    if (offset !== null && told) {
      const warning = this.warningsByOffset.get(offset) ?? otherZone(offset, zone.name);
      this.warningsByOffset.set(offset, warning);
      warnings.aboutRow(line, warning);
    }
    const { createdAt } = cdr;
    const isRelated = createdAt !== null && Math.abs(start.wallTime - createdAt) < 24 * HOUR_MS;
    return findInstant(moment, zone, line, warnings, isRelated ? createdAt - SLACK_MS : null);
  }
}
