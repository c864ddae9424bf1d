import { Group, Stack, Text, ThemeIcon } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { ButtonLink } from '@/app/_ui/link';
import { StatusBadge } from '@/app/_ui/status';
import { can } from '@/lib/auth/permissions';
import type { User } from '@/lib/auth/user';
import { FIRST_STEPS, type FirstStep } from '@/lib/overview/find-first-steps';
import { STEP_PAGES } from './step-pages';

interface Props {
  step: FirstStep;
  state: 'done' | 'next' | 'later';
  user: User;
}

export function StepRow({ step, state, user }: Props) {
  const t = useTranslations('home');
  const { href, needs } = STEP_PAGES[step];
  const variant = state === 'next' ? 'filled' : 'default';
  return (
    <Group>
      <ThemeIcon radius="xl" variant={variant} aria-hidden>
        {FIRST_STEPS.indexOf(step) + 1}
      </ThemeIcon>
      <Stack gap={0} flex="1 1 14rem">
        <Text fw={600}>
          {t(`steps.${step}.title`)} {state === 'done' && <StatusBadge tone="good">{t('stepDone')}</StatusBadge>}
        </Text>
        <Text c="dimmed">{t(`steps.${step}.help`)}</Text>
      </Stack>
      {can(user, needs) && (
        <ButtonLink href={href} variant={variant} miw="13rem">
          {t(`steps.${step}.action`)}
        </ButtonLink>
      )}
    </Group>
  );
}
