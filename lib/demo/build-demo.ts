import { randomBytes } from 'node:crypto';
import type { Actor } from '@/lib/audit/context';
import { createUser } from '@/lib/auth/create-user';
import { type Clock, clockOn } from '@/lib/calendar/clock';
import { firstDayOf, type Month, monthOf, monthsBetween, shiftMonth } from '@/lib/calendar/dates';
import type { Database } from '@/lib/db/client';
import { madeUpContracts } from './contracts-file';
import { createPortalUsers } from './portal-users';
import { Random } from './random';
import type { Scene } from './scene';
import { billingDesk } from './scenes/billing-desk';
import { callSources } from './scenes/call-sources';
import { delivery } from './scenes/delivery';
import { dunning } from './scenes/dunning';
import { ksefNumbers } from './scenes/ksef-numbers';
import { ksefOutage } from './scenes/ksef-outage';
import { customerCare } from './scenes/customer-care';
import { contractLife } from './scenes/contract-life';
import { limits } from './scenes/limits';
import { monthlyRoutine } from './scenes/monthly-routine';
import { networks } from './scenes/networks';
import { numbers } from './scenes/numbers';
import { opening } from './scenes/opening';
import { payments } from './scenes/payments';
import { portal } from './scenes/portal';
import { staffChanges } from './scenes/staff-changes';
import { priceLists } from './scenes/price-lists';
import { privacy } from './scenes/privacy';
import { suspensions } from './scenes/suspensions';
import { terminations } from './scenes/terminations';

const SUBSCRIBERS = 200;
const MONTHS_OF_HISTORY = 3;

// prettier-ignore
const SCENES: Scene[] = [
  opening,
  privacy,
  customerCare,
  monthlyRoutine,
  billingDesk,
  ksefNumbers,
  ksefOutage,
  payments,
  dunning,
  delivery,
  contractLife,
  terminations,
  suspensions,
  limits,
  callSources,
  numbers,
  portal,
  networks,
  staffChanges,
  priceLists,
];

const STAFF = [
  { role: 'administrator', email: 'admin@example.com', name: 'Adela Pokazowa' },
  { role: 'agent', email: 'agent@example.com', name: 'Olaf Przykładny' },
  { role: 'billing', email: 'billing@example.com', name: 'Róża Wzorcowa' },
  { role: 'read_only', email: 'viewer@example.com', name: 'Cezary Próbny' },
] as const;

export interface SignIn {
  role: string;
  email: string;
  password: string;
}

/** Fills an empty database with a made-up operator, by living through its last months with the real use cases. */
export async function buildDemo(db: Database, clock: Clock, callers?: number): Promise<{ signIns: SignIn[] }> {
  const today = clock.today();
  const first = shiftMonth(monthOf(today), -MONTHS_OF_HISTORY);
  const months = monthsBetween(first, monthOf(today)) as [Month, ...Month[]];

  const password = randomBytes(9).toString('base64url');
  const actors = new Map<string, Actor>();
  for (const person of STAFF) {
    const { id } = await createUser(
      db,
      { actor: { name: 'Impuls' }, clock: clockOn(firstDayOf(first)) },
      { ...person, password },
    );
    actors.set(person.role, { name: person.name, userId: id });
  }

  const contracts = madeUpContracts(new Random(1), SUBSCRIBERS, firstDayOf(first), today);
  const events = SCENES.flatMap((scene) => scene({ today, months, contracts, callers, random: new Random(2) }));
  for (const event of events.filter(({ on }) => on <= today).sort((a, b) => a.on.localeCompare(b.on))) {
    await event.run(db, { actor: actors.get(event.by) as Actor, clock: clockOn(event.on) });
  }
  const inPortal = await createPortalUsers(db, { actor: actors.get('agent') as Actor, clock }, contracts, password);
  const users = [...STAFF, ...inPortal.map((email) => ({ role: 'subscriber', email }))];
  return { signIns: users.map(({ role, email }) => ({ role, email, password })) };
}
