'use client';

import { useState } from 'react';
import { FileInput } from '@/app/_ui/form/file-input';
import { useField } from '@/app/_ui/form/form-context';

/** No key or certificate is this large; the rest of a wrong file need not be read. */
const LARGEST_BYTES = 32_000;

async function pemOrBase64(file: File | undefined): Promise<string> {
  if (!file) return '';
  const text = String.fromCharCode(...new Uint8Array(await file.slice(0, LARGEST_BYTES).arrayBuffer()));
  return text.includes('-----BEGIN') ? text : btoa(text);
}

/** Sends the file's text with the form, since an upload would lie in the database unsealed. */
export function KeyFileField({ name, label }: { name: string; label: string }) {
  const [content, setContent] = useState('');
  const { error } = useField(name);
  return (
    <>
      <FileInput
        label={label}
        error={error}
        onChange={({ target }) => void pemOrBase64(target.files?.[0]).then(setContent)}
      />
      <textarea name={name} value={content} hidden readOnly />
    </>
  );
}
