import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { clockOn } from '@/lib/calendar/clock';
import { setMailServer } from '@/lib/delivery/mail-server';
import { taskList } from '@/lib/worker/tasks';
import { addUser, clock, context, dumpOf, newAddress, newEmail, outcomesOf, signInAs, tokenOf } from '@/test/accounts';
import { startMailServer } from '@/test/mail-server';
import { operatorWith } from '@/test/operator';
import { refusalCode } from '@/test/refusals';
import { spendAttempt } from '../attempts';
import { inviteSubscriber } from '../invite-subscriber';
import { findAccount } from '../list-accounts';
import { findSignedInUser } from '../sign-ins';
import { withdrawPortalAccess } from '../withdraw-portal-access';
import { findLinkHolder } from './one-time-links';
import { requestReset } from './request-reset';
import { setPassword } from './set-password';

const NEW_PASSWORD = 'another long password';

let db, server;
beforeAll(async () => {
  vi.stubEnv('IMPULS_SECRET', 'a secret of the tests, long enough to be taken');
  vi.stubEnv('IMPULS_URL', 'https://impuls.example.com');
  [db, server] = [await operatorWith(), await startMailServer()];
});
afterAll(() => server.stop());

async function addSubscriber(): Promise<number> {
  const details = { kind: 'consumer', name: 'Jan Próbny', street: 'ul. Próbna 1', postcode: '00-001', city: 'Łódź' };
  return (await db.subscriber.create({ data: { ...details, ref: `A${await db.subscriber.count()}` } })).id;
}

const invite = async (subscriberId, email) =>
  (await inviteSubscriber(db, context, subscriberId, { email, by: 'link' })).link;
const use = (link, password = NEW_PASSWORD, when = clock) => {
  const purpose = link.includes('/reset/') ? 'password_reset' : 'invitation';
  return setPassword(db, when, { purpose, token: tokenOf(link), password, address: '' });
};

/** Runs the queued jobs, and gives the links that reached this address. */
async function linksMailedTo(email: string): Promise<string[]> {
  for (const task of ['offer-reset', 'send-link']) {
    const jobs = await db.$queryRaw`
      DELETE FROM graphile_worker._private_jobs
      WHERE id IN (SELECT id FROM graphile_worker.jobs WHERE task_identifier = ${task}) RETURNING payload`;
    for (const { payload } of jobs) await taskList(db, clock)[task](payload, null);
  }
  return server.received
    .filter(({ recipients }) => recipients.join() === email)
    .map(({ text }) => /https:\S+/.exec(text)[0]);
}

describe('a link that an agent hands over', () => {
  test('opens that subscriber’s account once, and looking or a refused form does not use it up', async () => {
    const [subscriberId, email] = [await addSubscriber(), newEmail()];
    const link = await invite(subscriberId, email.toUpperCase());
    expect(link).toMatch(/^https:\/\/impuls\.example\.com\/invitation\/[\w-]{43}$/);
    expect(await dumpOf(db)).not.toContain(tokenOf(link));
    expect(await findLinkHolder(db, clock, { purpose: 'invitation', token: tokenOf(link) })).toMatchObject({ email });
    expect(await refusalCode(use(link, 'short'))).toBe('password-too-short');
    expect(await refusalCode(use(link.replace('invitation', 'reset')))).toBe('link-dead');

    expect(await outcomesOf([use(link), use(link)])).toEqual({ done: 1, 'link-dead': 1 });
    const { token } = await signInAs(db, { email }, NEW_PASSWORD);
    expect(await findSignedInUser(db, token)).toMatchObject({ role: 'subscriber', subscriberId });
  });

  test('expires, and is voided by a newer one', async () => {
    const [subscriberId, email] = [await addSubscriber(), newEmail()];
    const [older, newer] = [await invite(subscriberId, email), await invite(subscriberId, email)];
    expect(await refusalCode(use(older))).toBe('link-dead');
    expect(await refusalCode(use(newer, NEW_PASSWORD, clockOn('2026-11-09')))).toBe('link-dead');
    expect(await use(newer, NEW_PASSWORD, clockOn('2026-11-07'))).toMatchObject({ role: 'subscriber' });
  });

  test('never opens a staff account or another subscriber’s', async () => {
    const [first, second, email] = [await addSubscriber(), await addSubscriber(), newEmail()];
    const administrator = await addUser(db, { role: 'administrator' });
    await expect(invite(first, administrator.email)).rejects.toThrow('belongs to a staff account');
    expect(await db.user.findUnique({ where: { id: administrator.id }, include: { links: true } })).toEqual({
      ...administrator,
      links: [],
    });
    expect(await outcomesOf([invite(first, email), invite(second, email)])).toEqual({ done: 1, 'email-taken': 1 });
    await expect(invite(await addSubscriber(), email)).rejects.toThrow(
      /subscriber Jan Próbny \(A\d+\) already signs in/,
    );
  });

  test('for another address shuts the old one out at once', async () => {
    const subscriberId = await addSubscriber();
    const old = await addUser(db, { role: 'subscriber', subscriberId });
    const [{ token }, oldLink] = [await signInAs(db, old), await invite(subscriberId, old.email)];
    expect(await findSignedInUser(db, token)).toMatchObject({ subscriberId });
    const email = newEmail();
    await invite(subscriberId, email);
    expect(await findSignedInUser(db, token)).toBeNull();
    expect(await refusalCode(use(oldLink))).toBe('link-dead');
    expect(await refusalCode(signInAs(db, { email }))).toBe('wrong-credentials');
  });

  test('is not made for an anonymised subscriber', async () => {
    const id = await addSubscriber();
    await db.subscriber.update({ where: { id }, data: { anonymisedOn: clock.now() } });
    expect(await refusalCode(invite(id, newEmail()))).toBe('subscriber-anonymised');
  });

  test('dies with the sign-ins when access is withdrawn, which frees the address', async () => {
    const subscriberId = await addSubscriber();
    const user = await addUser(db, { role: 'subscriber', subscriberId });
    const [{ token }, link] = [await signInAs(db, user), await invite(subscriberId, user.email)];
    await withdrawPortalAccess(db, context, subscriberId);
    expect(await findSignedInUser(db, token)).toBeNull();
    expect(await refusalCode(use(link))).toBe('link-dead');
    expect(await invite(await addSubscriber(), user.email)).toContain('/invitation/');
  });
});

