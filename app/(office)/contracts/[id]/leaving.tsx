import { TerminationFacts } from '@/app/(office)/terminations/termination-facts';
import { Facts } from '@/app/_ui/facts';
import { ButtonLink } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Day, Price } from '@/app/_ui/values';
import { quoteTermination } from '@/lib/charges/termination-quote';
import { findTermination } from '@/lib/termination/find-terminations';
import { endOfNotice } from '@/lib/termination/notice-period';
import type { ContractSectionProps } from './section-props';

export async function Leaving({ visit: { db, clock, t }, contract }: ContractSectionProps) {
  const today = clock.today();
  const termination = await findTermination(db, contract.id);
  const hasEnded = contract.end !== null && contract.end < today;
  if (hasEnded && !termination) return null;
  const lastDay = endOfNotice(contract, today);
  const { amount, basis } = quoteTermination(contract, lastDay);
  return (
    <Section
      title={t('termination.leaving')}
      actions={
        <>
          {!hasEnded && (
            <ButtonLink href={`/contracts/${contract.id}/advisor`} variant="default" size="xs">
              {t('advisor.title')}
            </ButtonLink>
          )}
          <ButtonLink href={`/contracts/${contract.id}/termination`} variant="default" size="xs">
            {t(termination ? 'termination.title' : 'termination.open')}
          </ButtonLink>
        </>
      }
    >
      {termination ? (
        <TerminationFacts termination={termination} />
      ) : (
        <Facts
          facts={[
            [t('termination.noticeEnds'), <Day key="day" value={lastDay} />],
            [t('termination.charge'), <Price key="cost" value={amount} basis={basis} />],
          ]}
        />
      )}
    </Section>
  );
}
