import { notifications } from '@mantine/notifications';
import { useTranslations } from 'next-intl';
import { unstable_rethrow } from 'next/navigation';
import { useEffect, useId, useRef, useState, useTransition } from 'react';
import type { ActionResult, FormError } from '@/app/_guard/action-result';

export interface Submission {
  pending: boolean;
  errors: FormError[];
  /** Runs server actions, and keeps the errors of the last attempt. */
  submit: (attempt: () => Promise<ActionResult<unknown>>) => void;
}

const RETRY_AFTER_MS = 1_000;

export function useSubmission(): Submission {
  const t = useTranslations('ui.errors');
  const [errors, setErrors] = useState<FormError[]>([]);
  const [pending, startTransition] = useTransition();

  const isOpen = useRef(false);
  const noticeId = useId();
  useEffect(() => {
    isOpen.current = true;
    return () => void (isOpen.current = false);
  }, []);

  /** Says what it waits for, and gives up when its form is closed. */
  async function untilFree(attempt: () => Promise<ActionResult<unknown>>): Promise<ActionResult<unknown>> {
    try {
      for (;;) {
        const result = await attempt();
        const busy = !result.ok && result.errors.find(({ isBusy }) => isBusy);
        if (!busy) return result;
        const notice = { title: busy.message, message: t('waiting'), autoClose: false, withCloseButton: false };
        notifications.show({ ...notice, id: noticeId, role: 'status', color: 'yellow' });
        await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER_MS));
        if (!isOpen.current) return result;
      }
    } finally {
      notifications.hide(noticeId);
    }
  }

  function submit(attempt: () => Promise<ActionResult<unknown>>) {
    if (pending) return;
    setErrors([]);
    startTransition(async () => {
      try {
        const result = await untilFree(attempt);
        if (!result.ok) setErrors(result.errors);
      } catch (error) {
        unstable_rethrow(error);
        const isFileFault = error instanceof DOMException && ['NotReadableError', 'NotFoundError'].includes(error.name);
        setErrors([{ message: t(isFileFault ? 'fileChanged' : 'connection') }]);
      }
    });
  }

  return { pending, errors, submit };
}
