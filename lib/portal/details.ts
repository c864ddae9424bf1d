import type { Context } from '@/lib/audit/context';
import type { Db } from '@/lib/db/client';
import { editSubscriber } from '@/lib/subscribers/edit-subscriber';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import { profileOf, type SubscriberProfile } from '@/lib/subscribers/subscriber-profile';

type ContactField = 'email' | 'phone' | 'postalName' | 'postalStreet' | 'postalPostcode' | 'postalCity';

export interface ContactChange extends Record<ContactField, string | null> {
  eInvoiceConsent: boolean;
  /** The revision that the form was filled from. */
  revision: number;
}

export type OwnDetails = Omit<SubscriberProfile, 'pesel'> & { ref: string; revision: number };

export async function loadOwnDetails(db: Db, subscriberId: number): Promise<OwnDetails> {
  const subscriber = await requireSubscriber(db, subscriberId);
  const { pesel, ...profile } = profileOf(subscriber);
  return { ...profile, ref: subscriber.ref, revision: subscriber.revision };
}

/** Never what invoices bear, which takes a request. Consent is dated the day it is given, and keeps that date. */
export async function changeContact(db: Db, context: Context, subscriberId: number, change: ContactChange) {
  const { email, phone, postalName, postalStreet, postalPostcode, postalCity, revision } = change;
  const givenOn = (await loadOwnDetails(db, subscriberId)).eInvoiceConsent ?? context.clock.today();
  const eInvoiceConsent = change.eInvoiceConsent ? givenOn : null;
  const edit = { email, phone, postalName, postalStreet, postalPostcode, postalCity, eInvoiceConsent };
  await editSubscriber(db, context, { subscriberId, revision }, edit);
}
