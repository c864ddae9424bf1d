import { BlockNotices } from '../../contracts/block-notices';
import type { SectionProps } from './section-props';
import { readAccounts } from './shared-reads';

export async function Blocks({ visit: { db, clock }, subscriber }: SectionProps) {
  const accounts = await readAccounts(db, subscriber.id);
  return <BlockNotices contracts={accounts.map(({ history }) => history)} today={clock.today()} />;
}
