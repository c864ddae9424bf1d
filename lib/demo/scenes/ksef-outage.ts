import { addDays, firstDayOf } from '@/lib/calendar/dates';
import { recordAnnouncedOutage } from '@/lib/ksef/announced-outages';
import type { Scene } from '../scene';

/** Staff note two made-up days of maintenance. */
export const ksefOutage: Scene = ({ months: [first] }) => {
  const from = addDays(firstDayOf(first), 10);
  const outage = { kind: 'unavailability', from, until: addDays(from, 1) } as const;
  return [{ on: from, by: 'billing', run: (db, context) => recordAnnouncedOutage(db, context, outage) }];
};
