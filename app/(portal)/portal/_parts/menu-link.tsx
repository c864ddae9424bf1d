'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import frame from '@/app/_frame/frame.module.css';
import { Link } from '@/app/_ui/link';

export function MenuLink({ href, children }: { href: string; children: ReactNode }) {
  const path = usePathname();
  const isCurrent = path === href || (href !== '/portal' && path.startsWith(`${href}/`));
  return (
    <Link href={href} className={frame.entry} aria-current={isCurrent ? 'page' : undefined}>
      {children}
    </Link>
  );
}
