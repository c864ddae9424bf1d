import * as input from '@/app/_guard/inputs';
import { portalPage } from '@/app/_guard/portal';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { AmountField, LongTextField, SelectField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { ANSWER_DAYS } from '@/lib/complaints/complaint';
import { formatMoney } from '@/lib/money/money';
import { listBills } from '@/lib/portal/bills';
import { complain } from '../../actions';

export default portalPage(async ({ db, clock, locale, query, subscriberId, t }) => {
  const { document } = readFilters(query, { document: input.id });
  const bills = (await listBills(db, clock.today(), subscriberId)).rows.filter(({ isHeld }) => !isHeld);

  return (
    <>
      <PageHeader
        title={t('portal.complaints.file')}
        description={t('portal.complaints.rights', { days: ANSWER_DAYS })}
        parent={{ href: '/portal/help', label: t('portal.help.title') }}
      />
      <Section>
        <Form
          action={complain}
          submit={t('portal.complaints.send')}
          defaults={{ documentId: bills.find(({ id }) => id === document)?.id }}
        >
          <LongTextField
            name="description"
            rows={6}
            label={t('portal.complaints.what')}
            description={t('portal.complaints.whatHelp')}
          />
          <SelectField
            name="documentId"
            label={t('portal.complaints.bill')}
            blank={t('portal.complaints.noBill')}
            options={bills.map(({ id, number, gross }) => ({
              value: String(id),
              label: `${number} · ${formatMoney(gross, locale)}`,
            }))}
          />
          <AmountField
            name="disputed"
            label={t('portal.complaints.disputed')}
            description={t('portal.complaints.disputedHelp')}
          />
        </Form>
      </Section>
    </>
  );
});
