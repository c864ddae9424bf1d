import type { Network } from '@/lib/numbering/numbering-plan';
import type { Service } from '@/lib/tariffs/schema/rates';
import type { Text } from '@/lib/text/text';

/** A week. A longer call is a fault of the switch, and is rejected rather than billed. */
export const MAX_SECONDS = 604_800;
/** The most that one concatenated message can have. */
export const MAX_PARTS = 255;

/** One end of a link inside the switch: a call enters it on one row, and is dialled on from it on another. */
export interface Half {
  link: string;
  dialsOn: boolean;
}

/** An outgoing call or message, in the same terms whatever wrote it. */
export interface CallRecord {
  /** The switch's own id; it need not be unique. */
  id: string;
  /** Null when the fields here tell the call from all others, which spares the making of a text. See `identityOf`. */
  identity: string | null;
  /** Epoch milliseconds; the start of ringing when it was not answered. */
  answeredAt: number;
  /** Normalised where that is possible, else as written. */
  from: string;
  to: string;
  service: Service;
  /** Seconds of talk (0 if unanswered), or parts of a message. */
  quantity: number;
  sender: string | null;
  network: Network | null;
  clir: boolean;
  /** Set by formats that also log incoming calls: a stranger's call to the operator's own number is then skipped. */
  mayBeInbound: boolean;
  /** Set where another row, perhaps in another file, may record the same conversation with other times. */
  half?: Half;
}

/** Equal for two rows exactly when they record the same call, in whichever file. Ids start again in each file. */
export function identityOf({ identity, answeredAt, from, to, service, id }: CallRecord): string {
  return identity ?? `${answeredAt / 1000}|${from}|${to}|${service}|${id}`;
}

/** What became of one row of a file; `line` is where the row starts. */
export type CallRow = { line: number } & (
  | { outcome: 'record'; record: CallRecord }
  | { outcome: 'skipped' | 'rejected'; id: string; seconds: number; reason: Text; field?: string; raw: string }
);
