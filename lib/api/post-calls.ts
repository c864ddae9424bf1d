import type { z } from 'zod';
import type { Context } from '@/lib/audit/context';
import { importCalls } from '@/lib/call-imports/import-calls';
import type { Db } from '@/lib/db/client';
import { excerpt } from '@/lib/files/excerpt';
import { fileInMemory } from '@/lib/files/input-file';
import type { Text } from '@/lib/text/text';
import { ApiError } from './api-error';
import { type PostedCall, postedCall } from './requests';
import type { callsReport } from './responses';

type Report = z.output<typeof callsReport>;

const COLUMNS = postedCall.keyof().options;
const FIRST_CALL_LINE = 2;
/** Past what the reader accepts, so that a value cut here is still rejected as too long. */
const LONGEST_VALUE = 300;
const MOST_WAITING = 50;

/** Keeps each call to one line. Unlike an export, it must not put an apostrophe before a plus. */
function cell(value: PostedCall[keyof PostedCall]): string {
  return `"${excerpt(String(value ?? ''), LONGEST_VALUE).replaceAll('"', '""')}"`;
}

async function importPosted(db: Db, context: Context, calls: PostedCall[]): Promise<Report> {
  const lines = [COLUMNS, ...calls.map((call) => COLUMNS.map((column) => cell(call[column])))];
  const file = fileInMemory('API', lines.map((cells) => `${cells.join(',')}\n`).join(''));
  const { format: _format, warnings, ...counts } = await importCalls(db, context, file, { format: 'impuls' });
  const rejected = await db.importRow.findMany({
    where: { importId: counts.importId, outcome: 'rejected' },
    orderBy: { line: 'asc' },
  });
  return {
    ...counts,
    rejections: rejected.map(({ line, field, reason }) => {
      return { index: line - FIRST_CALL_LINE, field, message: (reason as Text).en };
    }),
    warnings: warnings.map(({ en }) => en),
  };
}

let waiting = 0;
let previous: Promise<unknown> = Promise.resolve();

/**
 * Imports the calls as a calls file, so both know the same call. Posts take turns here and not at the rating lock,
 * where each would hold a connection that the switch's questions need.
 */
export async function postCalls(db: Db, context: Context, calls: PostedCall[]): Promise<Report> {
  if (waiting >= MOST_WAITING) throw new ApiError('busy');
  waiting += 1;
  const report = previous.then(() => importPosted(db, context, calls)).finally(() => (waiting -= 1));
  previous = report.catch(() => {});
  return report;
}
