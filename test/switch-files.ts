import type { SourceInput } from '@/lib/call-imports/sources/settle-source';
import type { CallRow } from '@/lib/calls/call-record';
import { type AsteriskFields, asteriskLine } from './call-files';

// Made-up lines of each switch. Unless changed, each is 583000100 talking to 601234567 for 125 s from 10:00:07.

/** A row in a few words: `583000100>601234567 125`, or its outcome and reason. */
export function told(row: CallRow): string {
  if (row.outcome !== 'record') return `${row.outcome}: ${row.field ?? row.reason.en}`;
  return `${row.record.from}>${row.record.to} ${row.record.quantity}`;
}

// prettier-ignore
const FREEPBX_ORDER: (keyof AsteriskFields)[] = [
  'start', 'clid', 'src', 'dst', 'dcontext', 'channel', 'dstchannel', 'lastapp', 'lastdata', 'duration', 'billsec',
  'disposition', 'amaflags', 'accountcode', 'uniqueid', 'userfield',
];
export const FREEPBX_HEADER = `${FREEPBX_ORDER.join(',').replace('start', 'calldate')}\n`;

export function freepbxLine(changes: Partial<AsteriskFields> = {}): string {
  return asteriskLine({ duration: 132, amaflags: '3', ...changes }, FREEPBX_ORDER);
}

export const uuid = (serial: number) => `00000000-0000-4000-8000-${String(serial).padStart(12, '0')}`;

const FREESWITCH_CALL = {
  caller_id_name: 'Biuro',
  caller_id_number: '583000100',
  destination_number: '601234567',
  context: 'default',
  start_stamp: '2026-10-06 10:00:00',
  answer_stamp: '2026-10-06 10:00:07',
  end_stamp: '2026-10-06 10:02:12',
  duration: '132',
  billsec: '125',
  hangup_cause: 'NORMAL_CLEARING',
  uuid: uuid(1),
  bleg_uuid: '',
  accountcode: '',
  read_codec: 'PCMA',
  write_codec: 'PCMA',
};
export const FREESWITCH_HEADER = `${Object.keys(FREESWITCH_CALL).join(',')}\n`;

/** As the module does, it escapes nothing. */
export const quotedLine = (values: string[]) => `${values.map((value) => `"${value}"`).join(',')}\n`;

export function freeswitchLine(changes: Partial<typeof FREESWITCH_CALL> = {}): string {
  return quotedLine(Object.values({ ...FREESWITCH_CALL, ...changes }));
}

const THREE_CX_CALL = {
  historyid: 'Call 7',
  callid: '00000AB1_7',
  duration: '00:02:05',
  'time-start': '2026/10/06 10:00:00',
  'time-answered': '2026/10/06 10:00:07',
  'time-end': '2026/10/06 10:02:12',
  'reason-terminated': 'TerminatedBySrc',
  'from-no': 'Ext.101',
  'to-no': '601234567',
  'from-dn': '101',
  'to-dn': '10001',
  'dial-no': '601234567',
  'reason-changed': '',
  'final-number': '',
  'final-dn': '',
  'bill-code': '',
  'bill-rate': '',
  'bill-cost': '',
  'bill-name': '',
  chain: 'Chain: Ext.101;601234567;',
};
export const THREE_CX_HEADER = `${Object.keys(THREE_CX_CALL).join(',')}\n`;

export function threeCxLine(changes: Partial<typeof THREE_CX_CALL> = {}): string {
  return `${Object.values({ ...THREE_CX_CALL, ...changes }).join(',')}\n`;
}

export const ACC_CDRS_HEADER = 'id,start_time,end_time,duration,src_user,dst_user,callid\n';

export function accCdrsLine(callid = 'a@pbx', duration = '124.200'): string {
  return `1,2026-10-06 10:00:07,2026-10-06 10:02:12,${duration},583000100,601234567,${callid}\n`;
}

const ANSWERED_AT = Date.parse('2026-10-06T10:00:07+02:00') / 1000;

/** A line of db_flatstore, `after` seconds from the answer, with the stock extra fields. */
export function flatstoreLine(method: string, callid: string, after: number, { code = 200, first = '601234567' } = {}) {
  const extras = ['583000100', 'pbx.example', '192.0.2.1', first, '601234567', 'carrier.example'];
  return `${[method, 'f1', 't1', callid, code, 'OK', ANSWERED_AT + after, ...extras].join('|')}\n`;
}

export function kannelLine(
  text: string,
  { event = 'Sent SMS', from = '48583000100', to = '48601234567', coding = 0, id = 'm1' } = {},
) {
  const bytes = coding === 2 ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text);
  const shown = coding === 0 ? text : bytes.toString('hex').toUpperCase();
  const route = `[SMSC:op] [SVC:shop] [ACT:] [BINF:] [FID:${id}] [from:${from}] [to:${to}]`;
  return `2026-10-06 10:00:07 ${event} ${route} [flags:-1:${coding}:-1:-1:-1] [msg:${bytes.length}:${shown}] [udh:0:]\n`;
}

export async function toldOf(read: Promise<{ rows: CallRow[] }>): Promise<string[]> {
  return (await read).rows.map(told);
}

export function sourceInput(changes: Partial<SourceInput> = {}): SourceInput {
  const nothing = { format: null, mapping: null, dialPrefix: null, areaCode: null, extensions: '', accounts: '' };
  return { name: 'Centrala', timezone: 'auto', ...nothing, ...changes };
}
