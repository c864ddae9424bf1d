import { beforeAll, describe, expect, test, vi } from 'vitest';
import { addUser, clock, context, dumpOf, newAddress, newEmail, outcomesOf, PASSWORD, signInAs } from '@/test/accounts';
import { freshDatabase } from '@/test/database';
import { refusalCode } from '@/test/refusals';
import { spendAttempt } from './attempts';
import { changePassword } from './change-password';
import { createUser } from './create-user';
import { networkOf } from './network';
import { hashPassword, verifyPassword } from './password';
import { findSignedInUser, signOut } from './sign-ins';

vi.mock('./password', { spy: true });

let db;
beforeAll(async () => {
  vi.stubEnv('IMPULS_SECRET', 'a secret of the tests, long enough to be taken');
  db = await freshDatabase();
});

const times = (count, attempt) => Array.from({ length: count }, attempt) as Promise<unknown>[];

test('a hash is salted, and matches its password however the letters are composed', async () => {
  const hash = await hashPassword(PASSWORD);
  expect(await hashPassword(PASSWORD)).not.toBe(hash);
  expect(await verifyPassword(PASSWORD.normalize('NFD'), hash)).toBe(true);
  expect(await verifyPassword(`${PASSWORD} `, hash)).toBe(false);
  expect(await verifyPassword('', null)).toBe(false);
});

test('an address signs in in any case, and neither the password nor the token is stored', async () => {
  const user = await createUser(db, context, {
    email: 'ola@example.com',
    name: 'Ola',
    role: 'agent',
    password: PASSWORD,
  });
  const { token } = await signInAs(db, { email: ' Ola@Example.com ' }, PASSWORD, '192.0.2.7');
  expect(await findSignedInUser(db, token)).toEqual(user);
  expect(await db.auditEntry.findMany({ where: { userId: user.id } })).toMatchObject([
    { action: 'sign-in.succeeded', after: { address: '192.0.2.7' } },
  ]);
  const dump = await dumpOf(db);
  expect([user.email, PASSWORD, token].filter((text) => dump.includes(text))).toEqual([user.email]);
  expect(JSON.stringify([user, await db.auditEntry.findMany()])).not.toContain('scrypt');
});

test('a wrong password, an unknown address, an invitee and a disabled user get one answer for the same work', async () => {
  const typedByMistake = 'my-password-in-the-wrong-field';
  const answers = [];
  for (const [user, password] of [
    [await addUser(db), 'a wrong password'],
    [{ email: typedByMistake }, PASSWORD],
    [await addUser(db, { passwordHash: null }), PASSWORD],
    [await addUser(db, { disabled: true }), PASSWORD],
  ]) {
    vi.mocked(verifyPassword).mockClear();
    const audited = await db.auditEntry.count({ where: { action: 'sign-in.failed' } });
    const { message } = await signInAs(db, user, password).catch((error) => error);
    const newlyAudited = (await db.auditEntry.count({ where: { action: 'sign-in.failed' } })) - audited;
    answers.push([message, vi.mocked(verifyPassword).mock.calls.length, newlyAudited]);
  }
  expect(answers).toEqual(Array(4).fill(['Wrong e-mail address or password.', 1, 1]));
  expect(await dumpOf(db)).not.toContain(typedByMistake);
});

test('signing out ends that sign-in alone, and time ends the rest', async () => {
  const user = await addUser(db);
  const [desk, phone] = [await signInAs(db, user), await signInAs(db, user)];
  await signOut(db, clock, desk.token);
  expect(await findSignedInUser(db, desk.token)).toBeNull();
  expect(await findSignedInUser(db, phone.token)).toMatchObject({ id: user.id });
  await db.$executeRaw`UPDATE "SignIn" SET "expiresAt" = "expiresAt" - interval '12 hours 1 second'`;
  expect(await findSignedInUser(db, phone.token)).toBeNull();
});

