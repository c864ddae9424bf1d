import type { Translate } from '@/app/_i18n/types';
import type { Tone } from '@/app/_ui/status';
import { OVERDUE_AFTER_DAYS } from '@/lib/backup/history';
import type { SettingsState } from '@/lib/overview/find-settings-state';

type Badge = [tone: Tone, label: string];

/** How each setting stands, by the name of its page. */
export function badgesOf(state: SettingsState, t: Translate): Partial<Record<string, Badge>> {
  const { nextInvoiceNumber: number, ksef, daysSinceBackup: days } = state;
  const needed = (isSet: boolean): Badge =>
    isSet ? ['good', t('settings.states.set')] : ['warning', t('settings.states.missing')];
  const optional = (isOn: boolean): Badge =>
    isOn ? ['good', t('settings.states.on')] : ['neutral', t('settings.states.off')];
  return {
    seller: needed(state.hasSeller),
    numbering: ['neutral', t('settings.states.next', { number })],
    ksef: [ksef === 'on' ? 'good' : 'warning', t(`settings.states.${ksef}`)],
    mail: needed(state.hasMailServer),
    payments: optional(state.hasVirtualAccounts),
    retention: optional(state.isRetentionOn),
    backup:
      days === null
        ? ['warning', t('settings.states.noBackup')]
        : [days > OVERDUE_AFTER_DAYS ? 'warning' : 'good', t('settings.states.backupAge', { days })],
  };
}
