import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Visit } from '@/app/_guard/admit';
import { found, pathId } from '@/app/_guard/found';
import type { Params } from '@/app/_guard/guarded-page';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { DownloadButton } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Tabs } from '@/app/_ui/tabs';
import { formatInstant } from '@/lib/calendar/zone';
import { type ReviewedDraft, reviewDraft } from '@/lib/tariff-drafts/review-draft';
import { discard } from './actions';
import { Obstacles } from './obstacles';

const TABS = { list: '', decks: '/decks', text: '/text', try: '/try', review: '/review' } as const;

/** One tab of a draft, under the heading and the errors that they share. */
export async function draftPage(
  { db, locale, t, params }: Visit<'tariffs.edit'> & { params: Params },
  tab: keyof typeof TABS,
  render: (draft: ReviewedDraft) => ReactNode | Promise<ReactNode>,
): Promise<ReactNode> {
  const draft = found(await reviewDraft(db, pathId(params.id)));
  const path = `/tariffs/drafts/${draft.id}`;
  return (
    <>
      <Stack data-screen-only>
        <PageHeader
          title={t('tariffDrafts.named', { name: draft.name[locale] })}
          parent={{ href: '/tariffs', label: t('tariffs.title') }}
          description={t('tariffDrafts.lastChange', {
            who: draft.updatedBy,
            when: formatInstant(draft.updatedAt, locale),
          })}
        >
          <DownloadButton href={`${path}/file`} variant="default">
            {t('tariffs.download')}
          </DownloadButton>
          <DialogForm
            label={t('tariffDrafts.discard')}
            action={discard}
            fixed={{ draftId: draft.id, seen: draft.checksum }}
            submit={t('tariffDrafts.discard')}
            danger
          >
            <Text>{t('tariffDrafts.discardHelp')}</Text>
          </DialogForm>
        </PageHeader>
        <Tabs
          label={t('tariffs.views')}
          tabs={Object.entries(TABS).map(([name, part]) => ({
            href: path + part,
            label: t(`tariffDrafts.tabs.${name as keyof typeof TABS}`),
            isCurrent: name === tab,
          }))}
        />
        <Obstacles draft={draft} />
      </Stack>
      {await render(draft)}
    </>
  );
}
