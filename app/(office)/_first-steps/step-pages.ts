import type { Permission } from '@/lib/auth/permissions';
import type { FirstStep } from '@/lib/overview/find-first-steps';

export const STEP_PAGES: Record<FirstStep, { href: string; needs: Permission }> = {
  seller: { href: '/settings/seller', needs: 'settings.edit' },
  contracts: { href: '/subscribers/import', needs: 'contracts.import' },
  calls: { href: '/imports', needs: 'calls.manage' },
  settings: { href: '/settings', needs: 'settings.edit' },
  bill: { href: '/close', needs: 'documents.issue' },
  send: { href: '/outbox', needs: 'documents.send' },
};
