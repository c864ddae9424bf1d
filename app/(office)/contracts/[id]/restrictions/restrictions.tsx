import { targetOf } from '@/app/(office)/contracts/contract-target';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { CheckboxField, DateField, SelectField, TextField } from '@/app/_ui/form/fields';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Days } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { covers, later } from '@/lib/calendar/dates';
import { agreementOn, isRestricted, type Restriction } from '@/lib/contract-history/history';
import { destinationsText } from '@/lib/numbering/barred-destinations';
import { kindsOnRequest } from '@/lib/restrictions/impose-restriction';
import { liftableOn } from '@/lib/restrictions/lift-restrictions';
import { RESTRICTION_NAMES, stopsAllCalls } from '@/lib/restrictions/restriction-names';
import type { ContractSectionProps } from '../section-props';
import { lift, previewLifting, previewRestriction, restrict } from './actions';
import { BarNumbersDialog, BarringAddons } from './bars';

export function Restrictions({ visit: { clock, locale, t, user }, contract }: ContractSectionProps) {
  const today = clock.today();
  const target = targetOf(contract);
  const mayEdit = can(user, 'contracts.edit') && (contract.end === null || contract.end >= today);
  const { rules, services } = agreementOn(contract, today).tariff;
  const prefixes = isRestricted(contract, 'default_bar_lifted', today) ? [] : rules.calls.barredByDefault;
  const nameOf = ({ kind }: Pick<Restriction, 'kind'>) => RESTRICTION_NAMES[kind][locale];

  const liftDialog = (restriction: Restriction) => (
    <DialogForm
      label={t('restrictions.lift')}
      title={`${t('restrictions.lift')}: ${nameOf(restriction)}`}
      submit={t('restrictions.lift')}
      done={t('restrictions.lifted')}
      preview={previewLifting}
      action={lift}
      fixed={{ ...target, id: restriction.id }}
      defaults={{ on: today, chargeReconnection: true }}
      button={{ size: 'compact-sm' }}
    >
      <DateField name="on" label={t('restrictions.liftOn')} />
      {stopsAllCalls(restriction) && services.some(({ role }) => role === 'reconnection') && (
        <CheckboxField name="chargeReconnection" label={t('restrictions.reconnection')} />
      )}
    </DialogForm>
  );

  return (
    <div id="blocks">
      <Section
        title={t('restrictions.title')}
        description={prefixes.length > 0 && t('restrictions.byDefault', { prefixes: prefixes.join(', ') })}
        actions={
          mayEdit && (
            <>
              <BarNumbersDialog contract={contract} today={today} />
              <DialogForm
                label={t('restrictions.add')}
                submit={t('restrictions.apply')}
                done={t('restrictions.applied')}
                preview={previewRestriction}
                action={restrict}
                fixed={target}
                defaults={{ from: later(today, contract.start) }}
                button={{ size: 'xs' }}
              >
                <SelectField
                  name="kind"
                  label={t('restrictions.kind')}
                  description={t('restrictions.feeRuns')}
                  options={kindsOnRequest(contract, today).map((kind) => ({ value: kind, label: nameOf({ kind }) }))}
                />
                <DateField name="from" label={t('restrictions.from')} />
                <TextField name="note" label={t('restrictions.note')} />
              </DialogForm>
            </>
          )
        }
      >
        <BarringAddons contract={contract} today={today} />
        <Table
          label={t('restrictions.title')}
          rows={contract.restrictions.toReversed()}
          rowKey={({ id }) => id}
          empty={t('restrictions.none')}
          columns={[
            {
              header: t('restrictions.kind'),
              cell: (row) =>
                covers(row, today) ? (
                  <StatusBadge tone={stopsAllCalls(row) ? 'bad' : 'info'}>{nameOf(row)}</StatusBadge>
                ) : (
                  nameOf(row)
                ),
            },
            contract.restrictions.some(({ destinations }) => destinations.length > 0) && {
              header: t('restrictions.chosen.column'),
              cell: ({ destinations }) => destinationsText(destinations)[locale],
            },
            { header: t('restrictions.days'), cell: ({ from, until }) => <Days from={from} until={until} /> },
            {
              header: t('restrictions.cause'),
              cell: ({ cause, note }) => [t(`restrictions.causes.${cause}`), note].filter(Boolean).join(': '),
            },
            mayEdit && {
              header: t('restrictions.lift'),
              cell: (row) => liftableOn(contract, today).includes(row) && liftDialog(row),
            },
          ]}
        />
      </Section>
    </div>
  );
}
