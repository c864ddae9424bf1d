import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Visit } from '@/app/_guard/admit';
import { found, pathId } from '@/app/_guard/found';
import type { Params } from '@/app/_guard/guarded-page';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { DateField } from '@/app/_ui/form/fields';
import { DownloadButton } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Tabs } from '@/app/_ui/tabs';
import { can } from '@/lib/auth/permissions';
import { firstDayOf, formatDate, monthOf, shiftMonth } from '@/lib/calendar/dates';
import { findVersion, type ListedVersion } from '@/lib/tariff-drafts/versions';
import { startVersion } from '../actions';
import { VersionState } from '../version-state';

const TABS = { list: '', try: '/try', changes: '/changes' } as const;

/** One tab of a version, under the heading that they share. */
export async function versionPage(
  { db, clock, user, locale, t, params }: Visit<'office.view'> & { params: Params },
  tab: keyof typeof TABS,
  render: (version: ListedVersion) => ReactNode | Promise<ReactNode>,
): Promise<ReactNode> {
  const version = found(await findVersion(db, clock.today(), pathId(params.id)));
  const { id, tariff, serial, state } = version;
  const date = formatDate(tariff.validFrom, locale);
  const start = { action: startVersion, fixed: { versionId: id }, submit: t('tariffDrafts.start') };
  return (
    <>
      <Stack data-screen-only>
        <PageHeader
          title={tariff.name[locale]}
          parent={{ href: '/tariffs', label: t('tariffs.title') }}
          description={
            <>
              {t('tariffs.version', { date, serial })} <VersionState state={state} />
            </>
          }
        >
          <DownloadButton href={`/tariffs/${id}/file`} variant="default">
            {t('tariffs.download')}
          </DownloadButton>
          {can(user, 'tariffs.edit') && (
            <>
              <DialogForm label={t('tariffDrafts.mend')} {...start}>
                <Text>{t('tariffDrafts.mendHelp', { date })}</Text>
              </DialogForm>
              <DialogForm
                label={t('tariffDrafts.newVersion')}
                defaults={{ validFrom: firstDayOf(shiftMonth(monthOf(clock.today()), 1)) }}
                {...start}
              >
                <Text>{t('tariffDrafts.newVersionHelp')}</Text>
                <DateField name="validFrom" label={t('tariffs.validFrom')} />
              </DialogForm>
            </>
          )}
        </PageHeader>
        <Tabs
          label={t('tariffs.views')}
          tabs={(Object.keys(TABS) as (keyof typeof TABS)[]).map((name) => ({
            href: `/tariffs/${id}${TABS[name]}`,
            label: t(`tariffs.tabs.${name}`),
            isCurrent: name === tab,
          }))}
        />
      </Stack>
      {await render(version)}
    </>
  );
}
