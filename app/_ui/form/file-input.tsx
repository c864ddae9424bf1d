'use client';

import { TextInput, type TextInputProps } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { useCallback, useState } from 'react';
import classes from './form.module.css';

const namesIn = ({ files }: HTMLInputElement) => Array.from(files ?? [], ({ name }) => name).join(', ');

/** The browser's own control speaks the browser's language, so it lies unseen over words in the page's. */
export function FileInput({ onChange, ...props }: TextInputProps) {
  const t = useTranslations('ui.files');
  const [chosen, setChosen] = useState('');
  const watch = useCallback((input: HTMLInputElement | null) => {
    if (!input) return;
    const listening = new AbortController();
    const { signal } = listening;
    setChosen(namesIn(input));
    input.form?.addEventListener('reset', () => setChosen(''), { signal });
    // Choosing the same file again, once it is mended, counts as cancelling, which would keep the old preview.
    input.addEventListener('cancel', () => input.dispatchEvent(new Event('change', { bubbles: true })), { signal });
    return () => listening.abort();
  }, []);
  return (
    <TextInput
      {...props}
      ref={watch}
      type="file"
      classNames={{ wrapper: classes.fileControl }}
      onChange={(event) => {
        setChosen(namesIn(event.currentTarget));
        onChange?.(event);
      }}
      inputContainer={(control) => (
        <div className={classes.file}>
          <span aria-hidden>{t(props.multiple ? 'chooseMany' : 'choose')}</span>
          <span aria-hidden>{chosen || t('drop')}</span>
          {control}
        </div>
      )}
    />
  );
}
