import { DateField } from '@/app/_ui/form/fields';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { can } from '@/lib/auth/permissions';
import { later } from '@/lib/calendar/dates';
import { agreementOn, isInService } from '@/lib/contract-history/history';
import { promotableItems } from '@/lib/contracts/offers';
import { promotionText } from '@/lib/contracts/promotions';
import { PromotionFields } from '../fields/promotion-fields';
import * as actions from './actions';
import { ChangeDialog } from './change-dialog';
import { daysOf, isOver, PeriodState } from './period-state';
import type { ContractSectionProps } from './section-props';

export function Promotions({ visit: { clock, user, locale, t }, contract }: ContractSectionProps) {
  const today = clock.today();
  const day = later(today, contract.start);
  const { tariff, access } = agreementOn(contract, day);
  const canEdit = can(user, 'contracts.edit') && isInService(contract, day);
  return (
    <Section
      title={t('signing.steps.promotions')}
      actions={
        canEdit && (
          <ChangeDialog
            contract={contract}
            label={t('signing.promotion.add')}
            preview={actions.previewPromotion}
            action={actions.confirmPromotion}
            defaults={{ from: day }}
          >
            <PromotionFields items={promotableItems(tariff, access)}>
              <DateField name="from" label={t('signing.from')} />
            </PromotionFields>
          </ChangeDialog>
        )
      }
    >
      <Table
        label={t('signing.steps.promotions')}
        rows={contract.promotions.toReversed()}
        rowKey={({ id }) => id}
        empty={t('contractPage.promotions.none')}
        columns={[
          { header: t('signing.promotion.name'), cell: ({ name }) => name },
          { header: t('signing.promotion.item'), cell: (promotion) => promotionText(contract, promotion)[locale] },
          {
            header: t('contractPage.periods.title'),
            cell: (promotion) => <PeriodState days={daysOf(contract, promotion)} today={today} />,
          },
          canEdit && {
            header: t('contractPage.actions'),
            numeric: true,
            cell: (promotion) =>
              !isOver(promotion, today) && (
                <ChangeDialog
                  contract={contract}
                  fixed={{ promotionId: promotion.id }}
                  small
                  label={t('contractPage.promotions.end')}
                  title={t('contractPage.promotions.endTitle', { name: promotion.name })}
                  preview={actions.previewPromotionEnd}
                  action={actions.confirmPromotionEnd}
                  defaults={{ lastDay: today }}
                >
                  <DateField
                    name="lastDay"
                    label={t('contractPage.addons.lastDay')}
                    description={t('contractPage.promotions.endHelp')}
                  />
                </ChangeDialog>
              ),
          },
        ]}
      />
    </Section>
  );
}
