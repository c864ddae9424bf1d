import type { Network } from '@/lib/numbering/numbering-plan';
import type { Service } from '@/lib/tariffs/schema/rates';

/** A call or a message. */
export interface Call {
  /** Orders calls that were answered at the same instant. */
  id: string;
  /** Epoch milliseconds. */
  answeredAt: number;
  from: string;
  to: string;
  service: Service;
  /** Seconds of talk, or parts of a message. */
  quantity: number;
  /** From the record or the operator's own tables; without it the mobile ranges are asked. */
  network: Network | null;
  clir: boolean;
}
