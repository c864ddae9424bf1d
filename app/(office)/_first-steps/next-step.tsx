import type { Visit } from '@/app/_guard/admit';
import { Section } from '@/app/_ui/section';
import { can } from '@/lib/auth/permissions';
import { findFirstSteps, type FirstStep, nextStep } from '@/lib/overview/find-first-steps';
import { STEP_PAGES } from './step-pages';
import { StepRow } from './step-row';

interface Props {
  visit: Pick<Visit<'office.view'>, 'db' | 't' | 'user'>;
  after: FirstStep;
}

/** Leads on from the page of one of the first steps. It is gone once the first invoices are sent. */
export async function NextStep({ visit: { db, t, user }, after }: Props) {
  const taken = await findFirstSteps(db);
  const next = taken && nextStep(taken, after);
  if (!next || !can(user, STEP_PAGES[next].needs)) return null;
  return (
    <Section title={t('home.nextStep')}>
      <StepRow step={next} state="next" user={user} />
    </Section>
  );
}
