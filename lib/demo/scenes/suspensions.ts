import { addDays, firstDayOf, type IsoDate } from '@/lib/calendar/dates';
import type { RestrictionKind } from '@/lib/contract-history/history';
import { loadHistory } from '@/lib/contract-history/load-histories';
import { barDestinations } from '@/lib/restrictions/bar-destinations';
import { imposeRestriction } from '@/lib/restrictions/impose-restriction';
import { liftRestrictions } from '@/lib/restrictions/lift-restrictions';
import { shippedTariffOfPlan } from '@/lib/tariffs/tariff-files';
import type { DemoContract } from '../contracts-file';
import type { DemoEvent, Scene } from '../scene';

function restricting(
  contract: DemoContract | undefined,
  kind: RestrictionKind,
  note: string,
  on: IsoDate,
  liftedOn?: IsoDate,
): DemoEvent[] {
  if (!contract) return [];
  const event = (
    day: IsoDate,
    run: (contractId: number, ...acting: Parameters<DemoEvent['run']>) => Promise<unknown>,
  ): DemoEvent => ({
    on: day,
    by: 'agent',
    run: async (db, context) => run((await loadHistory(db, { ref: contract.contract })).id, db, context),
  });
  const imposed = event(on, (contractId, db, context) =>
    imposeRestriction(db, context, { contractId }, { kind, cause: 'request', note }),
  );
  if (kind === 'suspended_by_wish') contract.lastCallOn = addDays(on, -1);
  if (!liftedOn) return [imposed];
  return [
    imposed,
    event(liftedOn, (contractId, db, context) =>
      liftRestrictions(db, context, { contractId }, { cause: 'request', chargeReconnection: true }),
    ),
  ];
}

function barringSatellites(contracts: DemoContract[], on: IsoDate): DemoEvent[] {
  const firm = contracts.find(
    ({ kind, plan }) => kind === 'business' && shippedTariffOfPlan(plan).addons.some(({ bars }) => bars === 'chosen'),
  );
  if (!firm) return [];
  const choice = { numbers: '+870, +881, +882', note: 'Sieci satelitarne' };
  const run: DemoEvent['run'] = async (db, context) =>
    barDestinations(db, context, { contractId: (await loadHistory(db, { ref: firm.contract })).id }, choice);
  return [{ on, by: 'agent', run }];
}

/** A home left for the winter, a stolen phone blocked for two days, a parent's premium bar, and a firm's own bar. */
export const suspensions: Scene = ({ months, contracts }) => {
  const settled = contracts.slice(120).filter(({ billed_until, lastCallOn }) => billed_until !== null && !lastCallOn);
  const homes = settled.filter(({ kind }) => kind === 'consumer');
  const day = (days: number) => addDays(firstDayOf(months[0]), days);
  return [
    ...barringSatellites(settled, day(3)),
    ...restricting(
      homes.find(({ access }) => access !== null),
      'suspended_by_wish',
      'Wyjazd za granicę',
      day(45),
    ),
    ...restricting(
      homes.find(({ access }) => access === null),
      'premium_barred',
      'Dzieci w domu',
      day(12),
    ),
    ...restricting(
      settled.find(({ kind }) => kind === 'business'),
      'outgoing_blocked',
      'Skradziony telefon',
      day(70),
      day(72),
    ),
  ];
};
