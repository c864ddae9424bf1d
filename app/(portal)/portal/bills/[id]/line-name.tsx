import { useTranslations } from 'next-intl';
import type { IssuedLine } from '@/lib/documents/document';
import type { Glossary } from '@/lib/overview/glossary';
import { Caption } from '../../_parts/rows';

/** For a reader of English; null for a reader of Polish. */
export type Translated = { glossary: Glossary | null };

/** Where the English does not say all that the document does, its Polish words follow. */
export function LineName({ line: { kind, description }, glossary }: Translated & { line: IssuedLine }) {
  const t = useTranslations('portal.bill.lineKinds');
  if (!glossary) return description;
  const name = glossary(description);
  if (name?.pl === description) return name.en;
  return (
    <>
      {name?.en ?? t(kind)}
      <Caption>
        <span lang="pl">{description}</span>
      </Caption>
    </>
  );
}
