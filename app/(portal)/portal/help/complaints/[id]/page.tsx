import { Text } from '@mantine/core';
import { found, pathId } from '@/app/_guard/found';
import { portalPage } from '@/app/_guard/portal';
import { Facts } from '@/app/_ui/facts';
import { PageHeader } from '@/app/_ui/page-header';
import { Columns, Section } from '@/app/_ui/section';
import { TypedText } from '@/app/_ui/typed-text';
import { formatDate, type IsoDate } from '@/lib/calendar/dates';
import { formatMoney, type Money } from '@/lib/money/money';
import { findOwnComplaint } from '@/lib/portal/complaints';
import { ComplaintStateBadge } from '../../complaint-state';
import { Answer } from '../../request-rows';

export default portalPage(async ({ db, clock, locale, params, subscriberId, t }) => {
  const complaint = found(await findOwnComplaint(db, clock.today(), subscriberId, pathId(params.id)));
  const { number, state, answer } = complaint;
  const day = (date: IsoDate | null) => date && formatDate(date, locale);
  const amount = (value: Money) => value.gt(0) && formatMoney(value, locale);

  return (
    <>
      <PageHeader
        title={t('portal.complaints.named', { number })}
        parent={{ href: '/portal/help', label: t('portal.help.title') }}
      />
      <Columns>
        <Section title={t('portal.complaints.progress')} actions={<ComplaintStateBadge state={state} />}>
          {state === 'open' && (
            <Text>{t('portal.complaints.waiting', { date: formatDate(complaint.answerBy, locale) })}</Text>
          )}
          {state === 'deemed_accepted' && <Text>{t('portal.complaints.deemed')}</Text>}
          {answer && <Answer>{answer}</Answer>}
          <Facts
            facts={[
              [t('portal.complaints.receivedOn'), day(complaint.receivedOn)],
              [t('portal.complaints.acknowledgedOn'), day(complaint.acknowledgedOn)],
              [t('portal.complaints.answeredOn'), day(complaint.answeredOn)],
              [t('portal.complaints.awarded'), amount(complaint.awarded)],
              [t('portal.complaints.refundBy'), day(complaint.refundBy)],
              [t('portal.complaints.settledOn'), day(complaint.settledOn)],
            ]}
          />
        </Section>
        <Section title={t('portal.complaints.yours')}>
          <TypedText>{complaint.description}</TypedText>
          <Facts
            facts={[
              [t('portal.complaints.bill'), complaint.document?.number],
              [t('portal.complaints.disputed'), amount(complaint.disputed)],
            ]}
          />
        </Section>
      </Columns>
    </>
  );
});
