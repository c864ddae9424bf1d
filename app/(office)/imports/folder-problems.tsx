import { useTranslations } from 'next-intl';
import { Notice } from '@/app/_ui/status';
import { Words } from '@/app/_ui/values';
import type { ListedSource } from '@/lib/call-imports/sources/call-source';

export function FolderProblems({ sources }: { sources: ListedSource[] }) {
  const t = useTranslations('imports');
  return sources.map(
    ({ id, name, folderProblem }) =>
      folderProblem && (
        <Notice key={id} tone="bad">
          {t('folderProblem', { name })} <Words value={folderProblem} />
        </Notice>
      ),
  );
}
