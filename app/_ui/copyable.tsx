'use client';

import { Button, Code, CopyButton, Group } from '@mantine/core';
import { useTranslations } from 'next-intl';

/** A key, a link or codes, to be taken elsewhere exactly. */
export function Copyable({ value }: { value: string }) {
  const t = useTranslations('ui');
  return (
    <Group gap="xs">
      <Code fz="md" style={{ overflowWrap: 'anywhere', whiteSpace: 'pre-line', userSelect: 'all' }}>
        {value}
      </Code>
      <CopyButton value={value}>
        {({ copied, copy }) => (
          <Button variant="default" size="compact-sm" onClick={copy}>
            {t(copied ? 'copied' : 'copy')}
          </Button>
        )}
      </CopyButton>
    </Group>
  );
}
