import { Link } from '@/app/_ui/link';
import { requireSubscriber } from '@/lib/subscribers/find-subscriber';
import type { ContractSectionProps } from './section-props';

export async function SubscriberLink({ visit: { db }, contract }: ContractSectionProps) {
  const { id, name } = await requireSubscriber(db, contract.subscriberId);
  return <Link href={`/subscribers/${id}`}>{name}</Link>;
}
