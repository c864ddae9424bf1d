'use client';

import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useTranslations } from 'next-intl';
import { type ComponentProps, useState } from 'react';
import type { Action } from '@/app/_guard/action-result';
import { Copyable } from '@/app/_ui/copyable';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { SelectField } from '@/app/_ui/form/fields';
import type { Invitation } from '@/lib/auth/links/deliver-invitation';

interface Props extends Omit<ComponentProps<typeof DialogForm>, 'action' | 'submit'> {
  action: Action<Invitation>;
  hasMailServer: boolean;
}

/** A link to hand over lives only in this component's state, so it is gone once its window is closed. */
export function InvitationDialog({ action, hasMailServer, children, ...dialog }: Props) {
  const t = useTranslations();
  const [link, setLink] = useState<string | null>(null);
  const ways = hasMailServer ? (['email', 'link'] as const) : (['link'] as const);

  async function inviteAndShow(values: unknown) {
    const result = await action(values);
    if (!result.ok) return result;
    setLink(result.data.link);
    if (!result.data.link) {
      notifications.show({ message: t('access.invitation.queued'), role: 'status', withCloseButton: false });
    }
    return result;
  }

  return (
    <>
      <DialogForm {...dialog} action={inviteAndShow} submit={t('access.invitation.submit')}>
        {children}
        <SelectField
          name="by"
          label={t('access.invitation.by')}
          description={hasMailServer ? undefined : t('access.invitation.noMail')}
          options={ways.map((value) => ({ value, label: t(`access.invitation.ways.${value}`) }))}
        />
      </DialogForm>
      {link && (
        <Modal
          opened
          onClose={() => setLink(null)}
          title={t('access.invitation.linkTitle')}
          size="lg"
          closeOnClickOutside={false}
          withCloseButton={false}
        >
          <Stack gap="sm">
            <Text>{t('access.invitation.linkHelp')}</Text>
            <Copyable value={link} />
            <Group>
              <Button onClick={() => setLink(null)}>{t('ui.form.close')}</Button>
            </Group>
          </Stack>
        </Modal>
      )}
    </>
  );
}
