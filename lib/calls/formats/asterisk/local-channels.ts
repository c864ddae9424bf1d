import type { CallRecord, Half } from '../../call-record';
import { SAME_MOMENT_MS } from '../../split-halves';
import { chargeForwarder, skipLeg } from '../switch/leg';
import { isFull, sameNumber } from '../switch/numbers';
import { type LinkedLeg, NO_HALVES } from '../switch/pair-legs';
import { INBOUND, type Party } from '../switch/route';
import type { Cdr } from './cdr';

export interface LocalLeg extends LinkedLeg {
  cdr: Cdr;
  /** Whoever was called on this row, if it enters a Local channel. */
  called: Party | null;
}

const OTHER_HALF = {
  pl: 'Druga połowa kanału Local; ta rozmowa jest policzona w innym wierszu.',
  en: 'The other half of a Local channel; this call is counted on another row.',
};

/** A Local channel is a pipe inside the switch: a call enters at `;1` and is dialled on from `;2`. */
export function localHalvesOf({ channel, dstchannel }: Cdr): Half[] {
  if (!channel.startsWith('Local/') && !dstchannel.startsWith('Local/')) return NO_HALVES;
  return [channel, dstchannel]
    .filter((name) => /^Local\/.*[;,][12]$/.test(name))
    .map((name) => ({ link: name.slice(0, -2), dialsOn: name.endsWith('2') }));
}

const endOf = (record: CallRecord) => record.answeredAt + record.quantity * 1000;

/** The onward row still shows the first caller, unless the dial plan has put in the number of whoever forwards. */
function findForwarder(entering: LocalLeg, onward: LocalLeg, far: CallRecord): void {
  const { called } = entering;
  if (!called || sameNumber(called.number, far.to)) return;
  const isRewritten = onward.cdr.src !== entering.cdr.src && isFull(far.from);
  chargeForwarder(onward, isRewritten ? { ...called, number: far.from } : called);
}

/** Skips one of two rows if they are one conversation. The half that dials on has the true talk time. */
export function settleLocalHalves(entering: LocalLeg, onward: LocalLeg): void {
  if (onward.row.outcome !== 'record') return;
  const far = onward.row.record;
  if (entering.row.outcome !== 'record') return findForwarder(entering, onward, far);
  const near = entering.row.record;
  const isOneNumber = sameNumber(near.to, far.to);
  // The switch itself answered the caller, as a queue does, and nobody took the forwarded call.
  if (isOneNumber && entering.isForwarded && near.quantity > 0 && !/^answered$/i.test(onward.cdr.disposition)) {
    skipLeg(entering, INBOUND.reason);
    return findForwarder(entering, onward, far);
  }
  if (near.answeredAt > endOf(far) + SAME_MOMENT_MS || far.answeredAt > endOf(near) + SAME_MOMENT_MS) return;
  findForwarder(entering, onward, far);
  if (!isOneNumber) return;
  if (!isFull(near.from) && isFull(far.from)) near.from = far.from;
  if (near.quantity > 0 !== far.quantity > 0) return;
  // The onward half ends early when the switch optimises the pipe away, and may have lost the caller's number.
  const keepNear = endOf(near) > endOf(far) + SAME_MOMENT_MS || (isFull(near.from) && !isFull(far.from));
  onward.account ||= entering.account;
  onward.extension ||= entering.extension;
  skipLeg(keepNear ? onward : entering, OTHER_HALF);
}
