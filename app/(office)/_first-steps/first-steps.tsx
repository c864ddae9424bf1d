import { Stack } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { User } from '@/lib/auth/user';
import { FIRST_STEPS, nextStep, type StepsTaken } from '@/lib/overview/find-first-steps';
import { StepRow } from './step-row';

export function FirstSteps({ taken, user }: { taken: StepsTaken; user: User }) {
  const t = useTranslations('home');
  const next = nextStep(taken);
  return (
    <Section
      title={t('firstSteps')}
      description={t.rich('firstStepsHelp', { link: (words) => <Link href="/tariffs">{words}</Link> })}
    >
      <Stack component="ol" m={0} p={0} style={{ listStyle: 'none' }}>
        {FIRST_STEPS.map((step) => (
          <li key={step}>
            <StepRow step={step} state={taken[step] ? 'done' : step === next ? 'next' : 'later'} user={user} />
          </li>
        ))}
      </Stack>
    </Section>
  );
}
