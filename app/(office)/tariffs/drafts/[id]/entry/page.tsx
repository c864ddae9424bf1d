import { Text } from '@mantine/core';
import { z } from 'zod';
import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { Form } from '@/app/_ui/form/form';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { SECTIONS } from '@/lib/tariff-drafts/forms/entry-form';
import { openEntry } from '@/lib/tariff-drafts/forms/open-entry';
import { reviewDraft } from '@/lib/tariff-drafts/review-draft';
import classes from '../../../tariffs.module.css';
import { remove, save } from '../actions';
import { Obstacles } from '../obstacles';
import { EntryFields } from './entry-fields';

export default guardedPage('tariffs.edit', async ({ db, locale, t, params, query }) => {
  const draft = found(await reviewDraft(db, pathId(params.id)));
  const { section = 'general', entry: entryId = null } = readFilters(query, {
    section: z.enum(SECTIONS),
    entry: input.text(),
  });
  const { name, groups, defaults, seen } = found(openEntry(found(draft.tariff), { section, entryId }));
  const fixed = { draftId: draft.id, section, entryId, seen };
  const obstacles = draft.obstacles.filter(({ entry }) => entry?.section === section && entry.entryId === entryId);
  return (
    <>
      <PageHeader
        title={section === 'general' || !name ? t(`tariffDrafts.add.${section}`) : name[locale]}
        parent={{ href: `/tariffs/drafts/${draft.id}`, label: t('tariffDrafts.named', { name: draft.name[locale] }) }}
      >
        {section !== 'general' && name && (
          <DialogForm
            label={t('tariffDrafts.removeEntry')}
            action={remove}
            fixed={fixed}
            submit={t('tariffDrafts.removeEntry')}
            danger
          >
            <Text>{t('tariffDrafts.removeEntryHelp', { name: name[locale] })}</Text>
          </DialogForm>
        )}
      </PageHeader>
      <Obstacles draft={{ ...draft, obstacles }} />
      <Section>
        <div className={classes.roomy}>
          <Form
            key={`${section} ${entryId}`}
            action={save}
            fixed={fixed}
            defaults={defaults}
            submit={t('ui.form.save')}
          >
            <EntryFields groups={groups} />
          </Form>
        </div>
      </Section>
    </>
  );
});
