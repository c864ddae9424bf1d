import { beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { addUser, clock, context, newEmail, outcomesOf, PASSWORD, signInAs, tokenOf } from '@/test/accounts';
import { freshDatabase } from '@/test/database';
import { refusalCode } from '@/test/refusals';
import { setPassword } from '../links/set-password';
import { listStaff } from '../list-accounts';
import { findSignedInUser } from '../sign-ins';
import { editStaff } from './edit-staff';
import { inviteStaff, inviteStaffAgain } from './invite-staff';
import { recoverAdministrator } from './recover-administrator';
import { setStaffDisabled } from './set-staff-disabled';

let db;
beforeAll(async () => {
  vi.stubEnv('IMPULS_SECRET', 'a secret of the tests, long enough to be taken');
  db = await freshDatabase();
});
beforeEach(() => db.user.deleteMany());

const edit = ({ id, name, email, role }, change) =>
  editStaff(db, context, { userId: id, name, email, role, ...change });
const disable = ({ id }, disabled = true) => setStaffDisabled(db, context, { userId: id, disabled });
const use = (link, purpose) =>
  setPassword(db, clock, { purpose, token: tokenOf(link), password: PASSWORD, address: '' });

test('an invited person gets the chosen role with the password that they set', async () => {
  const invitee = { name: 'Róża Wzorcowa', email: newEmail(), role: 'billing', by: 'link' } as const;
  const { link } = await inviteStaff(db, context, invitee);
  expect(await refusalCode(inviteStaff(db, context, invitee))).toBe('email-taken');
  expect((await listStaff(db, clock.now(), 1)).rows).toMatchObject([{ state: 'invited' }]);
  expect(await findSignedInUser(db, (await use(link, 'invitation')).token)).toMatchObject({ role: 'billing' });
  expect((await listStaff(db, clock.now(), 1)).rows).toMatchObject([{ state: 'active', invitation: null }]);
});

test.each([
  ['a new role', (user) => edit(user, { role: 'read_only' })],
  ['a new address', (user) => edit(user, { email: newEmail() })],
  ['disabling, even if undone,', (user) => disable(user).then(() => disable(user, false))],
])('%s ends sign-ins and links', async (_, change) => {
  const user = await addUser(db);
  const { token } = await signInAs(db, user);
  const { link } = await inviteStaffAgain(db, context, { userId: user.id, by: 'link' });
  await edit(user, { name: 'Ola Zmieniona' });
  expect(await findSignedInUser(db, token)).toMatchObject({ name: 'Ola Zmieniona' });
  await change(user);
  expect(await findSignedInUser(db, token)).toBeNull();
  expect(await refusalCode(use(link, 'invitation'))).toBe('link-dead');
});

test('the audit trail has a change of role from what to what', async () => {
  await edit(await addUser(db), { role: 'billing' });
  expect(await db.auditEntry.findFirst({ orderBy: { id: 'desc' } })).toMatchObject({
    action: 'user.changed',
    before: { role: 'agent' },
    after: { role: 'billing' },
  });
});

test('the last administrator who can sign in stays one', async () => {
  const last = await addUser(db, { role: 'administrator' });
  await addUser(db, { role: 'administrator', disabled: true });
  const invited = await addUser(db, { role: 'administrator', passwordHash: null });
  expect(await outcomesOf([disable(last), edit(last, { role: 'agent' })])).toEqual({ 'last-administrator': 2 });
  expect(await outcomesOf([disable(invited), edit(last, { name: 'Ola Zmieniona' })])).toEqual({ done: 2 });
});

test('of administrators who all remove each other at once, one is left', async () => {
  const all = await Promise.all([1, 2, 3, 4].map(() => addUser(db, { role: 'administrator' })));
  const removals = all.map((user, index) => (index % 2 ? disable(user) : edit(user, { role: 'agent' })));
  expect(await outcomesOf(removals)).toEqual({ done: 3, 'last-administrator': 1 });
});

test('a subscriber’s account cannot be made staff', async () => {
  const details = {
    ref: 'A1',
    kind: 'consumer',
    name: 'Jan',
    street: 'ul. Próbna 1',
    postcode: '00-001',
    city: 'Łódź',
  };
  const user = await addUser(db, {
    role: 'subscriber',
    subscriberId: (await db.subscriber.create({ data: details })).id,
  });
  const attempts = [
    edit(user, { role: 'administrator' }),
    inviteStaffAgain(db, context, { userId: user.id, by: 'link' }),
    recoverAdministrator(db, context, user),
  ];
  expect(await outcomesOf(attempts)).toEqual({ 'not-staff': 3 });
  expect((await listStaff(db, clock.now(), 1)).rows).toEqual([]);
});

test('recovery lets a disabled account that lost its phone back in as an administrator, and nobody else', async () => {
  const user = await addUser(db, { disabled: true, totpSecret: 'sealed', totpStep: 1 });
  const link = await recoverAdministrator(db, context, { email: user.email });
  expect(await refusalCode(signInAs(db, user))).toBe('wrong-credentials');
  const { token } = await use(link, 'password_reset');
  expect(await findSignedInUser(db, token)).toMatchObject({ id: user.id, role: 'administrator' });
});

test('recovery creates an account only when given a name', async () => {
  const [{ email: known }, email] = [await addUser(db, { role: 'administrator' }), newEmail()];
  await expect(recoverAdministrator(db, context, { email })).rejects.toThrow(`Administrators: ${known}`);
  const link = await recoverAdministrator(db, context, { email, name: 'Adela Nowa' });
  expect(await use(link, 'password_reset')).toMatchObject({ role: 'administrator' });
});
