import type { Clock } from '@/lib/calendar/clock';
import { type Db, inTransaction } from '@/lib/db/client';
import { type SellerInput, setSeller } from '@/lib/settings/seller';
import { isRefusal, refuse, refuseIfAny } from '@/lib/text/refusal';
import { checkNewUser, createUser } from './create-user';
import { redeemLink } from './links/one-time-links';
import { hasAdministrator } from './setup-link';

export interface Setup {
  token: string;
  userName: string;
  userEmail: string;
  password: string;
  seller: SellerInput;
}

/** The seller has a name and an e-mail address too. */
const USER_FIELDS: Record<string, keyof Setup> = { name: 'userName', email: 'userEmail', password: 'password' };

/** Creates the first administrator and sets the seller, or does neither and leaves the link alive. */
export function completeSetup(db: Db, clock: Clock, setup: Setup): Promise<void> {
  const user = {
    name: setup.userName,
    email: setup.userEmail,
    password: setup.password,
    role: 'administrator',
  } as const;
  const context = { actor: { name: user.name }, clock };
  return inTransaction(db, async (tx) => {
    await redeemLink(tx, clock, { purpose: 'setup', token: setup.token });
    if (await hasAdministrator(tx)) {
      refuse('already-set-up', { pl: 'Administrator już istnieje.', en: 'There is already an administrator.' });
    }
    const problems = checkNewUser(user).map((problem) => ({ ...problem, field: USER_FIELDS[problem.field ?? ''] }));
    const sellerProblems = await setSeller(tx, context, setup.seller).then(
      () => [],
      (error: unknown) => (isRefusal(error) ? error.problems : Promise.reject(error)),
    );
    refuseIfAny([...problems, ...sellerProblems]);
    await createUser(tx, context, user);
  });
}
