import { useTranslations } from 'next-intl';
import type { ComponentProps } from 'react';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import type { ContractHistory } from '@/lib/contract-history/history';
import { targetOf } from '../contract-target';

interface Props extends Omit<ComponentProps<typeof DialogForm>, 'submit'> {
  contract: ContractHistory;
  /** For a button in a table's row. */
  small?: boolean;
}

/** A change to the contract as the page shows it, so that it is refused if someone else got there first. */
export function ChangeDialog({ contract, fixed, small, ...dialog }: Props) {
  const t = useTranslations('contractPage');
  return (
    <DialogForm
      submit={t('confirm')}
      previewLabel={t('showCost')}
      done={t('changed')}
      fixed={{ ...targetOf(contract), ...fixed }}
      button={small ? { size: 'compact-xs', variant: 'subtle' } : { size: 'xs' }}
      {...dialog}
    />
  );
}
