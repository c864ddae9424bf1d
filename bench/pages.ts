import { encode } from 'next-auth/jwt';
import type { Context } from '@/lib/audit/context';
import { createUser, type NewUser } from '@/lib/auth/create-user';
import { signIn } from '@/lib/auth/sign-in';
import { secret } from '@/lib/config/environment';
import type { Database } from '@/lib/db/client';
import type { DemoContract } from '@/lib/demo/contracts-file';
import type { Random } from '@/lib/demo/random';
import { HEAVY } from './operator';
import type { Server } from './server';

const COOKIE = 'authjs.session-token';
const PORTAL_USERS = 20;
const PORTAL_PAGES = ['/portal', '/portal/bills', '/portal/calls', '/portal/calls/list'];

type Visit = [path: string, headers: Record<string, string>];
/** By the name of the page: a visit to it for some subscriber. */
export type Visits = Record<string, () => Visit>;

async function signedIn(db: Database, context: Context, user: Pick<NewUser, 'email' | 'role' | 'subscriberId'>) {
  const password = 'for the benchmark only';
  await createUser(db, context, { ...user, name: 'Benchmark', password });
  const { token } = await signIn(db, context.clock, { email: user.email, password, address: '127.0.0.1' });
  return { cookie: `${COOKIE}=${await encode({ token: { token }, secret: secret(), salt: COOKIE })}` };
}

/** One visit in ten is about one of the heaviest subscribers. */
export async function prepareVisits(db: Database, context: Context, random: Random, contracts: DemoContract[]) {
  const ids = new Map(
    (await db.subscriber.findMany({ select: { id: true, ref: true } })).map(({ id, ref }) => [ref, id]),
  );
  const someone = (isHeavy = random.chance(0.1)) =>
    random.pick(isHeavy ? contracts.slice(0, HEAVY.contracts) : contracts);
  const someId = () => ids.get(someone().subscriber);

  const staff = await signedIn(db, context, { email: 'staff@example.com', role: 'administrator' });
  const subscribers: Visit[1][] = [];
  for (let index = 0; index < PORTAL_USERS; index++) {
    const { subscriber } = index % 10 === 0 ? (contracts[index / 10] ?? someone()) : someone(false);
    const user = {
      email: `portal${index}@example.com`,
      role: 'subscriber',
      subscriberId: ids.get(subscriber),
    } as const;
    subscribers.push(await signedIn(db, context, user));
  }

  const words = ({ name, numbers, contract, nip }: DemoContract) => [
    name.slice(0, 12),
    numbers[0],
    contract,
    nip ?? name,
  ];
  return {
    search: () => [`/search/hits?q=${encodeURIComponent(random.pick(words(someone())) ?? '')}`, staff],
    'subscriber page': () => [`/subscribers/${someId()}`, staff],
    'call list': () => [random.chance(0.3) ? '/calls' : `/calls?subscriber=${someId()}`, staff],
    portal: () => [random.pick(PORTAL_PAGES), random.pick(subscribers)],
    dashboard: () => ['/', staff],
  } satisfies Visits;
}

/** Opens the pages in turn, one at a time and with no pause, and gives each one's times. */
export async function visitPages(server: Server, visits: Visits, goOn: (rounds: number) => boolean) {
  const times = new Map(Object.keys(visits).map((name) => [name, [] as number[]]));
  for (let rounds = 0; goOn(rounds); rounds++) {
    for (const [name, visit] of Object.entries(visits)) times.get(name)?.push(await server.time(...visit()));
  }
  return times;
}
