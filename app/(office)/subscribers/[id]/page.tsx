import { z } from 'zod';
import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ButtonLink } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Tabs } from '@/app/_ui/tabs';
import { can } from '@/lib/auth/permissions';
import { findSubscriber } from '@/lib/subscribers/find-subscriber';
import { NewComplaint } from '../../complaints/subscriber-complaints';
import { Glance } from './glance';
import { ALERTS, OVERVIEW, type Sections, TABS } from './sections';
import classes from './subscriber.module.css';

const TAB_NAMES = Object.keys(TABS) as (keyof typeof TABS)[];

export default guardedPage('office.view', async (visit) => {
  const { db, t, user, params, query } = visit;
  const subscriber = found(await findSubscriber(db, pathId(params.id)));
  const { tab } = readFilters(query, { tab: z.enum(TAB_NAMES) });
  const path = `/subscribers/${subscriber.id}`;
  const isNamed = subscriber.anonymisedOn === null;
  const show = (sections: Sections) =>
    sections.map((PageSection, index) => <PageSection key={index} visit={visit} subscriber={subscriber} />);

  return (
    <>
      <PageHeader
        title={subscriber.name}
        description={[subscriber.ref, t(`subscribers.kinds.${subscriber.kind}`), subscriber.city]
          .filter(Boolean)
          .join(' · ')}
        parent={{ href: '/subscribers', label: t('subscribers.title') }}
      >
        {isNamed && can(user, 'subscribers.edit') && (
          <ButtonLink href={`${path}/edit`} variant="default">
            {t('subscribers.edit')}
          </ButtonLink>
        )}
        <NewComplaint visit={visit} subscriber={subscriber} />
        {isNamed && can(user, 'contracts.edit') && (
          <ButtonLink href={`/contracts/new?subscriber=${subscriber.id}`}>{t('subscribers.newContract')}</ButtonLink>
        )}
      </PageHeader>
      {show(ALERTS)}
      <Glance visit={visit} subscriber={subscriber} />
      <Tabs
        label={t('subscribers.tabs.label')}
        tabs={[undefined, ...TAB_NAMES].map((name) => ({
          href: name ? `${path}?tab=${name}` : path,
          label: t(`subscribers.tabs.${name ?? 'overview'}`),
          isCurrent: name === tab,
        }))}
      />
      {tab ? (
        show(TABS[tab])
      ) : (
        <div className={classes.overview}>
          <div>{show(OVERVIEW.main)}</div>
          <div>{show(OVERVIEW.side)}</div>
          <div className={classes.wide}>{show(OVERVIEW.wide)}</div>
        </div>
      )}
    </>
  );
});
