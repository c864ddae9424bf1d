import { excerpt } from '@/lib/files/excerpt';
import { Flaw } from '@/lib/files/flaw';
import { kindOfNumber } from '@/lib/numbering/normalise';
import type { Text } from '@/lib/text/text';
import type { DialPlan } from './dial-plan';
import { isFull, isShort } from './numbers';

/** Whoever pays: the number, and the extension behind it if the row names one. */
export interface Party {
  number: string;
  extension: string;
}

export type Route =
  | { kind: 'outgoing'; from: Party; to: string; clir: boolean; mayBeInbound: boolean; isForwarded?: true }
  | { kind: 'skipped'; reason: Text }
  | { kind: 'rejected'; flaw: Flaw; field: string };

export const INBOUND = {
  kind: 'skipped',
  reason: { pl: 'Połączenie przychodzące.', en: 'An inbound call.' },
} as const satisfies Route;

export const INTERNAL = {
  kind: 'skipped',
  reason: { pl: 'Połączenie między numerami wewnętrznymi.', en: 'A call between extensions.' },
} as const satisfies Route;

export const WITHHELD = /^(anonymous|restricted|private|withheld)$/i;
export const INCOMING_CONTEXT = /^(from[-_](trunk|pstn|did|external|outside)|ext-did|incoming|inbound|przychodzace)/i;

export function partyOf(number: string): Party {
  return { number, extension: isShort(number) ? number : '' };
}

export function notANumber(called: string): Route {
  const shown = excerpt(called);
  return {
    kind: 'skipped',
    reason: {
      pl: `Cel połączenia („${shown}”) nie jest numerem.`,
      en: `The destination ("${shown}") is not a number.`,
    },
  };
}

/** Whoever forwards a call pays for its onward leg. */
export function forwarded(from: Party, to: string): Route {
  return { kind: 'outgoing', from, to, clir: false, mayBeInbound: false, isForwarded: true };
}

/** A mobile, foreign or service number cannot end on this switch, by whichever way the call came in. */
function mayEndHere(number: string): boolean {
  const kind = kindOfNumber(number);
  return isFull(number) && (kind === 'fixed' || kind === 'voip' || number.startsWith('80') || number.length < 9);
}

export interface Ends {
  caller: string;
  called: string;
  /** The row says that the call came from outside. */
  cameIn: boolean;
}

/** For rows that tell little but the two numbers. `fields` names the columns of the caller and of the called. */
export function routeByNumbers({ caller, called, cameIn }: Ends, plan: DialPlan, fields: [string, string]): Route {
  const from = plan.plain(caller);
  if (from instanceof Flaw) return { kind: 'rejected', flaw: from, field: fields[0] };
  const to = cameIn ? plan.plain(called) : plan.dialled(called);
  if (to instanceof Flaw) return { kind: 'rejected', flaw: to, field: fields[1] };
  if (to === null) return cameIn ? INBOUND : notANumber(called);
  const clir = from === null && WITHHELD.test(caller);
  if (!plan.isOutside(to)) return cameIn || clir || isFull(from) ? INBOUND : INTERNAL;
  if (cameIn && mayEndHere(to)) return INBOUND;
  const party = from === null ? { number: excerpt(caller), extension: caller } : partyOf(from);
  return { kind: 'outgoing', from: party, to, clir, mayBeInbound: isFull(to) && !isShort(from) };
}
