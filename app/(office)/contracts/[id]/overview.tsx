import { Text } from '@mantine/core';
import { Facts } from '@/app/_ui/facts';
import { ButtonLink, Link } from '@/app/_ui/link';
import { Columns, Section } from '@/app/_ui/section';
import { Days, Price } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import { addDays, countDays, formatDate } from '@/lib/calendar/dates';
import { agreementOn, nearestDayInService, variantOn } from '@/lib/contract-history/history';
import { toOverview } from '@/lib/contracts/find-contracts';
import { includedIn } from '@/lib/contracts/offers';
import { quoteMonthlyFee, quoteRelief } from '@/lib/contracts/quote-contract';
import { findTermNotice } from '@/lib/contracts/send-term-notices';
import { planOf } from '@/lib/tariffs/find-in-tariff';
import { ContractState } from '../../subscribers/contract-line';
import { NetLines } from '../quote';
import type { ContractSectionProps } from './section-props';

export async function Overview({ visit: { db, clock, user, locale, t }, contract }: ContractSectionProps) {
  const today = clock.today();
  const day = nearestDayInService(contract, today);
  const overview = toOverview(contract, today);
  const { term, state } = overview;
  const { tariff, tariffVersionId, planId, group } = agreementOn(contract, day);
  const notice = term && (await findTermNotice(db, contract.id, term.end));
  const [monthly, relief] = [quoteMonthlyFee(contract, day), quoteRelief(contract, day)];
  const included = includedIn(tariff, planOf(tariff, planId)).map((text) => text[locale]);
  const termWords = term
    ? t(term.isOver ? 'contracts.termOver' : 'contracts.termRunning', {
        months: term.months,
        end: formatDate(term.end, locale),
      })
    : t('contracts.indefinite');
  const feeTitle = t('contractPage.overview.feeOn', { date: formatDate(day, locale) });

  return (
    <Columns>
      <Section
        title={t('contractPage.overview.title')}
        actions={
          can(user, 'contracts.edit') &&
          contract.end === null && (
            <ButtonLink href={`/contracts/${contract.id}/annex`} size="xs">
              {t('signing.annex.title')}
            </ButtonLink>
          )
        }
      >
        <Facts
          facts={[
            [t('contracts.plan'), <strong key="plan">{overview.plan[locale]}</strong>],
            [t('ui.status'), <ContractState key="state" contract={overview} />],
            [
              t('contracts.tariff'),
              <Link key="tariff" href={`/tariffs/${tariffVersionId}`}>
                {overview.tariff[locale]}
              </Link>,
            ],
            [t('contracts.access'), overview.access?.[locale]],
            [t('signing.group'), tariff.groups.find(({ id }) => id === group)?.name[locale]],
            [t('contracts.service'), <Days key="service" {...overview.service} />],
            [t('contracts.term'), termWords],
            [
              t('contractPage.overview.daysLeft'),
              term && !term.isOver && state !== 'ended' && countDays(addDays(today, 1), term.end),
            ],
            [
              t('contractPage.overview.notice'),
              notice &&
                t(notice.byPost ? 'contractPage.overview.byPost' : 'contractPage.overview.byEmail', {
                  date: formatDate(notice.sentOn, locale),
                }),
            ],
            [t('contractPage.overview.package'), variantOn(contract, day).inPackage && tariff.package?.name],
            [t('contractPage.overview.relief'), relief && <Price value={relief.amount} basis={relief.basis} />],
            [t('contractPage.overview.included'), included.join(' · ')],
          ]}
        />
      </Section>
      <Section
        title={t('signing.quote.monthly')}
        actions={
          <Text fw={600}>
            <Price value={monthly.gross} basis="gross" />
          </Text>
        }
      >
        <NetLines title={feeTitle} sum={monthly} />
      </Section>
    </Columns>
  );
}
