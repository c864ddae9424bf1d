'use client';

import { Button, VisuallyHidden } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';

export function CopyButton({ what, value }: { what: string; value: string }) {
  const t = useTranslations('portal.pay');
  const { copy, copied, error } = useClipboard();
  return (
    <>
      <Button variant="default" w={44} px={0} aria-label={t('copy', { what })} onClick={() => copy(value)}>
        {copied ? <IconCheck size={20} color="#1b6238" aria-hidden /> : <IconCopy size={20} aria-hidden />}
      </Button>
      <VisuallyHidden role="status">{copied && t('copied')}</VisuallyHidden>
      {error && <small role="alert">{t('copyByHand')}</small>}
    </>
  );
}
