import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { createTransport } from 'nodemailer10';
import { beforeAll, expect, inject, onTestFinished, test, vi } from 'vitest';
import { describeFailure } from '@/lib/cli/failure';
import { copyInto } from '@/lib/db/bulk';
import { connectionOf, inTransaction } from '@/lib/db/client';
import { embeddedPaths } from '@/lib/db/embedded/lease';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { enqueue } from '@/lib/jobs/enqueue';
import { runJobs } from '@/lib/jobs/run-jobs';
import { refuse } from '@/lib/text/refusal';
import { freshDatabase } from '@/test/database';
import { MAIL_ACCOUNT, startMailServer } from '@/test/mail-server';
import { log } from './log';
import { redactText } from './redact';
import { redactConsole } from './redact-console';

vi.hoisted(() => vi.stubEnv('IMPULS_LOG', 'debug'));

const NUMBER = '601234567';
const WORD = 'tajemnica';
const TOKEN = `aB${randomBytes(32).toString('base64url').slice(2)}`;
const PRIVATE = new RegExp([NUMBER, WORD, TOKEN].join('|'));

let db;
beforeAll(async () => void (db = await freshDatabase()));

function captureLog() {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.map(([line]) => line).join('');
}

const plainly = (sql, values) => withPlainConnection(db.url, (client) => client.query(sql, values));
const copy = (line) =>
  inTransaction(db, async (tx) => copyInto(await connectionOf(tx), 'ImportRow', ['raw', 'line'], [line]));

async function refusedMail() {
  const server = await startMailServer();
  onTestFinished(async () => void (await server.stop()));
  const to = `${WORD}@example.com`;
  server.refusals.set(to, 550);
  const auth = { user: MAIL_ACCOUNT.user, pass: MAIL_ACCOUNT.password };
  await createTransport({ ...server.settings, ignoreTLS: true, auth }).sendMail({
    from: 'a@example.com',
    to,
    text: '',
  });
}

// Each gives what must still be told, and a real failure that holds private data.
const FAILURES = {
  'a row that pg could not store': ['not-null', () => plainly('INSERT INTO "Setting" (key) VALUES ($1)', [WORD])],
  'a key that pg found twice': [
    'Setting_pkey',
    () => plainly(`INSERT INTO "Setting" VALUES ($1, '1'), ($1, '1')`, [`${WORD} ${NUMBER}`]),
  ],
  'a value that pg could not read': ['invalid input syntax', () => plainly('SELECT $1::int', [`"${WORD}"`])],
  'a line of COPY': ['invalid input syntax', () => copy(`${NUMBER},${WORD}\t${WORD}\n`)],
  "Prisma's check of arguments": ['is missing', () => db.note.create({ data: { text: `${WORD}\n\n${WORD}` } })],
  'a number too large for Prisma': ['out of range', () => db.note.findMany({ where: { id: Number(`48${NUMBER}`) } })],
  'a value in a raw query of Prisma': ['invalid input', () => db.$queryRaw`SELECT ${`a\n\n${WORD}`}::text::uuid`],
  'a check of the database': [
    'User_subscriber_role',
    () => db.user.create({ data: { email: WORD, name: NUMBER, role: 'subscriber', createdAt: new Date() } }),
  ],
  'a recipient whom the mail server refuses': ['550', refusedMail],
  'broken JSON': ['JSON', async () => JSON.parse(`{"to": ${WORD}}`)],
  'a database address': ['ERR_INVALID_URL', async () => new URL(`postgresql://impuls:${WORD}@[broken/impuls`)],
  'a wrapped error': [
    'not-null',
    () =>
      plainly('INSERT INTO "Setting" (key) VALUES ($1)', [WORD]).catch((err) => {
        throw new Error(`GET /setup/${TOKEN} failed`, { cause: { err, credentials: { password: WORD } } });
      }),
  ],
};

test.each(Object.entries(FAILURES))('%s is logged without its data', async (_name, [told, fail]) => {
  const error = await fail().then(
    () => expect.unreachable(),
    (thrown) => thrown,
  );
  expect(inspect(error, { depth: 9 })).toMatch(PRIVATE);

  const written = captureLog();
  log.error({ err: error, subscriberId: 7 }, 'It failed');
  log.error(error);
  const original = { error: console.error, warn: console.warn };
  const printed = [];
  console.error = (...parts) => printed.push(inspect(parts, { depth: 9 }));
  redactConsole();
  console.error('⨯', error);
  Object.assign(console, original);

  for (const output of [written(), printed.join(), describeFailure(error)]) {
    expect(output).not.toMatch(PRIVATE);
    expect(output).toContain(told);
  }
  expect(JSON.parse(written().split('\n')[0])).toMatchObject({
    subscriberId: 7,
    err: { stack: expect.stringContaining(' at ') },
  });
});

test('a refusal is logged by its code, and a field with a telling name is hidden', () => {
  const written = captureLog();
  try {
    refuse('bad-number', { en: `"${WORD}" is no number`, pl: '' });
  } catch (err) {
    log.warn({ err, call: { toNumber: '112', password: WORD } }, `Calling ${NUMBER}`);
  }
  expect(JSON.parse(written())).toMatchObject({
    err: { message: 'Refused: bad-number' },
    call: { toNumber: '[hidden]', password: '[hidden]' },
    msg: 'Calling [hidden]',
  });
});

test.each([
  ['to +48 601 234 567 and 58-555-01-01.', 'to [hidden] and [hidden].'],
  ['postgresql://impuls:p@ss@db:5432/impuls', 'postgresql://impuls:[hidden]@db:5432/impuls'],
  ['Authorization: Bearer abc', 'Authorization: Bearer [hidden]'],
  [`/invitation/${TOKEN}?x=1`, '/invitation/[hidden]?x=1'],
  ['{"password":"a b"} authjs.session-token=abc;', '{"password":[hidden]} authjs.session-token=[hidden];'],
  ['Job 12 of 2026-10-05 took 1234.56ms at 127.0.0.1:5432', 'Job 12 of 2026-10-05 took 1234.56ms at 127.0.0.1:5432'],
])('%s', (text, redacted) => {
  expect(redactText(text)).toBe(redacted);
});

test('a failed job leaves its data neither in the log nor in the queue', async () => {
  const written = captureLog();
  await enqueue(db, 'import-calls', { importId: 1 });
  const stop = new AbortController();
  const running = runJobs(db.url, { 'import-calls': FAILURES["Prisma's check of arguments"][1] }, stop.signal);
  const stored = async () => (await db.$queryRaw`SELECT last_error FROM graphile_worker.jobs`)[0].last_error;
  await expect.poll(stored, { timeout: 120_000 }).toContain('is missing');
  stop.abort();
  await running;
  expect(written()).toContain('is missing');
  expect(written() + (await stored())).not.toMatch(PRIVATE);
});

test("the embedded server's own log holds none of those failures' data", async () => {
  await expect(plainly(`SELECT '${WORD} ${NUMBER}'::int`)).rejects.toThrow(WORD);
  await plainly(`DO $$ BEGIN RAISE LOG 'the log is written'; END $$ -- ${WORD}`);
  const serverLog = readFileSync(embeddedPaths(path.join(inject('runFolder'), 'server')).log, 'utf8');
  expect(serverLog).toContain('the log is written');
  expect(serverLog).not.toMatch(PRIVATE);
});
