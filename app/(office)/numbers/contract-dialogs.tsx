import { Group } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { AmountField, DateField, FieldRow } from '@/app/_ui/form/fields';
import { type IsoDate, later } from '@/lib/calendar/dates';
import { agreementOn, type ContractHistory } from '@/lib/contract-history/history';
import { formatNumber } from '@/lib/numbering/normalise';
import type { StockedNumber } from '@/lib/numbers/inventory';
import type { HeldNumbers } from '@/lib/numbers/list-contract-numbers';
import { targetOf } from '../contracts/contract-target';
import * as actions from './contract-actions';
import { BlockFields, ClassField, PortingFields } from './fields';

interface Props {
  contract: ContractHistory;
  today: IsoDate;
}

export function AddNumberDialogs({ contract, today, offered }: Props & { offered: StockedNumber[] }) {
  const t = useTranslations('numbers');
  const day = later(today, contract.start);
  const { numberFees } = agreementOn(contract, day).tariff;
  const shared = {
    button: { size: 'xs' },
    fixed: targetOf(contract),
    previewLabel: t('showCost'),
    submit: t('confirm'),
  };
  return (
    <>
      <DialogForm
        {...shared}
        label={t('assign')}
        preview={actions.previewAssign}
        action={actions.assign}
        defaults={{ count: 1, from: day }}
        done={t('assigned')}
      >
        <BlockFields offered={offered} />
        <FieldRow>
          <ClassField blank={t('byInventory')} />
          <DateField name="from" label={t('from')} />
        </FieldRow>
        {numberFees.some(({ monthly, activation }) => monthly === 'quoted' || activation === 'quoted') && (
          <FieldRow>
            <AmountField name="quotedMonthly" label={t('quotedMonthly')} description={t('quotedHelp')} />
            <AmountField name="quotedActivation" label={t('quotedActivation')} />
          </FieldRow>
        )}
      </DialogForm>
      <DialogForm
        {...shared}
        label={t('porting.in')}
        preview={actions.previewPortIn}
        action={actions.confirmPortIn}
        defaults={{ count: 1, portOn: day }}
        done={t('porting.recorded')}
      >
        <PortingFields direction="in" />
        <ClassField blank={t('porting.usualClass')} />
      </DialogForm>
    </>
  );
}

/** Each opens with the whole run filled in, which the agent can narrow. */
export function HeldNumberDialogs({ contract, today, held }: Props & { held: HeldNumbers }) {
  const t = useTranslations('numbers');
  const shared = {
    button: { size: 'compact-xs', variant: 'subtle' },
    fixed: targetOf(contract),
    defaults: { number: formatNumber(held.number), count: held.count, lastDay: today, portOn: today },
    previewLabel: t('showCost'),
    submit: t('confirm'),
  };
  return (
    <Group gap={4} justify="flex-end">
      {!held.isOver && held.port?.direction !== 'out' && (
        <DialogForm
          {...shared}
          label={t('release')}
          preview={actions.previewRelease}
          action={actions.releaseHeld}
          done={t('released')}
        >
          <BlockFields />
          <DateField name="lastDay" label={t('lastDay')} />
        </DialogForm>
      )}
      {held.canPortOut && (
        <DialogForm
          {...shared}
          label={t('porting.out')}
          preview={actions.previewPortOut}
          action={actions.confirmPortOut}
          done={t('porting.recorded')}
        >
          <PortingFields direction="out" />
        </DialogForm>
      )}
      {held.port?.canCancel && (
        <DialogForm
          {...shared}
          label={t('porting.cancel')}
          preview={actions.previewCancelPorting}
          action={actions.confirmCancelPorting}
          done={t('porting.cancelled')}
        >
          <BlockFields />
        </DialogForm>
      )}
    </Group>
  );
}
