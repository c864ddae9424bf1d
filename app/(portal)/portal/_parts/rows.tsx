import { Text } from '@mantine/core';
import { IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from '@/app/_ui/link';
import classes from './parts.module.css';

/** The portal's table: it stays readable at any width. */
export function Rows({ empty, children }: { empty?: string; children: ReactNode[] }) {
  if (children.length === 0) return empty ? <Text c="dimmed">{empty}</Text> : null;
  return <ul className={classes.rows}>{children}</ul>;
}

interface RowProps {
  title: ReactNode;
  caption?: ReactNode;
  /** An amount, a badge or a button. */
  trailing?: ReactNode;
  /** Makes the whole row a link. */
  href?: string;
  /** Under the row, at its full width. */
  children?: ReactNode;
}

export function Row({ title, caption, trailing, href, children }: RowProps) {
  const content = (
    <>
      <div className={classes.words}>
        <div className={classes.title}>{title}</div>
        {caption && <Caption>{caption}</Caption>}
      </div>
      {trailing && <div className={classes.trailing}>{trailing}</div>}
    </>
  );
  return (
    <li>
      {href ? (
        <Link href={href} className={classes.row}>
          {content}
          <IconChevronRight size={18} aria-hidden />
        </Link>
      ) : (
        <div className={classes.row}>{content}</div>
      )}
      {children && <div className={classes.below}>{children}</div>}
    </li>
  );
}

export function Caption({ children }: { children: ReactNode }) {
  return <div className={classes.caption}>{children}</div>;
}
