import { Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './kit.module.css';

interface Props {
  title?: string;
  description?: ReactNode;
  /** Links and buttons beside the title. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Section({ title, description, actions, children }: Props) {
  return (
    <Stack component="section" aria-label={title} gap="sm" className={classes.section}>
      {title && (
        <div className={classes.sectionHeader}>
          <div>
            <Title order={2}>{title}</Title>
            {description && <Text c="dimmed">{description}</Text>}
          </div>
          {actions && <Group gap="sm">{actions}</Group>}
        </div>
      )}
      {children}
    </Stack>
  );
}

/** Side by side where there is room. */
export function Columns({ children }: { children: ReactNode }) {
  return <div className={classes.columns}>{children}</div>;
}
