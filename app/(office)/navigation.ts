import {
  IconAlertTriangle,
  IconAntenna,
  IconBook2,
  IconCalculator,
  IconCash,
  IconChecklist,
  IconCloudUpload,
  IconContract,
  IconDialpad,
  IconDoorExit,
  IconFileInvoice,
  IconFileUpload,
  IconGavel,
  IconHistory,
  IconHome,
  IconInbox,
  IconMessage,
  IconMessageReport,
  IconPhone,
  IconPhonePause,
  IconReceipt2,
  IconRefresh,
  IconSend,
  IconSettings,
  IconUsers,
} from '@tabler/icons-react';
import type { NavigationGroup } from '@/app/_frame/navigation';

export const OFFICE_NAVIGATION: NavigationGroup[] = [
  { entries: [{ href: '/', label: 'home.title', icon: IconHome, needs: 'office.view' }] },
  {
    name: 'frame.groups.customers',
    entries: [
      { href: '/subscribers', label: 'subscribers.title', icon: IconUsers, needs: 'office.view' },
      { href: '/contracts', label: 'contracts.title', icon: IconContract, needs: 'office.view' },
      { href: '/requests', label: 'requests.title', icon: IconInbox, needs: 'office.view' },
      { href: '/tariffs', label: 'tariffs.title', icon: IconReceipt2, needs: 'office.view' },
      { href: '/complaints', label: 'complaints.title', icon: IconMessageReport, needs: 'office.view' },
      { href: '/numbers', label: 'numbers.title', icon: IconDialpad, needs: 'office.view' },
      { href: '/sender-ids', label: 'senderIds.title', icon: IconMessage, needs: 'office.view' },
    ],
  },
  {
    name: 'frame.groups.traffic',
    entries: [
      { href: '/calls', label: 'calls.title', icon: IconPhone, needs: 'office.view' },
      { href: '/imports', label: 'imports.title', icon: IconFileUpload, needs: 'office.view' },
      { href: '/parked', label: 'parked.title', icon: IconPhonePause, needs: 'office.view' },
      { href: '/rerating', label: 'rerating.title', icon: IconRefresh, needs: 'calls.manage' },
      { href: '/networks', label: 'networks.title', icon: IconAntenna, needs: 'office.view' },
      { href: '/limits', label: 'limits.title', icon: IconAlertTriangle, needs: 'office.view' },
    ],
  },
  {
    name: 'frame.groups.billing',
    entries: [
      { href: '/close', label: 'close.title', icon: IconCalculator, needs: 'documents.issue' },
      { href: '/invoices', label: 'invoices.title', icon: IconFileInvoice, needs: 'office.view' },
      { href: '/terminations', label: 'termination.list', icon: IconDoorExit, needs: 'documents.issue' },
      { href: '/ksef', label: 'ksef.title', icon: IconCloudUpload, needs: 'office.view' },
      { href: '/outbox', label: 'outbox.title', icon: IconSend, needs: 'documents.send' },
    ],
  },
  {
    name: 'frame.groups.money',
    entries: [
      { href: '/payments', label: 'payments.title', icon: IconCash, needs: 'office.view' },
      { href: '/dunning', label: 'dunning.title', icon: IconGavel, needs: 'office.view' },
      { href: '/accounting', label: 'accounting.title', icon: IconBook2, needs: 'books.export' },
      { href: '/check', label: 'check.title', icon: IconChecklist, needs: 'books.export' },
    ],
  },
  {
    entries: [
      { href: '/settings', label: 'settings.title', icon: IconSettings, needs: 'settings.edit' },
      { href: '/audit', label: 'audit.title', icon: IconHistory, needs: 'audit.view' },
    ],
  },
];
