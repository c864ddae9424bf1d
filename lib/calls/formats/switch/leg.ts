import { excerpt } from '@/lib/files/excerpt';
import { Flaw } from '@/lib/files/flaw';
import type { Row } from '@/lib/files/grid';
import type { Text } from '@/lib/text/text';
import type { CallRow } from '../../call-record';
import { rejected } from '../call-format';
import type { NumberRules, PayerCodes } from '../number-rules';
import type { Party, Route } from './route';

/** A row as it was read, before a source's rules say who pays. */
export interface Leg extends PayerCodes {
  row: CallRow;
  raw: string;
}

export interface Talk {
  id: string;
  identity: string;
  answeredAt: number;
  seconds: number;
  account: string;
}

export function skipped({ line, raw }: Pick<Row, 'line' | 'raw'>, id: string, seconds: number, reason: Text): CallRow {
  return { line, outcome: 'skipped', id: excerpt(id, 200), seconds, reason, raw };
}

export function plainLeg(row: CallRow, raw: string, account = ''): Leg {
  return { row, raw, account, extension: '', isForwarded: false };
}

export function rejectedLeg(row: Row, id: string, flaw: Flaw, field?: string): Leg {
  return plainLeg(rejected(row, id, flaw, field), row.raw);
}

export function legOf(row: Row, route: Route, { id, identity, answeredAt, seconds, account }: Talk): Leg {
  if (route.kind === 'rejected') return rejectedLeg(row, id, route.flaw, route.field);
  const { line, raw } = row;
  if (route.kind === 'skipped') return plainLeg(skipped(row, id, seconds, route.reason), raw, account);
  const { from, to, clir, mayBeInbound, isForwarded = false } = route;
  const record = {
    id: excerpt(id, 200),
    identity,
    answeredAt,
    from: from.number,
    to,
    service: 'call' as const,
    quantity: seconds,
    sender: null,
    network: null,
    clir,
    mayBeInbound,
  };
  return { row: { line, outcome: 'record', record }, raw, account, extension: from.extension, isForwarded };
}

/** Keeps the row's talk time, so that the seconds of a file still add up. */
export function skipLeg(leg: Leg, reason: Text): void {
  const { row, raw } = leg;
  if (row.outcome === 'rejected') return;
  const [id, seconds] = row.outcome === 'record' ? [row.record.id, row.record.quantity] : [row.id, row.seconds];
  leg.row = skipped({ line: row.line, raw }, id, seconds, reason);
}

/** For the onward leg of a call, whose own row still shows the first caller. */
export function chargeForwarder(leg: Leg, { number, extension }: Party): void {
  if (leg.row.outcome !== 'record') return;
  Object.assign(leg.row.record, { from: number, clir: false, mayBeInbound: false });
  Object.assign(leg, { extension, isForwarded: true });
}

/** The payer goes into the record as a number, so that rating it again finds the same contract. */
export function withPayer(leg: Leg, rules: NumberRules): CallRow {
  const { row, raw } = leg;
  if (row.outcome !== 'record') return row;
  const number = rules.payingNumber(leg, row.record);
  if (number instanceof Flaw) return rejected({ line: row.line, raw }, row.record.id, number);
  if (number !== null) Object.assign(row.record, { from: number, mayBeInbound: false });
  return row;
}
