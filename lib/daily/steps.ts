import { invoiceActivations, subscribersToActivate } from '@/lib/billing/invoice-activations';
import { sendTermNotices, subscribersToNotify } from '@/lib/contracts/send-term-notices';
import { dunningStep } from '@/lib/dunning/run-dunning';
import { endOccasionsOver, findOccasionsOver } from '@/lib/limits/end-occasions';
import { recheckPremium, subscribersOverPremium } from '@/lib/limits/recheck-premium';
import type { DailyStep } from '@/lib/work/daily-step';

const activationInvoices: DailyStep = {
  id: 'activation-invoices',
  name: { en: 'Activation invoices', pl: 'Faktury za aktywację' },
  find: subscribersToActivate,
  run: async (db, context, subscriberId) => (await invoiceActivations(db, context, subscriberId)).length,
};

const termNotices: DailyStep = {
  id: 'term-notices',
  name: { en: 'Notices of ending terms, and yearly advice', pl: 'Zawiadomienia o końcu okresu umowy i o ofertach' },
  find: subscribersToNotify,
  run: sendTermNotices,
};

const limitsRestored: DailyStep = {
  id: 'limits-restored',
  name: { en: 'Contracts back under a limit', pl: 'Umowy ponownie poniżej limitu' },
  find: async (db, today) => (await findOccasionsOver(db, today)).map(({ contract }) => contract.subscriberId),
  run: (db, context, subscriberId) => endOccasionsOver(db, context, [subscriberId]),
};

const premiumThresholds: DailyStep = {
  id: 'premium-thresholds',
  name: {
    en: 'Premium-rate thresholds reached by calls priced late',
    pl: 'Progi usług premium osiągnięte po późniejszej wycenie',
  },
  find: subscribersOverPremium,
  run: recheckPremium,
};

/** In the order in which they run. */
export const DAILY_STEPS: DailyStep[] = [
  activationInvoices,
  termNotices,
  dunningStep,
  limitsRestored,
  premiumThresholds,
];
