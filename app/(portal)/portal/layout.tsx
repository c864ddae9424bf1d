import './portal.css';
import { Stack } from '@mantine/core';
import { IconChartBar, IconHome, IconLifebuoy, IconPhone, IconReceipt, IconUserCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AccountControls } from '@/app/_frame/account-controls';
import frame from '@/app/_frame/frame.module.css';
import { RehearsalBanner } from '@/app/_frame/rehearsal-banner';
import { admitToPortal } from '@/app/_guard/portal';
import { Link } from '@/app/_ui/link';
import { requireSeller } from '@/lib/settings/seller';
import classes from './_parts/frame.module.css';
import { MenuLink } from './_parts/menu-link';

const MENU = [
  { name: 'home', href: '/portal', Icon: IconHome },
  { name: 'bills', href: '/portal/bills', Icon: IconReceipt },
  { name: 'calls', href: '/portal/calls', Icon: IconChartBar },
  { name: 'contracts', href: '/portal/contracts', Icon: IconPhone },
  { name: 'help', href: '/portal/help', Icon: IconLifebuoy },
] as const;

export default async function PortalLayout({ children }: { children: ReactNode }) {
  const { db, t } = await admitToPortal();
  const seller = await requireSeller(db);
  const address = `${seller.street}, ${seller.postcode} ${seller.city}`;

  return (
    <div data-portal>
      <header className={classes.top}>
        <a href="#content" className={frame.skipLink}>
          {t('frame.skip')}
        </a>
        <div className={classes.bar}>
          <Link href="/portal" className={classes.operator}>
            <IconPhone size={34} aria-hidden />
            {seller.name}
          </Link>
          <nav aria-label={t('frame.navigation')} className={classes.menu}>
            {MENU.map(({ name, href, Icon }) => (
              <MenuLink key={name} href={href}>
                <Icon size={22} stroke={1.75} aria-hidden />
                {t(`portal.menu.${name}`)}
              </MenuLink>
            ))}
          </nav>
          <div className={classes.account}>
            <MenuLink href="/portal/account">
              <IconUserCircle size={22} stroke={1.75} aria-hidden />
              {t('portal.menu.account')}
            </MenuLink>
          </div>
        </div>
      </header>
      <Stack component="main" id="content" tabIndex={-1} className={classes.main}>
        {children}
        <RehearsalBanner />
      </Stack>
      <footer className={classes.foot}>
        <p>{[seller.name, address, seller.email].filter(Boolean).join(' · ')}</p>
        <AccountControls />
      </footer>
    </div>
  );
}
