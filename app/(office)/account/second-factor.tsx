'use client';

import { Group, Stack, Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Action } from '@/app/_guard/action-result';
import { Copyable } from '@/app/_ui/copyable';
import { CurrentPasswordField } from '@/app/_ui/form/current-password-field';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Notice, StatusBadge } from '@/app/_ui/status';
import type { Enrolment } from '@/lib/auth/totp/enrol-totp';
import { begin, confirm, renewCodes, turnOff } from './totp-actions';

function keeping<Data>(action: Action<Data>, keep: (data: Data) => void): Action<Data> {
  return async (values) => {
    const result = await action(values);
    if (result.ok) keep(result.data);
    return result;
  };
}

/** The secret and the codes live only in this component's state, so they are gone once the page is left. */
export function SecondFactor({ isOn, codesLeft }: { isOn: boolean; codesLeft: number }) {
  const t = useTranslations('access.totp');
  const [enrolment, setEnrolment] = useState<Enrolment | null>(null);
  const [codes, setCodes] = useState<string[] | null>(null);
  const behindPassword = (deed: 'turnOn' | 'renew' | 'turnOff', action: Action) => (
    <DialogForm key={deed} label={t(deed)} action={action} submit={t('confirm')}>
      <Text>{t(`${deed}Help`)}</Text>
      <CurrentPasswordField />
    </DialogForm>
  );

  if (enrolment && !isOn) {
    const endEnrolment = () => setEnrolment(null);
    return (
      <Form action={keeping(confirm, setCodes)} submit={t('confirm')} onDone={endEnrolment} onCancel={endEnrolment}>
        <Text>{t('scan')}</Text>
        <img src={enrolment.qrImage} alt={t('qr')} width={220} height={220} />
        <Copyable value={enrolment.secret} />
        <TextField name="code" label={t('code')} inputMode="numeric" autoComplete="one-time-code" maw="12rem" />
      </Form>
    );
  }
  return (
    <>
      <Group gap="xs">
        <StatusBadge tone={isOn ? 'good' : 'neutral'}>{t(isOn ? 'on' : 'off')}</StatusBadge>
        {isOn && <Text>{t('codesLeft', { count: codesLeft })}</Text>}
      </Group>
      {isOn && codes && (
        <Notice tone="warning">
          <Stack gap="xs">
            {t('codesShownOnce')}
            <Copyable value={codes.join('\n')} />
          </Stack>
        </Notice>
      )}
      <Group gap="xs">
        {isOn
          ? [behindPassword('renew', keeping(renewCodes, setCodes)), behindPassword('turnOff', turnOff)]
          : behindPassword('turnOn', keeping(begin, setEnrolment))}
      </Group>
    </>
  );
}
