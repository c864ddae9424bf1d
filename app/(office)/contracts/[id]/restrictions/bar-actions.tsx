'use server';

import { Text } from '@mantine/core';
import { contractTarget } from '@/app/(office)/contracts/contract-target';
import { showCost } from '@/app/(office)/contracts/show-cost';
import { guardedAction } from '@/app/_guard/guarded-action';
import * as input from '@/app/_guard/inputs';
import { destinationsText } from '@/lib/numbering/barred-destinations';
import { barDestinations, destinationsOf } from '@/lib/restrictions/bar-destinations';

const choice = contractTarget.extend({
  numbers: input.anyText(3000),
  mobile: input.checkbox,
  abroad: input.checkbox,
  from: input.date,
  note: input.optional(input.text()),
});

export const previewBar = guardedAction(
  'contracts.edit',
  choice,
  (given, visit) =>
    showCost(
      visit,
      given,
      (tx) => barDestinations(tx, visit.context, given, given),
      () => (
        <Text>
          {visit.t('restrictions.chosen.preview', { list: destinationsText(destinationsOf(given))[visit.locale] })}
        </Text>
      ),
    ),
  { revalidate: false },
);

export const bar = guardedAction('contracts.edit', choice, async (given, { db, context }) => {
  await barDestinations(db, context, given, given);
});