test('the database ties the role of subscriber to a real subscriber', async () => {
  await expect(addUser(db, { role: 'subscriber' })).rejects.toThrow('User_role_fits_subscriber');
  await expect(addUser(db, { subscriberId: await addSubscriber() })).rejects.toThrow('User_role_fits_subscriber');
  await expect(addUser(db, { role: 'subscriber', subscriberId: 999_999 })).rejects.toThrow('User_subscriberId_fkey');
});

test('an invitation by e-mail is refused while there is no mail server, and leaves no account', async () => {
  const subscriberId = await addSubscriber();
  const invitation = inviteSubscriber(db, context, subscriberId, { email: newEmail(), by: 'email' });
  expect(await refusalCode(invitation)).toBe('no-mail-server');
  expect(await findAccount(db, clock.now(), { subscriberId })).toBeUndefined();
});

describe('a link by e-mail', () => {
  beforeAll(() => setMailServer(db, context, server.settings));
  const ask = (email, address = newAddress()) => requestReset(db, { email, address });

  test('reaches its addressee, and can be read neither in the outbox nor in any other table', async () => {
    const email = newEmail();
    expect(await inviteSubscriber(db, context, await addSubscriber(), { email, by: 'email' })).toEqual({ link: null });
    const whileWaiting = await dumpOf(db);
    const [link] = await linksMailedTo(email);
    expect(whileWaiting + (await dumpOf(db))).not.toContain(tokenOf(link));
    expect(await db.mail.count()).toBe(0);
    expect(await use(link)).toMatchObject({ role: 'subscriber' });
  });

  test('is tried again after a passing refusal, and staff see why it has not gone', async () => {
    const [subscriberId, email] = [await addSubscriber(), newEmail()];
    server.refusals.set(email, 451);
    await inviteSubscriber(db, context, subscriberId, { email, by: 'email' });
    await expect(linksMailedTo(email)).rejects.toThrow('could not be e-mailed');
    expect(await findAccount(db, clock.now(), { subscriberId })).toMatchObject({
      invitation: { isUnsent: true },
      mailFailure: { en: expect.stringContaining('did not take the recipient') },
    });
    server.refusals.clear();
    const { tokenHash } = await db.oneTimeLink.findFirst({ where: { user: { subscriberId } } });
    for (let run = 0; run < 2; run++) await taskList(db, clock)['send-link']({ tokenHash }, null);
    expect(await linksMailedTo(email)).toHaveLength(1);
    expect(await findAccount(db, clock.now(), { subscriberId })).toMatchObject({ mailFailure: null });
  });

  test('resets a password for an hour, ends the sign-ins and lifts a lock-out', async () => {
    const user = await addUser(db);
    const { token } = await signInAs(db, user);
    for (let guess = 0; guess < 10; guess++) await spendAttempt(db, { kind: 'password', account: user.email });
    await ask(user.email);
    await linksMailedTo(user.email);
    await ask(user.email);
    const [older, newer] = await linksMailedTo(user.email);
    expect(await findSignedInUser(db, token)).toMatchObject({ id: user.id });
    expect(await refusalCode(use(older))).toBe('link-dead');
    const later = { ...clock, now: () => new Date(clock.now().getTime() + 61 * 60_000) };
    expect(await refusalCode(use(newer, NEW_PASSWORD, later))).toBe('link-dead');

    await use(newer);
    expect(await findSignedInUser(db, token)).toBeNull();
    expect(await signInAs(db, user, NEW_PASSWORD)).toMatchObject({ role: 'agent' });
  });

  test('is asked for with one answer and one limit whoever has the address, and goes only to a working account', async () => {
    const users = [{}, { disabled: true }, { passwordHash: null }].map((fields) => addUser(db, fields));
    const emails = [...(await Promise.all(users)).map(({ email }) => email), newEmail()];
    const mailed = [];
    for (const email of emails) {
      expect(await outcomesOf([1, 2, 3, 4].map(() => ask(email)))).toEqual({ done: 3, 'too-many-attempts': 1 });
      mailed.push((await linksMailedTo(email)).length);
    }
    expect(mailed).toEqual([1, 0, 0, 0]);
  });
});