test('changing the password takes the current one, and ends earlier sign-ins', async () => {
  const user = await addUser(db);
  const { token } = await signInAs(db, user);
  const change = { userId: user.id, currentPassword: PASSWORD, password: 'another long password' };
  expect(await refusalCode(changePassword(db, context, { ...change, currentPassword: 'a guess' }))).toBe(
    'wrong-password',
  );
  expect(await refusalCode(changePassword(db, context, { ...change, password: 'short' }))).toBe('password-too-short');
  expect(await findSignedInUser(db, token)).toMatchObject({ id: user.id });

  await changePassword(db, context, change);
  expect(await findSignedInUser(db, token)).toBeNull();
  expect(await refusalCode(signInAs(db, user))).toBe('wrong-credentials');
  expect(await signInAs(db, user, change.password)).toMatchObject({ awaitsCode: false });
});

test('a new user is refused with every fault, and an address has one account', async () => {
  const faulty = { email: 'ola', name: ' ', role: 'subscriber', password: 'short' } as const;
  await expect(createUser(db, context, faulty)).rejects.toMatchObject({
    problems: [{ field: 'name' }, { field: 'email' }, { field: 'role' }, { field: 'password' }],
  });
  const twin = {
    name: 'Ola',
    role: 'agent',
    password: PASSWORD,
    email: (await addUser(db)).email.toUpperCase(),
  } as const;
  expect(await refusalCode(createUser(db, context, twin))).toBe('email-taken');
});

describe('attempts', () => {
  test('an account gets ten guesses, however many come at once and from wherever, then waits', async () => {
    const user = await addUser(db);
    const guesses = times(25, () => signInAs(db, user, 'a guess'));
    expect(await outcomesOf(guesses)).toEqual({ 'wrong-credentials': 10, 'too-many-attempts': 15 });
    await expect(signInAs(db, user)).rejects.toThrow(/^Too many attempts. Try again in \d+ min.$/);
    await db.$executeRaw`UPDATE "AttemptCount" SET "endsAt" = "endsAt" - interval '15 minutes 1 second'`;
    expect(await signInAs(db, user)).toMatchObject({ role: 'agent' });
  });

  test('an address with no account is limited just the same', async () => {
    const email = newEmail();
    await Promise.all(times(10, () => spendAttempt(db, { kind: 'password', account: email })));
    expect(await refusalCode(signInAs(db, { email: email.toUpperCase() }))).toBe('too-many-attempts');
  });

  test('a client gets fifty guesses over all accounts; signing in neither uses one nor wins any back', async () => {
    const [own, other, address] = [await addUser(db), await addUser(db), newAddress()];
    await Promise.all(times(49, () => spendAttempt(db, { kind: 'password', account: newEmail(), address })));
    await signInAs(db, own, PASSWORD, address);
    expect(await refusalCode(signInAs(db, other, 'a guess', address))).toBe('wrong-credentials');
    expect(await outcomesOf(times(12, () => signInAs(db, other, PASSWORD, address)))).toEqual({
      'too-many-attempts': 12,
    });
    expect(await signInAs(db, other)).toMatchObject({ role: 'agent' });
  });

  test('a right password starts the count afresh, and guesses at the current password count too', async () => {
    const user = await addUser(db);
    await outcomesOf(times(9, () => signInAs(db, user, 'a guess')));
    await signInAs(db, user);
    const change = { userId: user.id, currentPassword: 'a guess', password: 'another long password' };
    const guesses = times(11, () => changePassword(db, context, change));
    expect(await outcomesOf(guesses)).toEqual({ 'wrong-password': 10, 'too-many-attempts': 1 });
  });

  test.each([
    ['192.0.2.7', '192.0.2.7'],
    ['::ffff:192.0.2.7', '192.0.2.7'],
    ['2001:DB8:0:7:1:2:3:4', '2001:db8:0:7::/64'],
    ['2001:db8::9', '2001:db8:0:0::/64'],
    ['2001::7:1:2:3:4', '2001:0:0:7::/64'],
    ['fe80::1%eth0', 'fe80:0:0:0::/64'],
  ])('%s counts as %s', (address, network) => {
    expect(networkOf(address)).toBe(network);
  });
});
