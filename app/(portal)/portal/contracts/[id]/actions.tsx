'use server';

import { z } from 'zod';
import * as input from '@/app/_guard/inputs';
import { portalAction } from '@/app/_guard/portal';
import { orderPack, quotePack } from '@/lib/portal/packs';
import { askAboutPlan } from '@/lib/portal/plans';
import { setPremiumChoice } from '@/lib/portal/premium';
import { askForSenderId, quoteSenderId } from '@/lib/portal/sender-ids';
import { orderPreview } from '../../_parts/order-preview';

const PREVIEW = { revalidate: false };

const contract = z.object({ contractId: input.id });
const pack = contract.extend({ packId: input.text(), revision: input.id });
const sender = contract.extend({ name: input.text() });

export const previewPack = portalAction(
  pack,
  async (form, visit) =>
    orderPreview(visit, await quotePack(visit.db, visit.context, { ...form, subscriberId: visit.subscriberId })),
  PREVIEW,
);

export const confirmPack = portalAction(pack, (form, { db, context, subscriberId }) =>
  orderPack(db, context, { ...form, subscriberId }),
);

export const previewSender = portalAction(
  sender,
  async (form, visit) =>
    orderPreview(visit, await quoteSenderId(visit.db, visit.context, { ...form, subscriberId: visit.subscriberId })),
  PREVIEW,
);

export const askForSender = portalAction(sender, (form, { db, context, subscriberId }) =>
  askForSenderId(db, context, { ...form, subscriberId }),
);

export const askForPlan = portalAction(
  contract.extend({ planId: input.text(), message: input.optional(input.text(2000)) }),
  (form, { db, context, subscriberId }) => askAboutPlan(db, context, { ...form, subscriberId }),
);

export const savePremium = portalAction(
  contract.extend({ threshold: input.wholeNumber, isBarred: input.checkbox, isDefaultBarOff: input.checkbox }),
  (form, { db, context, subscriberId }) => setPremiumChoice(db, context, { ...form, subscriberId }),
);
