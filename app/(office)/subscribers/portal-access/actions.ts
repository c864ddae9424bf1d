'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { inviteSubscriber } from '@/lib/auth/invite-subscriber';
import { INVITATION_WAYS } from '@/lib/auth/links/deliver-invitation';
import { withdrawPortalAccess } from '@/lib/auth/withdraw-portal-access';

const subscriber = z.object({ subscriberId: input.id });

export const invite = guardedAction(
  'portal.invite',
  subscriber.extend({ email: input.text(), by: z.enum(INVITATION_WAYS) }),
  ({ subscriberId, ...invitation }, { db, context }) => inviteSubscriber(db, context, subscriberId, invitation),
);

export const withdraw = guardedAction('portal.invite', subscriber, ({ subscriberId }, { db, context }) =>
  withdrawPortalAccess(db, context, subscriberId),
);
