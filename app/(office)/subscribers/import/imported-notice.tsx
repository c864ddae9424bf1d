import type { Visit } from '@/app/_guard/admit';
import type { Query } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { Notice } from '@/app/_ui/status';
import { findUpload } from '@/lib/uploads/find-upload';
import { NextStep } from '../../_first-steps/next-step';

interface Props {
  visit: Pick<Visit<'office.view'>, 'db' | 't' | 'user'>;
  query: Query;
}

/** On the list of subscribers, where an import of contracts ends. */
export async function ImportedNotice({ visit, query }: Props) {
  const { db, t, user } = visit;
  const { imported: id } = readFilters(query, { imported: input.id });
  const upload = id ? await findUpload(db, 'contracts', { id, userId: user.id }) : null;
  if (upload?.status !== 'done' || !upload.confirmed || !upload.result) return null;
  const { contracts, subscribers } = upload.result;
  return (
    <>
      <Notice tone="good">{t('contracts.import.done', { contracts, subscribers })}</Notice>
      <NextStep visit={visit} after="contracts" />
    </>
  );
}
