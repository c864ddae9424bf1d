import { Flaw } from '@/lib/files/flaw';
import type { Row } from '@/lib/files/grid';
import { cellAt } from '@/lib/files/table';
import { parseDuration } from '@/lib/files/values/duration';
import { refuse } from '@/lib/text/refusal';
import { type CallRow, MAX_SECONDS } from '../../call-record';
import { type CallFormat, type ReadSettings, rejected } from '../call-format';
import { DialPlan } from '../switch/dial-plan';
import { legOf, skipped, withPayer } from '../switch/leg';
import { LogClock, parseStamp, secondAsWritten } from '../switch/log-clock';
import { asWritten } from '../switch/numbers';
import { headCells, type Layout, mapRows, type SwitchTable } from '../switch/switch-table';
import { calledIn, callerIn, type Field, findAccountingTable, routeOf } from './accounting-table';
import { isAnswered, pairTransactions, ROLE } from './pair-transactions';

/** Stands in the place of a column on a rejected INVITE whose call may end in the next file. */
export const AWAITS_BYE = 'BYE';

const NO_BYE = new Flaw('no-bye', {
  pl: 'W pliku nie ma późniejszego BYE tego połączenia, więc jego długość jest nieznana. Wczytaj ten wiersz razem z wierszem BYE.',
  en: 'The file has no later BYE of this call, so its length is unknown. Send this row together with its BYE.',
});
const NO_INVITE = new Flaw('no-invite', {
  pl: 'W pliku nie ma odebranego INVITE tego połączenia. Wczytaj ten wiersz razem z wierszem INVITE.',
  en: 'The file has no answered INVITE of this call. Send this row together with its INVITE.',
});
const PART_OF_CALL = {
  pl: 'Dalsza transakcja; połączenie jest ujęte w wierszu swojego pierwszego INVITE.',
  en: 'A later transaction; a call is counted on the row of its first INVITE.',
};
const RINGING_COUNTED = {
  pl: 'Kamailio wlicza do czasu połączenia dzwonienie, chyba że ustawiono cdr_start_on_confirmed=1. Sprawdź to ustawienie.',
  en: 'Kamailio counts ringing in the duration unless cdr_start_on_confirmed is 1. Check that setting.',
};

function refuseWithoutNumbers(): never {
  refuse('column-missing', {
    pl: 'W pliku z Kamailio nie ma numeru dzwoniącego albo wybranego. Dodaj pola src_user i dst_user (cdr_extra albo db_extra) lub wskaż kolumny w źródle połączeń.',
    en: 'The Kamailio file lacks the calling or the called number. Add src_user and dst_user (cdr_extra or db_extra), or map the columns in a source.',
  });
}

async function* readCalls(table: SwitchTable<Field>, settings: ReadSettings): AsyncGenerator<CallRow[]> {
  const { rules, warnings } = settings;
  const plan = new DialPlan(rules, headCells(table, 'src_user'));
  const clock = new LogClock(settings);
  const roleOf = table.at.duration < 0 ? await pairTransactions(table, settings) : null;

  yield* mapRows(table, warnings, (row: Row, at: Layout<Field>): CallRow => {
    const id = cellAt(row, at.callid) || cellAt(row, at.id);
    if (row.flaw) return rejected(row, id, row.flaw);
    const field = at.start_time >= 0 ? 'start_time' : 'time';
    const moment = parseStamp(cellAt(row, at[field]));
    if (moment instanceof Flaw) return rejected(row, id, moment, field);
    const isInvite = at.method < 0 || /^invite$/i.test(cellAt(row, at.method));
    const hasTalk = isInvite && isAnswered(row, at);
    const role = roleOf?.(row.line);
    const written = role === undefined ? cellAt(row, at.duration) : String(Math.max(0, role));
    // Kamailio writes three decimals, which are never thousands.
    const seconds = hasTalk ? parseDuration(written, MAX_SECONDS, written.includes(',') ? ',' : '.') : 0;
    if (seconds instanceof Flaw) return rejected(row, id, seconds, 'duration');
    const answeredAt = clock.instantOf(moment, roleOf ? 0 : seconds, row.line);
    if (answeredAt instanceof Flaw) return rejected(row, id, answeredAt, field);
    if (role === ROLE.notStarted) return rejected(row, id, NO_INVITE, 'callid');
    if (role === ROLE.notEnded) return rejected(row, id, NO_BYE, AWAITS_BYE);
    if (role === ROLE.neverEnded) return rejected(row, id, NO_BYE, 'callid');
    if (!isInvite || (hasTalk && role === ROLE.repeat)) return skipped(row, id, 0, PART_OF_CALL);

    const ends = `${asWritten(callerIn(row, at))}|${asWritten(calledIn(row, at))}`;
    const identity = `kamailio|${id}|${Math.floor(secondAsWritten(moment))}|${ends}|${hasTalk}`;
    const account = cellAt(row, at.account);
    return withPayer(legOf(row, routeOf(row, at, plan), { id, identity, answeredAt, seconds, account }), rules);
  });
}

/** The tables `acc_cdrs` and `acc` of Kamailio or OpenSIPS, and the files of db_flatstore. */
export const kamailio: CallFormat = {
  looks: {
    pl: 'tabeli acc albo acc_cdrs z Kamailio',
    en: "Kamailio's table acc or acc_cdrs",
  },
  open(grids, settings) {
    const table = findAccountingTable(grids);
    if (!table) return null;
    const { src_user, dst_user, dst_ouser, end_time } = table.at;
    if (src_user < 0 || Math.max(dst_user, dst_ouser) < 0) refuseWithoutNumbers();
    if (end_time >= 0) settings.warnings.aboutFile(RINGING_COUNTED);
    return { ...table, timezone: settings.zone.name, batches: readCalls(table, settings) };
  },
};
