'use server';

import { z } from 'zod';
import * as input from '@/app/_guard/inputs';
import { portalAction } from '@/app/_guard/portal';
import { changeContact } from '@/lib/portal/details';

const optionalText = input.optional(input.text());

export const saveContact = portalAction(
  z.object({
    email: optionalText,
    phone: optionalText,
    postalName: optionalText,
    postalStreet: optionalText,
    postalPostcode: optionalText,
    postalCity: optionalText,
    eInvoiceConsent: input.checkbox,
    revision: input.id,
  }),
  (form, { db, context, subscriberId }) => changeContact(db, context, subscriberId, form),
);
