'use server';

import { z } from 'zod';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { Notice } from '@/app/_ui/status';
import { previewRetention } from '@/lib/privacy/retention/apply-retention';
import { setRetention } from '@/lib/privacy/retention/retention-runs';
import { Report } from './report';

const settingsSchema = z.object({
  isOn: input.checkbox,
  callMonths: input.wholeNumber,
  subscriberYears: input.wholeNumber,
});

export const previewSettings = guardedAction(
  'privacy.manage',
  settingsSchema,
  async (settings, { db, clock, t }) => ({
    content: (
      <>
        <Notice tone={settings.isOn ? 'warning' : 'info'}>
          {t(settings.isOn ? 'privacy.finalWarning' : 'privacy.staysOff')}
        </Notice>
        <Report report={await previewRetention(db, clock.today(), settings)} tense="will" />
      </>
    ),
  }),
  { revalidate: false },
);

export const saveSettings = guardedAction('privacy.manage', settingsSchema, (settings, { db, context }) =>
  setRetention(db, context, settings),
);
