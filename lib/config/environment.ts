import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { type Clock, clockOn, systemClock } from '@/lib/calendar/clock';
import { type IsoDate, isIsoDate } from '@/lib/calendar/dates';
import { refuse } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';
import { keptSecret } from './kept-secret';

const SHORTEST_SECRET = 32;

/** An empty variable counts as unset. */
function setting(name: string): string | undefined {
  return process.env[name] || undefined;
}

function refuseSetting(name: string, text: Text): never {
  return refuse('setting-invalid', text, name);
}

export function rehearsalDate(): IsoDate | null {
  const date = setting('IMPULS_TODAY');
  if (date === undefined) return null;
  if (isIsoDate(date)) return date;
  return refuseSetting('IMPULS_TODAY', {
    en: `"${date}" is not a date. Write it as YYYY-MM-DD.`,
    pl: `„${date}” nie jest datą. Wpisz ją jako RRRR-MM-DD.`,
  });
}

export function environmentClock(): Clock {
  const date = rehearsalDate();
  return date === null ? systemClock : clockOn(date);
}

/** Outside the package unless set, so that an upgrade keeps it. Created when missing. */
export function dataFolder(): string {
  const dataHome = setting('XDG_DATA_HOME') ?? path.join(/* turbopackIgnore: true */ homedir(), '.local', 'share');
  const folder = path.resolve(/* turbopackIgnore: true */ setting('IMPULS_DATA') ?? `${dataHome}/impuls`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    refuseSetting('IMPULS_DATA', {
      en: `${folder} is not a folder that this user can write to (${code}).`,
      pl: `${folder} nie jest katalogiem, w którym ten użytkownik może zapisywać (${code}).`,
    });
  }
  return folder;
}

/** The only folder whose subfolders may be watched for call files. It is the machine's to set, not the pages'. */
export function watchRoot(): string {
  return path.resolve(/* turbopackIgnore: true */ setting('IMPULS_WATCH_DIR') ?? `${dataFolder()}/incoming`);
}

export function isSecretGiven(): boolean {
  return setting('IMPULS_SECRET') !== undefined;
}

export function secret(): string {
  const given = setting('IMPULS_SECRET');
  if (given === undefined) return keptSecret(path.join(/* turbopackIgnore: true */ dataFolder(), 'secret'));
  if (given.length >= SHORTEST_SECRET) return given;
  return refuseSetting('IMPULS_SECRET', {
    en: `It is too short to be safe. Use at least ${SHORTEST_SECRET} random characters.`,
    pl: `Jest za krótki, by był bezpieczny. Użyj co najmniej ${SHORTEST_SECRET} losowych znaków.`,
  });
}

/** None means the embedded database. */
export function outsideDatabaseUrl(): string | undefined {
  const url = setting('DATABASE_URL');
  if (url === undefined || /^postgres(ql)?:\/\//.test(url)) return url;
  return refuseSetting('DATABASE_URL', {
    en: 'Write it as postgresql://user:password@host:5432/database.',
    pl: 'Wpisz go jako postgresql://użytkownik:hasło@host:5432/baza.',
  });
}

/** A PostgreSQL installed on the machine, to run the embedded database with. None means the build from npm. */
export function postgresPrograms(): string | undefined {
  const given = setting('IMPULS_POSTGRES');
  if (given === undefined) return undefined;
  const folder = path.resolve(/* turbopackIgnore: true */ given);
  const missing = ['initdb', 'postgres'].find((name) => !existsSync(/* turbopackIgnore: true */ `${folder}/${name}`));
  if (missing === undefined) return folder;
  return refuseSetting('IMPULS_POSTGRES', {
    en: `${folder} has no "${missing}". Name the folder of PostgreSQL's programs, such as /usr/lib/postgresql/18/bin.`,
    pl: `W ${folder} nie ma „${missing}”. Podaj katalog programów PostgreSQL, np. /usr/lib/postgresql/18/bin.`,
  });
}

export interface ListenAddress {
  host: string;
  /** 0 takes any free port. */
  port: number;
}

export function listenAddress(): ListenAddress {
  const port = setting('PORT') ?? '3000';
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    refuseSetting('PORT', {
      en: `"${port}" is not a port. Use a number from 0 to 65535.`,
      pl: `„${port}” nie jest numerem portu. Podaj liczbę od 0 do 65535.`,
    });
  }
  return { host: setting('HOST') ?? '127.0.0.1', port: Number(port) };
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

export function logLevel(): string {
  const level = setting('IMPULS_LOG') ?? 'info';
  if (LOG_LEVELS.includes(level)) return level;
  return refuseSetting('IMPULS_LOG', {
    en: `"${level}" is not one of: ${LOG_LEVELS.join(', ')}.`,
    pl: `„${level}” nie jest jedną z wartości: ${LOG_LEVELS.join(', ')}.`,
  });
}
