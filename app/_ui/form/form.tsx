'use client';

import { Button, Group, Stack } from '@mantine/core';
import { useMounted } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type ReactNode, type SubmitEvent, useEffect, useRef, useState } from 'react';
import type { Action, ActionResult, FormError } from '@/app/_guard/action-result';
import { ProgressBar } from '../progress-bar';
import { type Defaults, FormContext } from './form-context';
import { FormErrors } from './form-errors';
import { readValues, type Values } from './form-values';
import classes from './form.module.css';
import { useSubmission } from './use-submission';

/** What the first step of a two-step form gives back. */
export interface Preview {
  content: ReactNode;
  /** False when there turns out to be nothing to do. */
  confirmable?: boolean;
}

export interface FormProps {
  action: Action;
  /** The label of the button that runs `action`. */
  submit: string;
  /** Makes it a two-step form: what this action renders is shown before `action` can be run on the same values. */
  preview?: Action<Preview>;
  previewLabel?: string;
  /** What the fields hold at first, by name. */
  defaults?: Defaults;
  /** Sent with the fields, such as the id of what is being changed. */
  fixed?: Values;
  /** Announced on success. */
  done?: string;
  /** The page to open on success. An action that has to work the address out redirects by itself. */
  next?: string;
  /** Empties the fields on success, for a form that adds one thing after another. */
  clear?: boolean;
  danger?: boolean;
  onDone?: () => void;
  onCancel?: () => void;
  children?: ReactNode;
}

/** So that the preview is read out, and a repeated Enter does not confirm it unseen. */
function takeFocus(element: HTMLElement | null) {
  element?.focus();
}

export function Form({
  action,
  preview,
  defaults = {},
  fixed,
  done,
  next,
  clear,
  onDone,
  children,
  ...buttons
}: FormProps) {
  const t = useTranslations('ui.form');
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const edits = useRef(0);
  const { pending, errors, submit } = useSubmission();
  const [fieldNames, setFieldNames] = useState<string[]>([]);
  const [uploaded, setUploaded] = useState<number | null>(null);
  const [previewed, setPreviewed] = useState<(Preview & { values: Values }) | null>(null);
  // Until its script runs, the browser would submit the form by itself.
  const isReady = useMounted();

  useEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [errors]);

  async function confirm(values: Values): Promise<ActionResult<unknown>> {
    const result = await action(values);
    if (result.ok || !result.errors.some(({ isBusy }) => isBusy)) setPreviewed(null);
    if (result.ok) {
      if (done) notifications.show({ message: done, role: 'status', withCloseButton: false });
      if (clear) form.current?.reset();
      if (next) router.push(next);
      onDone?.();
    }
    return result;
  }

  async function send(data: FormData): Promise<ActionResult<unknown>> {
    const editsAtStart = edits.current;
    const read = await readValues(data, setUploaded).finally(() => setUploaded(null));
    if (!read.ok) return read;
    const values = { ...read.data, ...fixed };
    if (!preview) return confirm(values);
    const result = await preview(values);
    if (result.ok && edits.current === editsAtStart) setPreviewed({ ...result.data, values });
    return result;
  }

  function handleSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    // React would pass the event of a form in a dialog on to a form around the dialog's button.
    event.stopPropagation();
    const data = new FormData(event.currentTarget);
    const fields = event.currentTarget.querySelectorAll<HTMLInputElement>('[name]:not([type="hidden"])');
    setFieldNames([...fields].map(({ name }) => name));
    submit(() => (previewed ? confirm(previewed.values) : send(data)));
  }

  function dropPreview() {
    edits.current++;
    setPreviewed(null);
  }

  const isFirstStep = preview && !previewed;
  const isAtField = ({ field, place }: FormError) => place === undefined && fieldNames.includes(field ?? '');
  return (
    <form ref={form} method="post" noValidate onSubmit={handleSubmit} onChange={dropPreview}>
      <Stack gap="sm">
        {children && (
          <div className={classes.fields}>
            <FormContext value={{ defaults, errors: errors.filter(isAtField) }}>{children}</FormContext>
          </div>
        )}
        {uploaded !== null && <ProgressBar label={t('uploading')} percent={uploaded} />}
        {previewed && (
          <Stack
            component="section"
            ref={takeFocus}
            tabIndex={-1}
            aria-label={t('preview')}
            className={classes.preview}
          >
            {previewed.content}
          </Stack>
        )}
        <FormErrors errors={errors.filter((error) => !isAtField(error))} />
        <Group gap="xs" mt={4}>
          <Button
            type="submit"
            color={buttons.danger && !isFirstStep ? 'red' : undefined}
            loading={pending}
            disabled={!isReady || previewed?.confirmable === false}
          >
            {isFirstStep ? (buttons.previewLabel ?? t('showPreview')) : buttons.submit}
          </Button>
          {buttons.onCancel && (
            <Button variant="default" onClick={buttons.onCancel}>
              {t('cancel')}
            </Button>
          )}
        </Group>
      </Stack>
    </form>
  );
}
