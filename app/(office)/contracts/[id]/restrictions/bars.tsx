import { useLocale, useTranslations } from 'next-intl';
import { CheckboxField, DateField, LongTextField, TextField } from '@/app/_ui/form/fields';
import { Notice } from '@/app/_ui/status';
import { type IsoDate, later } from '@/lib/calendar/dates';
import { barringAddonOn } from '@/lib/contract-history/barring';
import type { ContractHistory } from '@/lib/contract-history/history';
import { barringOnOffer } from '@/lib/restrictions/bar-destinations';
import { liftableOn } from '@/lib/restrictions/lift-restrictions';
import { ChangeDialog } from '../change-dialog';
import { bar, previewBar } from './bar-actions';

interface Props {
  contract: ContractHistory;
  today: IsoDate;
}

export function BarNumbersDialog({ contract, today }: Props) {
  const [t, locale] = [useTranslations('restrictions'), useLocale()];
  const day = later(today, contract.start);
  const addon = barringOnOffer(contract, day);
  if (!addon) return null;
  const willOrder = !barringAddonOn(contract, 'chosen', day);
  return (
    <ChangeDialog
      contract={contract}
      label={t('chosen.add')}
      preview={previewBar}
      action={bar}
      defaults={{ from: day }}
    >
      <LongTextField name="numbers" label={t('chosen.numbers')} description={t('chosen.numbersHelp')} rows={3} />
      <CheckboxField name="mobile" label={t('chosen.mobile')} />
      <CheckboxField name="abroad" label={t('chosen.abroad')} />
      <DateField
        name="from"
        label={t('from')}
        description={willOrder && t('chosen.orders', { name: addon.name[locale] })}
      />
      <TextField name="note" label={t('note')} />
    </ChangeDialog>
  );
}

/** What the table of restrictions does not show: an add-on that bars by itself, and one that is held with no numbers. */
export function BarringAddons({ contract, today }: Props) {
  const [t, locale] = [useTranslations('restrictions'), useLocale()];
  if ((contract.end ?? today) < today) return null;
  const day = later(today, contract.start);
  const [premium, chosen] = [barringAddonOn(contract, 'premium', day), barringAddonOn(contract, 'chosen', day)];
  const hasNumbers = liftableOn(contract, today).some(({ kind }) => kind === 'destination_barred');
  return (
    <>
      {premium && <Notice tone="info">{t('byAddon', { name: premium.name[locale] })}</Notice>}
      {chosen && !hasNumbers && <Notice tone="info">{t('chosen.none', { name: chosen.name[locale] })}</Notice>}
    </>
  );
}
