import { Flaw } from '@/lib/files/flaw';
import type { Row } from '@/lib/files/grid';
import { cellAt } from '@/lib/files/table';
import { Warnings } from '@/lib/files/warnings';
import type { ReadSettings } from '../call-format';
import { LogClock, parseStamp } from '../switch/log-clock';
import type { Layout, SwitchTable } from '../switch/switch-table';
import type { Field } from './accounting-table';

/** What a line is to its call. The INVITE that starts a whole call holds its seconds instead. */
export const ROLE = { repeat: -1, notEnded: -2, neverEnded: -3, notStarted: -4 } as const;

interface Dialog {
  inviteLine: number;
  answeredAt: number;
  byeLine: number;
  endedAt: number;
  lastLine: number;
}

/** A whole call is remembered this long, for a second BYE or, in a file sorted backwards, an earlier INVITE. */
const REMEMBERED_LINES = 20_000;
/** A call still open this long before the file ends has lost its BYE. */
const LONGEST_OPEN_MS = 86_400_000;

export function isAnswered(row: Row, at: Layout<Field>): boolean {
  const code = cellAt(row, at.sip_code);
  return code === '' || code.startsWith('2');
}

/** Four bytes a line. */
class Roles {
  private byLine = new Int32Array(0);

  set(line: number, role: number): void {
    if (line >= this.byLine.length) {
      const grown = new Int32Array(line * 2).fill(ROLE.repeat);
      grown.set(this.byLine);
      this.byLine = grown;
    }
    this.byLine[line] = role;
  }

  of(line: number): number {
    return this.byLine[line] ?? ROLE.repeat;
  }
}

/** A first pass over the `acc` table, which has a row for each transaction and none for a call. */
export async function pairTransactions(
  table: SwitchTable<Field>,
  { zone }: ReadSettings,
): Promise<(line: number) => number> {
  // The second pass tells the warnings.
  const warnings = new Warnings();
  const clock = new LogClock({ zone, warnings });
  const dialogs = new Map<string, Dialog>();
  const roles = new Roles();
  let latest = 0;
  let sweptAt = 0;

  function close({ inviteLine, answeredAt, byeLine, endedAt }: Dialog): void {
    if (inviteLine === 0) roles.set(byeLine, ROLE.notStarted);
    else if (byeLine === 0)
      roles.set(inviteLine, latest - answeredAt > LONGEST_OPEN_MS ? ROLE.neverEnded : ROLE.notEnded);
    else if (endedAt < answeredAt) roles.set(inviteLine, ROLE.neverEnded);
    else roles.set(inviteLine, Math.min(2 ** 31 - 1, Math.ceil((endedAt - answeredAt) / 1000)));
  }

  function note(row: Row, at: Layout<Field>): void {
    const { line } = row;
    const method = cellAt(row, at.method).toUpperCase();
    const moment = row.flaw ?? parseStamp(cellAt(row, at.time));
    const instant = moment instanceof Flaw ? moment : clock.instantOf(moment, 0, line);
    if (instant instanceof Flaw || !(method === 'BYE' || (method === 'INVITE' && isAnswered(row, at)))) return;
    const callId = cellAt(row, at.callid);
    const dialog = dialogs.get(callId) ?? {
      inviteLine: 0,
      answeredAt: Infinity,
      byeLine: 0,
      endedAt: Infinity,
      lastLine: 0,
    };
    if (method === 'INVITE' && instant < dialog.answeredAt)
      Object.assign(dialog, { inviteLine: line, answeredAt: instant });
    if (method === 'BYE' && instant < dialog.endedAt) Object.assign(dialog, { byeLine: line, endedAt: instant });
    dialog.lastLine = line;
    dialogs.set(callId, dialog);
    latest = Math.max(latest, instant);
  }

  for await (const { at, rows } of table.read(warnings)) {
    for (const row of rows) note(row, at);
    const line = rows.at(-1)?.line ?? 0;
    if (line - sweptAt < REMEMBERED_LINES) continue;
    sweptAt = line;
    for (const [callId, dialog] of dialogs) {
      if (dialog.inviteLine === 0 || dialog.byeLine === 0 || line - dialog.lastLine < REMEMBERED_LINES) continue;
      close(dialog);
      dialogs.delete(callId);
    }
  }
  dialogs.forEach(close);
  return (line) => roles.of(line);
}
