import type { ReactNode } from 'react';
import { AccountControls } from '@/app/_frame/account-controls';
import { Brand } from '@/app/_frame/brand';
import classes from '@/app/_frame/frame.module.css';
import { Navigation } from '@/app/_frame/navigation';
import { RehearsalBanner } from '@/app/_frame/rehearsal-banner';
import { admitToPage } from '@/app/_guard/admit-to-page';
import { Link } from '@/app/_ui/link';
import { OFFICE_NAVIGATION } from './navigation';
import { SearchBox } from './search/search-box';

export default async function OfficeLayout({ children }: { children: ReactNode }) {
  const { user, t } = await admitToPage('office.view');

  return (
    <div className={classes.office}>
      <aside className={classes.side}>
        <a href="#content" className={classes.skipLink}>
          {t('frame.skip')}
        </a>
        <div className={classes.sideContent}>
          <Brand />
          <Navigation groups={OFFICE_NAVIGATION} user={user} />
        </div>
      </aside>
      <header className={classes.top}>
        <SearchBox />
        <Link href="/account">{`${user.name} · ${t(`access.roles.${user.role}`)}`}</Link>
        <AccountControls />
      </header>
      <main id="content" tabIndex={-1} className={classes.main}>
        <RehearsalBanner />
        {children}
      </main>
    </div>
  );
}
