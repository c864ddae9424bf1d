import { Group, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { Facts } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Day, Days, Phone } from '@/app/_ui/values';
import { addDays, countDays, formatDate, type IsoDate } from '@/lib/calendar/dates';
import { type ContractOverview, toOverview } from '@/lib/contracts/find-contracts';
import { ContractState } from '../contract-line';
import type { SectionProps } from './section-props';
import { readAccounts } from './shared-reads';

const NUMBERS_SHOWN = 6;

function Term({ contract: { term, service }, today }: { contract: ContractOverview; today: IsoDate }) {
  const [t, locale] = [useTranslations(), useLocale()];
  if (!term) return t('contracts.indefinite');
  const values = { months: term.months, end: formatDate(term.end, locale) };
  if (term.isOver) return t('contracts.termOver', values);
  const days = countDays(addDays(today, 1), term.end);
  return (
    <>
      {t('contracts.termRunning', values)}
      {service.until === null && <strong> · {t('subscribers.daysLeft', { days })}</strong>}
    </>
  );
}

function Contract({ contract, today }: { contract: ContractOverview; today: IsoDate }) {
  const [t, locale] = [useTranslations(), useLocale()];
  const { id, guaranteedUntil, numbers } = contract;
  const isEnded = contract.state === 'ended';
  const shownNumbers = (
    <Group style={{ gap: '0 1rem' }}>
      {numbers.slice(0, NUMBERS_SHOWN).map((number) => (
        <Phone key={number} value={number} />
      ))}
      {numbers.length > NUMBERS_SHOWN && `(+${numbers.length - NUMBERS_SHOWN})`}
    </Group>
  );
  const addons = contract.addons.map(({ name, quantity, startsOn }, index) => (
    <div key={index}>
      {name[locale]}
      {quantity > 1 && ` × ${quantity}`} {startsOn && <Days from={startsOn} until={null} />}
    </div>
  ));
  const actions = (
    <>
      <ContractState contract={contract} />
      <Link href={`/contracts/${id}/termination`}>{t('subscribers.costOfLeaving')}</Link>
      <Link href={`/contracts/${id}`}>{t('subscribers.openContract')}</Link>
    </>
  );

  return (
    <Section title={t('contracts.named', { ref: contract.ref })} actions={actions}>
      <Facts
        facts={[
          [t('contracts.plan'), <strong key="plan">{contract.plan[locale]}</strong>],
          [t('contracts.access'), !isEnded && contract.access?.[locale]],
          [t('contracts.term'), !isEnded && <Term key="term" contract={contract} today={today} />],
          [t('contracts.service'), <Days key="service" {...contract.service} />],
          [t('contracts.guaranteedUntil'), !isEnded && guaranteedUntil && <Day value={guaranteedUntil} />],
          [t('contracts.numbers'), numbers.length > 0 && shownNumbers],
          [t('contracts.addons'), !isEnded && addons.length > 0 && addons],
        ]}
      />
    </Section>
  );
}

export async function Contracts({ visit: { db, clock, t }, subscriber }: SectionProps) {
  const today = clock.today();
  const contracts = (await readAccounts(db, subscriber.id)).map(({ history }) => toOverview(history, today));
  if (contracts.length === 0) {
    return (
      <Section title={t('contracts.title')}>
        <Text c="dimmed">{t('subscribers.noContracts')}</Text>
      </Section>
    );
  }
  return contracts
    .sort((a, b) => Number(a.state === 'ended') - Number(b.state === 'ended'))
    .map((contract) => <Contract key={contract.id} contract={contract} today={today} />);
}
