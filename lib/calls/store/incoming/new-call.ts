import { copyText } from '@/lib/db/bulk';
import type { Network } from '@/lib/numbering/numbering-plan';
import type { Service } from '@/lib/tariffs/schema/rates';
import type { CallRecord } from '../../call-record';
import type { PendingCall } from '../pending-calls';

// Between reading and rating, a call waits as one line of text, most of which goes into `Call` as it stands.

/** Those of `NewCall.cells`. */
export const RECORD_COLUMNS = [
  'id',
  'line',
  'sourceId',
  'fromNumber',
  'toNumber',
  'service',
  'quantity',
  'sender',
  'network',
  'clir',
  'contractId',
];

export interface NewCall extends Omit<PendingCall, 'month'> {
  line: number;
  /** In COPY's text format. */
  cells: string;
}

const NULL = copyText(null);

export function packCall(id: string, line: number, record: CallRecord, payer: number | null, toOwn: boolean): string {
  return [
    id,
    line,
    copyText(record.id),
    copyText(record.from),
    copyText(record.to),
    record.service,
    record.quantity,
    copyText(record.sender),
    record.network ?? NULL,
    record.clir ? 't' : 'f',
    payer ?? NULL,
    (toOwn ? 'o' : '-') + record.answeredAt,
  ].join('\t');
}

/** Texts stay escaped, which changes no telephone number. */
export function unpackCall(packed: string): NewCall {
  const cells = packed.split('\t');
  const [network = NULL, last = ''] = [cells[8], cells[11]];
  return {
    id: cells[0] ?? '',
    line: Number(cells[1]),
    sourceId: cells[2] ?? '',
    fromNumber: cells[3] ?? '',
    toNumber: cells[4] ?? '',
    service: (cells[5] === 'sms' ? 'sms' : 'call') satisfies Service,
    quantity: Number(cells[6]),
    network: network === NULL ? null : (network as Network),
    clir: cells[9] === 't',
    contractId: cells[10] === NULL ? null : Number(cells[10]),
    knownNetwork: network === NULL && last[0] === 'o' ? 'own' : null,
    instant: Number(last.slice(1)),
    before: null,
    cells: packed.slice(0, -last.length - 1),
  };
}
