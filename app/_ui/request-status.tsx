import { useTranslations } from 'next-intl';
import type { RequestStatus } from '@/lib/db/generated/enums';
import { StatusBadge, type Tone } from './status';

const TONES: Record<RequestStatus, Tone> = { waiting: 'info', done: 'good', declined: 'bad', withdrawn: 'neutral' };

/** The same in the office and in the portal. */
export function RequestStatusBadge({ status }: { status: RequestStatus }) {
  const t = useTranslations('requests.statuses');
  return <StatusBadge tone={TONES[status]}>{t(status)}</StatusBadge>;
}
