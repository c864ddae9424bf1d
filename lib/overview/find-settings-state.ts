import { daysSince, listLatestBackups } from '@/lib/backup/history';
import type { IsoDate } from '@/lib/calendar/dates';
import type { Db } from '@/lib/db/client';
import { findMailServer } from '@/lib/delivery/mail-server';
import { counting, numberPatterns } from '@/lib/documents/numbering';
import { isBinding, ksefSettings } from '@/lib/ksef/settings';
import { retentionSettings } from '@/lib/privacy/retention/settings';
import { getSeller } from '@/lib/settings/seller';
import { virtualAccounts } from '@/lib/settings/virtual-accounts';

export interface SettingsState {
  hasSeller: boolean;
  nextInvoiceNumber: string;
  ksef: 'off' | 'trial' | 'on';
  hasMailServer: boolean;
  hasVirtualAccounts: boolean;
  isRetentionOn: boolean;
  daysSinceBackup: number | null;
}

export async function findSettingsState(db: Db, today: IsoDate): Promise<SettingsState> {
  const [seller, patterns, ksef, mail, accounts, retention, [backup]] = await Promise.all([
    getSeller(db),
    numberPatterns.get(db),
    ksefSettings.get(db),
    findMailServer(db),
    virtualAccounts.get(db),
    retentionSettings.get(db),
    listLatestBackups(db),
  ]);
  return {
    hasSeller: seller !== null,
    nextInvoiceNumber: (await counting(db, patterns, today)('invoice')).number,
    ksef: isBinding(ksef) ? 'on' : ksef.isOn ? 'trial' : 'off',
    hasMailServer: mail !== null,
    hasVirtualAccounts: Boolean(accounts.prefix),
    isRetentionOn: retention.isOn,
    daysSinceBackup: backup ? daysSince(backup, today) : null,
  };
}
