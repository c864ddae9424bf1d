import { DateField } from '@/app/_ui/form/fields';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { can } from '@/lib/auth/permissions';
import { later } from '@/lib/calendar/dates';
import { isInService } from '@/lib/contract-history/history';
import { listGuarantees } from '@/lib/contracts/energy-contract';
import { EnergyFields } from '../fields/energy-fields';
import * as actions from './actions';
import { ChangeDialog } from './change-dialog';
import { isOver, PeriodState } from './period-state';
import type { ContractSectionProps } from './section-props';

export async function Energy({ visit: { db, clock, user, t }, contract }: ContractSectionProps) {
  const offered = contract.agreements.findLast(({ tariff }) => tariff.package)?.tariff.package;
  if (!offered) return null;
  const today = clock.today();
  const canEdit = can(user, 'contracts.edit') && isInService(contract, later(today, contract.start));
  return (
    <Section
      title={offered.name}
      description={t(offered.requiresNoArrears ? 'signing.energy.conditionsNoArrears' : 'signing.energy.conditions')}
      actions={
        canEdit && (
          <ChangeDialog
            contract={contract}
            label={t('contractPage.energy.record')}
            preview={actions.previewEnergy}
            action={actions.confirmEnergy}
            defaults={{ guaranteedFrom: today }}
          >
            <EnergyFields months={offered.guaranteeMonths} />
          </ChangeDialog>
        )
      }
    >
      <Table
        label={offered.name}
        rows={await listGuarantees(db, contract.id)}
        rowKey={({ id }) => id}
        empty={t('contractPage.energy.none')}
        columns={[
          {
            header: t('signing.energy.reference'),
            cell: ({ reference }) => reference ?? t('contractPage.agreements.imported'),
          },
          {
            header: t('contractPage.energy.guarantee'),
            cell: ({ from, until, endedEarly }) => (
              <>
                <PeriodState days={{ from, until }} today={today} />{' '}
                {endedEarly && <StatusBadge tone="warning">{t('contractPage.energy.endedEarly')}</StatusBadge>}
              </>
            ),
          },
          canEdit && {
            header: t('contractPage.actions'),
            numeric: true,
            cell: (guarantee) =>
              !isOver(guarantee, today) && (
                <ChangeDialog
                  contract={contract}
                  fixed={{ guaranteeId: guarantee.id }}
                  small
                  label={t('contractPage.energy.end')}
                  preview={actions.previewEnergyEnd}
                  action={actions.confirmEnergyEnd}
                  defaults={{ on: today }}
                >
                  <DateField
                    name="on"
                    label={t('contractPage.energy.endedOn')}
                    description={t('contractPage.energy.endHelp')}
                  />
                </ChangeDialog>
              ),
          },
        ]}
      />
    </Section>
  );
}
