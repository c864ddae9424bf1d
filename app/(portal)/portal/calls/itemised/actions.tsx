'use server';

import { Text } from '@mantine/core';
import { z } from 'zod';
import * as input from '@/app/_guard/inputs';
import { portalAction } from '@/app/_guard/portal';
import { formatMoney } from '@/lib/money/money';
import { askForPrintedCopy, quotePrintedCopy } from '@/lib/portal/itemised';

const copy = z.object({ contractId: input.id, month: input.month });

export const previewCopy = portalAction(
  copy,
  async (form, { db, clock, locale, subscriberId, t }) => {
    const fee = await quotePrintedCopy(db, clock.today(), { ...form, subscriberId });
    const words = fee.gt(0)
      ? t('portal.itemised.fee', { amount: formatMoney(fee, locale) })
      : t('portal.itemised.free');
    return { content: <Text fw={600}>{words}</Text> };
  },
  { revalidate: false },
);

export const orderCopy = portalAction(copy, (form, { db, context, subscriberId }) =>
  askForPrintedCopy(db, context, { ...form, subscriberId }),
);
