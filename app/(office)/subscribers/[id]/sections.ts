import type { ReactNode } from 'react';
import { OpenComplaints, SubscriberComplaints } from '../../complaints/subscriber-complaints';
import { SubscriberInterest } from '../../dunning/interest/subscriber-interest';
import { DunningAlert, DunningHistory, SubscriberDunning, SubscriberNotices } from '../../dunning/subscriber-dunning';
import { Reservations } from '../../numbers/reservations';
import { HoldAlert, SubscriberBilling } from '../../close/subscriber-billing';
import { AccountSummary } from '../../payments/account-summary';
import { SubscriberMail } from '../../outbox/subscriber-mail';
import { SubscriberRequests, WaitingRequests } from '../../requests/subscriber-requests';
import { PortalAccess } from '../portal-access/portal-access';
import { Blocks } from './blocks';
import { Contracts } from './contracts';
import { Details } from './details';
import { Invoices, LatestInvoices } from './invoices';
import { NextInvoice } from './next-invoice';
import { LatestNotes, Notes, PinnedNotes } from './notes';
import { AnonymisedAlert, Privacy } from './privacy';
import { RecentCalls } from './recent-calls';
import type { SectionProps } from './section-props';
import { LatestEvents, Timeline } from './timeline';
import { UnbookedPayments } from './unbooked-payments';
import { Bundles, UsageByMonth } from './usage';

export type Sections = ((props: SectionProps) => ReactNode | Promise<ReactNode>)[];

/** Above every tab. Each renders nothing unless the agent must know it before speaking. */
// prettier-ignore
export const ALERTS: Sections = [
  AnonymisedAlert,
  Blocks,
  DunningAlert,
  OpenComplaints,
  WaitingRequests,
  PinnedNotes,
  HoldAlert,
];

/** The first tab answers a call and stays short; detail belongs in the other tabs. */
export const OVERVIEW: Record<'main' | 'side' | 'wide', Sections> = {
  main: [Contracts, LatestNotes, LatestEvents],
  side: [Details, Bundles, PortalAccess],
  wide: [LatestInvoices],
};

/** By the value of `?tab=`. */
// prettier-ignore
export const TABS = {
  billing: [
    AccountSummary,
    SubscriberBilling,
    NextInvoice,
    Invoices,
  ],
  dunning: [
    SubscriberDunning,
    UnbookedPayments,
    SubscriberNotices,
    SubscriberInterest,
    DunningHistory,
  ],
  usage: [
    UsageByMonth,
    RecentCalls,
  ],
  care: [
    SubscriberRequests,
    SubscriberComplaints,
    Reservations,
    Notes,
    SubscriberMail,
  ],
  timeline: [
    Privacy,
    Timeline,
  ],
} satisfies Record<string, Sections>;
