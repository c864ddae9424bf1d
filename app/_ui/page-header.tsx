import { Group, Text, Title } from '@mantine/core';
import { IconArrowLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './kit.module.css';
import { Link } from './link';

interface Props {
  /** Also names the browser's tab. */
  title: string;
  description?: ReactNode;
  /** The list that this page is one of. */
  parent?: { href: string; label: string };
  /** The page's buttons. */
  children?: ReactNode;
}

export function PageHeader({ title, description, parent, children }: Props) {
  return (
    <header className={classes.header}>
      <title>{`${title} · Impuls`}</title>
      <div>
        {parent && (
          <Link href={parent.href}>
            <IconArrowLeft size={14} className={classes.back} aria-hidden />
            {parent.label}
          </Link>
        )}
        <Title order={1}>{title}</Title>
        {description && <Text c="dimmed">{description}</Text>}
      </div>
      {children && <Group gap="xs">{children}</Group>}
    </header>
  );
}
