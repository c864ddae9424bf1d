import type { AuditEvent } from '@/lib/audit/record-audit';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { inBoth } from '@/lib/text/text';
import { FIELD_NAMES, type ProfileField, type SubscriberProfile } from './subscriber-profile';

/** The audit trail is kept for years, so it learns that a PESEL changed but not what it is. */
function recorded(profile: SubscriberProfile, fields: ProfileField[]): object {
  return Object.fromEntries(fields.filter((field) => field !== 'pesel').map((field) => [field, profile[field]]));
}

export function consentEvent(givenOn: IsoDate | null, formerly: IsoDate | null = null): AuditEvent {
  const change = { before: { eInvoiceConsent: formerly }, after: { eInvoiceConsent: givenOn } };
  if (givenOn === null) {
    const summary = { en: 'Consent to e-invoices withdrawn', pl: 'Cofnięto zgodę na e-faktury' };
    return { action: 'subscriber.consent-withdrawn', summary, ...change };
  }
  const summary = {
    en: `Consent to e-invoices, given on ${givenOn}`,
    pl: `Zgoda na e-faktury z dnia ${formatDate(givenOn)}`,
  };
  return { action: 'subscriber.consent-given', summary, ...change };
}

export function editEvents(before: SubscriberProfile, after: SubscriberProfile, changed: ProfileField[]): AuditEvent[] {
  const fields = changed.filter((field) => field !== 'eInvoiceConsent');
  const names = inBoth((locale) => fields.map((field) => FIELD_NAMES[field][locale]).join(', '));
  const edit = {
    action: 'subscriber.edited',
    summary: { en: `Details changed: ${names.en}`, pl: `Zmieniono dane: ${names.pl}` },
    before: recorded(before, fields),
    after: recorded(after, fields),
  };
  return [
    ...(fields.length > 0 ? [edit] : []),
    ...(fields.length < changed.length ? [consentEvent(after.eInvoiceConsent, before.eInvoiceConsent)] : []),
  ];
}
