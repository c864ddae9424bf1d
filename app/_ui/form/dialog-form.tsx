'use client';

import { Button, type ButtonProps, Modal } from '@mantine/core';
import { useMounted } from '@mantine/hooks';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { Form, type FormProps } from './form';

interface Props extends Omit<FormProps, 'onDone' | 'onCancel'> {
  /** Of the button that opens it. */
  label: string;
  /** The label, unless set. */
  title?: string;
  button?: ButtonProps;
}

/** A page may have dozens, so none is built until it is opened. Escape does not throw away what was typed. */
export function DialogForm({ label, title = label, button, ...form }: Props) {
  const t = useTranslations('ui.form');
  const [state, setState] = useState<'unused' | 'open' | 'edited' | 'closed'>('unused');
  const close = () => setState('closed');
  const isReady = useMounted();

  function open() {
    // It gives the focus back only if it has seen itself open.
    flushSync(close);
    setState('open');
  }

  return (
    <>
      <Button variant="default" onClick={open} disabled={!isReady} {...button}>
        {label}
      </Button>
      {state !== 'unused' && (
        <Modal
          opened={state !== 'closed'}
          onClose={close}
          title={title}
          size="lg"
          closeOnClickOutside={false}
          closeOnEscape={state !== 'edited'}
          closeButtonProps={{ 'aria-label': t('close') }}
        >
          <div onChange={() => setState((now) => (now === 'open' ? 'edited' : now))}>
            <Form {...form} onDone={close} onCancel={close} />
          </div>
        </Modal>
      )}
    </>
  );
}
