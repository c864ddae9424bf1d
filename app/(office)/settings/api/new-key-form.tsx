'use client';

import { Stack } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Copyable } from '@/app/_ui/copyable';
import { Form } from '@/app/_ui/form/form';
import { Notice } from '@/app/_ui/status';
import { create } from './actions';

/** The new key lives only in this component's state, so it is gone once the page is left. */
export function NewKeyForm({ children }: { children: ReactNode }) {
  const t = useTranslations('apiKeys');
  const [key, setKey] = useState<string | null>(null);

  async function createAndShow(values: unknown) {
    const result = await create(values);
    if (result.ok) setKey(result.data);
    return result;
  }

  return (
    <>
      <Form action={createAndShow} submit={t('create')} clear>
        {children}
      </Form>
      {key && (
        <Notice tone="good">
          <Stack gap="xs">
            {t('shownOnce')}
            <Copyable value={key} />
          </Stack>
        </Notice>
      )}
    </>
  );
}
