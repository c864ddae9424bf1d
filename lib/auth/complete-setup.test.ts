import { expect, test } from 'vitest';
import type { Clock } from '@/lib/calendar/clock';
import { getSeller } from '@/lib/settings/seller';
import { freshDatabase } from '@/test/database';
import { completeSetup } from './complete-setup';
import { isLinkLive } from './links/one-time-links';
import { isSetupOpen, issueSetupLink } from './setup-link';

const at = (time: string): Clock => ({ today: () => '2026-11-01', now: () => new Date(`2026-11-01T${time}Z`) });
const clock = at('08:00:00');
const DEAD = { problems: [{ code: 'link-dead' }] };

async function invited() {
  const db = await freshDatabase();
  const token = (await issueSetupLink(db, clock))!.replace('/setup/', '');
  const address = { street: 'ul. Próbna 1', postcode: '00-001', city: 'Warszawa' };
  const seller = { name: 'Próba sp. z o.o.', nip: '9996792016', account: '08999000000000000000000001', ...address };
  return { db, setup: { token, userName: 'Ola', userEmail: 'ola@example.com', password: 'a long password', seller } };
}

test('the link creates the administrator and the seller, once', async () => {
  const { db, setup } = await invited();
  expect(JSON.stringify(await db.oneTimeLink.findMany())).not.toContain(setup.token);
  await completeSetup(db, clock, setup);

  expect(await db.user.findMany()).toMatchObject([{ email: 'ola@example.com', role: 'administrator' }]);
  expect(await getSeller(db)).toMatchObject(setup.seller);
  await expect(completeSetup(db, clock, setup)).rejects.toMatchObject(DEAD);
  expect(await issueSetupLink(db, clock)).toBeNull();
});

test('of two at once, one succeeds', async () => {
  const { db, setup } = await invited();
  const attempts = ['a', 'b'].map((name) => completeSetup(db, clock, { ...setup, userEmail: `${name}@example.com` }));
  const results = await Promise.allSettled(attempts);
  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(await db.user.count()).toBe(1);
});

test('a refusal lists the faults of both parts, saves neither and leaves the link alive', async () => {
  const { db, setup } = await invited();
  const faulty = { ...setup, userEmail: 'ola', seller: { ...setup.seller, nip: '9996792017' } };
  await expect(completeSetup(db, clock, faulty)).rejects.toMatchObject({
    problems: [{ field: 'userEmail' }, { field: 'nip' }],
  });
  await expect(completeSetup(db, clock, { ...setup, password: 'short' })).rejects.toMatchObject({
    problems: [{ field: 'password' }],
  });
  expect([await db.user.count(), await getSeller(db)]).toEqual([0, null]);
  expect(await isSetupOpen(db, clock, setup.token)).toBe(true);
});

test('a link expires, serves one purpose, and gives way to a newer one', async () => {
  const { db, setup } = await invited();
  expect(await isSetupOpen(db, at('19:59:59'), setup.token)).toBe(true);
  await expect(completeSetup(db, at('20:00:00'), setup)).rejects.toMatchObject(DEAD);
  expect(await isLinkLive(db, clock, { purpose: 'password_reset', token: setup.token })).toBe(false);
  await issueSetupLink(db, clock);
  expect(await isSetupOpen(db, clock, setup.token)).toBe(false);
});
