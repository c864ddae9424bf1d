import { TOTP } from 'otpauth';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { addUser, clock, context, dumpOf, newAddress, outcomesOf, PASSWORD, signInAs } from '@/test/accounts';
import { freshDatabase } from '@/test/database';
import { refusalCode } from '@/test/refusals';
import { issueLink } from '../links/one-time-links';
import { setPassword } from '../links/set-password';
import { findSignedInUser } from '../sign-ins';
import { enrolmentUri, stepOfCode } from './authenticator';
import { beginTotp, confirmTotp } from './enrol-totp';
import { resetTotp, turnOffOwnTotp } from './remove-totp';
import { renewRecoveryCodes } from './renew-recovery-codes';
import { signInWithCode } from './sign-in-with-code';

/** A moment of RFC 6238's examples. The rehearsed date is another. */
const NOW = 1_111_111_109_000;

let db;
beforeAll(async () => {
  vi.stubEnv('IMPULS_SECRET', 'a secret of the tests, long enough to be taken');
  db = await freshDatabase();
  vi.useFakeTimers({ toFake: ['Date'], now: NOW });
});
afterAll(() => vi.useRealTimers());

async function enrolled() {
  const user = await addUser(db);
  const who = { userId: user.id, currentPassword: PASSWORD };
  const [{ token }, elsewhere] = [await signInAs(db, user), await signInAs(db, user)];
  const { secret } = await beginTotp(db, who);
  const codeIn = (steps: number) => new TOTP({ secret }).generate({ timestamp: NOW + steps * 30_000 });
  const codes = await confirmTotp(db, context, { userId: user.id, code: codeIn(-1), token });
  const enter = async (code: string) =>
    signInWithCode(db, clock, { token: (await signInAs(db, user)).token, code, address: newAddress() });
  return { user, who, token, elsewhere, secret, codes, codeIn, enter };
}

test('codes are those of RFC 6238, in the form that apps read', () => {
  const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
  expect(['081 804', '050471', '081805', 'ąąąąąą'].map((code) => stepOfCode(secret, code))).toEqual([
    37_037_036,
    37_037_037,
    null,
    null,
  ]);
  expect(enrolmentUri(secret, 'ola@example.com')).toMatch(
    `otpauth://totp/Impuls:ola%40example.com?issuer=Impuls&secret=${secret}`,
  );
});

test('it takes the password and a right code to turn on', async () => {
  const user = await addUser(db);
  expect(await refusalCode(beginTotp(db, { userId: user.id, currentPassword: 'a guess' }))).toBe('wrong-password');
  await beginTotp(db, { userId: user.id, currentPassword: PASSWORD });
  expect(await refusalCode(confirmTotp(db, context, { userId: user.id, code: '12345', token: '' }))).toBe('wrong-code');
  expect(await signInAs(db, user)).toMatchObject({ awaitsCode: false });
});

test('once on, other sign-ins end, the secret cannot be replaced, and nothing of it is stored in clear', async () => {
  const { user, who, token, elsewhere, secret, codes } = await enrolled();
  expect(await findSignedInUser(db, token)).toMatchObject({ id: user.id });
  expect(await findSignedInUser(db, elsewhere.token)).toBeNull();
  expect(await refusalCode(beginTotp(db, who))).toBe('totp-already-on');
  const dump = await dumpOf(db);
  const secrets = [secret, ...codes, ...codes.map((code) => code.replaceAll('-', ''))];
  expect([user.email, ...secrets].filter((text) => dump.includes(text))).toEqual([user.email]);
});

test('neither the password nor a reset link is enough without a code', async () => {
  const { user, codeIn } = await enrolled();
  const first = await signInAs(db, user);
  expect([first.awaitsCode, await findSignedInUser(db, first.token)]).toEqual([true, null]);

  const link = { purpose: 'password_reset', token: await issueLink(db, clock, 'password_reset', user.id) } as const;
  const second = await setPassword(db, clock, { ...link, password: 'another long password', address: '' });
  expect([second.awaitsCode, await findSignedInUser(db, second.token)]).toEqual([true, null]);
  const entered = { code: codeIn(0), address: newAddress() };
  expect(await refusalCode(signInWithCode(db, clock, { ...entered, token: first.token }))).toBe('sign-in-lapsed');
  const { token } = await signInWithCode(db, clock, { ...entered, token: second.token });
  expect(await findSignedInUser(db, token)).toMatchObject({ id: user.id });
});

test('a code works once, even from several browsers at once, and only near its time', async () => {
  const { codeIn, enter } = await enrolled();
  expect(await outcomesOf([enter(codeIn(-1)), enter(codeIn(2))])).toEqual({ 'wrong-code': 2 });
  expect(await outcomesOf([0, 0, 0].map((step) => enter(codeIn(step))))).toEqual({ done: 1, 'wrong-code': 2 });
  expect(await enter(codeIn(1))).toMatchObject({ awaitsCode: false });
});

test('a recovery code works once, for its owner, until the codes are renewed', async () => {
  const [{ who, codes, enter }, other] = [await enrolled(), await enrolled()];
  expect(new Set(codes).size).toBe(10);
  const typed = codes[0].toUpperCase().replaceAll('-', ' ');
  expect(await outcomesOf([enter(typed), enter(typed), other.enter(codes[1])])).toEqual({ done: 1, 'wrong-code': 2 });
  const renewed = await renewRecoveryCodes(db, context, who);
  expect(await refusalCode(enter(codes[1]))).toBe('wrong-code');
  expect(await enter(renewed[0])).toMatchObject({ awaitsCode: false });
});

test('five wrong codes stop the guessing, and entering the password again gives no more', async () => {
  const { codeIn, enter } = await enrolled();
  const guesses = Array.from({ length: 8 }, () => enter('a guess'));
  expect(await outcomesOf(guesses)).toEqual({ 'wrong-code': 5, 'too-many-attempts': 3 });
  expect(await refusalCode(enter(codeIn(0)))).toBe('too-many-attempts');
});

test('its owner turns it off with the password; an administrator’s reset also signs them out', async () => {
  const [own, lost] = [await enrolled(), await enrolled()];
  expect(await refusalCode(turnOffOwnTotp(db, context, { ...own.who, currentPassword: 'a guess' }))).toBe(
    'wrong-password',
  );
  await turnOffOwnTotp(db, context, own.who);
  await resetTotp(db, context, lost.user.id);
  expect(await findSignedInUser(db, lost.token)).toBeNull();
  for (const { user } of [own, lost]) {
    expect(await signInAs(db, user)).toMatchObject({ awaitsCode: false });
    expect(await db.recoveryCode.count({ where: { userId: user.id } })).toBe(0);
  }
});
