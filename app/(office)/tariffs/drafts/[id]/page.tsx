import { Group } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import { ButtonLink } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { isSection, SECTIONS } from '@/lib/tariff-drafts/forms/entry-form';
import { PriceList } from '../../price-list';
import { draftPage } from './draft-page';
import { entryHref } from './entry-href';

export default guardedPage('tariffs.edit', (visit) =>
  draftPage(visit, 'list', ({ id, tariff }) => {
    if (!tariff) return null;
    const { clock, t, query } = visit;
    const path = `/tariffs/drafts/${id}`;
    const editHref = (key: string) => {
      const [section = '', entryId = null] = key.split('/');
      if (section === 'rules') return entryHref(id, { section: 'general', entryId: null });
      return isSection(section) ? entryHref(id, { section, entryId }) : section === 'reliefs' ? null : `${path}/text`;
    };
    return (
      <>
        <div data-screen-only>
          <Section title={t('tariffDrafts.edit')} description={t('tariffDrafts.editHelp')}>
            <Group gap="xs">
              {SECTIONS.map((section) => (
                <ButtonLink key={section} href={entryHref(id, { section, entryId: null })} variant="default">
                  {t(`tariffDrafts.add.${section}`)}
                </ButtonLink>
              ))}
            </Group>
          </Section>
        </div>
        <PriceList tariff={tariff} today={clock.today()} query={query} path={path} editHref={editHref} />
      </>
    );
  }),
);
