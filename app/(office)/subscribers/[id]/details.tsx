import { Facts } from '@/app/_ui/facts';
import { Section } from '@/app/_ui/section';
import { can } from '@/lib/auth/permissions';
import { formatDate } from '@/lib/calendar/dates';
import { formatNumber } from '@/lib/numbering/normalise';
import { formatNip } from '@/lib/subscribers/identifiers';
import { type PostalAddress, postalAddressOf } from '@/lib/subscribers/postal-address';
import { profileOf } from '@/lib/subscribers/subscriber-profile';
import type { SectionProps } from './section-props';

const inLine = ({ street, postcode, city }: PostalAddress) => `${street}, ${postcode} ${city}`;

export function Details({ visit: { t, locale, user }, subscriber }: SectionProps) {
  if (subscriber.anonymisedOn) return null;
  const { nip, pesel, email, phone, postalName, postalStreet, eInvoiceConsent } = profileOf(subscriber);
  const postal = [postalName, inLine(postalAddressOf(subscriber))].filter(Boolean).join(', ');
  const delivery = eInvoiceConsent
    ? t('subscribers.consentSince', { date: formatDate(eInvoiceConsent, locale) })
    : t('subscribers.noConsent');
  return (
    <Section title={t('subscribers.details')}>
      <Facts
        facts={[
          [t('ui.party.nip'), nip && formatNip(nip)],
          [t('subscribers.pesel'), can(user, 'subscribers.edit') && pesel],
          [t('ui.party.address'), inLine(subscriber)],
          [t('subscribers.postalAddress'), (postalName ?? postalStreet) && postal],
          [t('ui.party.email'), email],
          [t('subscribers.phoneShort'), phone && formatNumber(phone)],
          [t('subscribers.eInvoices'), delivery],
        ]}
      />
    </Section>
  );
}
