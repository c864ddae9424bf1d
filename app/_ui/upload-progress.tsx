import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import type { UploadReport, UploadResults } from '@/lib/uploads/find-upload';
import { FormErrors } from './form/form-errors';
import { Section } from './section';
import { WorkProgress } from './work';

interface Props {
  upload: UploadReport<keyof UploadResults>;
  /** Shown under the errors. */
  children?: ReactNode;
}

/** Progress until a worker has read the files, then why it refused them, if it did. */
export function UploadProgress({ upload, children }: Props) {
  const locale = useLocale();
  if (upload.problems.length === 0) return <WorkProgress work={upload} />;
  return (
    <Section title={upload.fileName}>
      <FormErrors errors={upload.problems.map(({ text, field, place }) => ({ message: text[locale], field, place }))} />
      {children}
    </Section>
  );
}
