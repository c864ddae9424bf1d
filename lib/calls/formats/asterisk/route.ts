import { excerpt } from '@/lib/files/excerpt';
import { Flaw } from '@/lib/files/flaw';
import { normaliseNumber } from '@/lib/numbering/normalise';
import { isEmergencyNumber } from '@/lib/numbering/numbering-plan';
import type { DialPlan } from '../switch/dial-plan';
import { isFull, isShort, numberIn, sameNumber } from '../switch/numbers';
import {
  forwarded,
  INBOUND,
  INCOMING_CONTEXT,
  INTERNAL,
  notANumber,
  type Party,
  partyOf,
  type Route,
  WITHHELD,
} from '../switch/route';
import type { Cdr } from './cdr';

/** `SIP/trunk/601234567` or `PJSIP/601234567@trunk`; a bare `SIP/601234567` is a telephone's account. */
const THROUGH_TRUNK = /^(?!Local\/)(\w+)\/(?:([^/@]+)\/(?:sip:)?([+*#\d]+)(?:[@/].*)?|([+*#\d]+)@([^/]+))$/i;
/** FreePBX's follow-me puts its own marks before the number. */
const THROUGH_LOCAL = /^Local\/(?:[A-Z]+-(?:\d+[-*])?)?(\+?\d{7,})#?@/;

/** The telephone or trunk of a channel: `101` of `PJSIP/101-0000002a`. */
function peerOf(channel: string): string {
  return channel.startsWith('Local/')
    ? ''
    : channel.slice(channel.indexOf('/') + 1, Math.max(0, channel.lastIndexOf('-')));
}

/** The number that the last Dial sent out of the switch on this row's leg. */
function numberSentOut({ lastapp, lastdata, dstchannel }: Cdr, plan: DialPlan): string | null {
  if (!/^dial$/i.test(lastapp)) return null;
  const dialString = /^[^,|]*/.exec(lastdata)?.[0] ?? '';
  const targets = dialString.includes('&') ? dialString.split('&') : [dialString];
  for (const target of targets) {
    const [, technology, trunk, number, numberFirst, trunkLast] = THROUGH_TRUNK.exec(target) ?? [];
    const isThisLeg = targets.length === 1 || dstchannel.startsWith(`${technology}/${trunk ?? trunkLast}-`);
    const dialled = plan.plain(number ?? numberFirst ?? '');
    if (isThisLeg && typeof dialled === 'string') return dialled;
  }
  return null;
}

function numberPassedOn({ dstchannel }: Cdr, plan: DialPlan): string | null {
  const number = plan.dialled(THROUGH_LOCAL.exec(dstchannel)?.[1] ?? '');
  return typeof number === 'string' ? number : null;
}

function isOutside(number: string, { dstchannel }: Cdr, plan: DialPlan): boolean {
  if (isFull(number)) return true;
  // An extension may look like a short number, but then a telephone of that name rings.
  if (dstchannel === '' || dstchannel.startsWith('Local/')) return plan.isOutside(number);
  return (isEmergencyNumber(number) || normaliseNumber(number) !== null) && peerOf(dstchannel) !== number;
}

/** An operator's customers also arrive by trunks, so the context alone does not prove that a call is incoming. */
function endsInTheSwitch({ lastapp, lastdata, dstchannel }: Cdr): boolean {
  return /^($|Local\/|\w+\/\d+-)/.test(dstchannel) || (/^(dial|queue)$/i.test(lastapp) && !/\d{7}/.test(lastdata));
}

function saysIncoming({ dcontext, did }: Cdr): boolean {
  return did !== '' || INCOMING_CONTEXT.test(dcontext);
}

/** Whatever its context is called, a call that came by the trunk on which calls leave came from outside. */
function cameFromOutside(cdr: Cdr, src: string | null): boolean {
  if (saysIncoming(cdr)) return true;
  const peer = peerOf(cdr.channel);
  return !isShort(src) && /\D/.test(peer) && (peer === peerOf(cdr.dstchannel) || /trunk|carrier|pstn/i.test(peer));
}

function callerOf(cdr: Cdr, src: string | null, plan: DialPlan): Party {
  // When the switch shows an outside number, the telephone's channel still names the extension.
  const extension = isShort(src) ? src : cdr.cnum || peerOf(cdr.channel);
  if (src !== null && isFull(src)) return { number: src, extension };
  const shown = plan.plain(/<([^<>]*)>$/.exec(cdr.clid)?.[1] ?? cdr.clid);
  if (typeof shown === 'string' && (src === null || isFull(shown))) return { number: shown, extension };
  return { number: src ?? excerpt(cdr.src), extension };
}

/** The subscriber who was called, and so pays if the call is sent on; null when `dst` is only a speed dial. */
function calledParty(cdr: Cdr, src: string | null, dst: string | null, plan: DialPlan): Party | null {
  if (dst !== null && isFull(dst)) return partyOf(dst);
  const isExtension = dst !== null && (plan.isExtension(dst) || src?.length === dst.length);
  if (!isExtension && !cameFromOutside(cdr, src)) return null;
  const did = numberIn(cdr.did);
  return { number: typeof did === 'string' && isFull(did) ? did : (dst ?? excerpt(cdr.dst)), extension: dst ?? '' };
}

export function forwarderOf(cdr: Cdr, plan: DialPlan): Party | null {
  const [src, dst] = [plan.plain(cdr.src), plan.dialled(cdr.dst)];
  return src instanceof Flaw || dst instanceof Flaw ? null : calledParty(cdr, src, dst, plan);
}

/** Who called whom. In doubt a call is outgoing: a parked call is seen, and a skipped one is never billed. */
export function routeOf(cdr: Cdr, plan: DialPlan): Route {
  const src = plan.plain(cdr.src);
  if (src instanceof Flaw) return { kind: 'rejected', flaw: src, field: 'src' };
  const dst = plan.dialled(cdr.dst);
  if (dst instanceof Flaw) return { kind: 'rejected', flaw: dst, field: 'dst' };
  const clir = src === null && WITHHELD.test(cdr.src);
  const outgoing = (to: string, mayBeInbound = false): Route => {
    return { kind: 'outgoing', from: callerOf(cdr, src, plan), to, clir, mayBeInbound };
  };
  const sentOut = numberSentOut(cdr, plan) ?? numberPassedOn(cdr, plan);
  const cameIn = saysIncoming(cdr);

  if (dst !== null && isOutside(dst, cdr, plan)) {
    if (!isFull(dst)) return outgoing(dst);
    if (sentOut !== null && isFull(sentOut) && !sameNumber(sentOut, dst)) {
      return cameFromOutside(cdr, src) ? forwarded(partyOf(dst), sentOut) : outgoing(dst);
    }
    const did = sentOut === null || cdr.did === '' ? null : numberIn(cdr.did);
    if (typeof did === 'string' && isFull(did) && !sameNumber(did, dst)) return forwarded(partyOf(did), dst);
    const staysInside = sentOut === null || cdr.dstchannel.startsWith('Local/');
    if (cameIn && staysInside && !dst.startsWith('+') && endsInTheSwitch(cdr)) return INBOUND;
    return outgoing(dst, !isShort(src));
  }
  if (sentOut !== null && (isOutside(sentOut, cdr, plan) || (isFull(src) && !cameIn))) {
    const forwarder = isFull(sentOut) ? calledParty(cdr, src, dst, plan) : null;
    return forwarder ? forwarded(forwarder, sentOut) : outgoing(sentOut);
  }
  if (cameIn || (dst !== null && isFull(src))) return INBOUND;
  return dst === null ? notANumber(cdr.dst) : INTERNAL;
}
