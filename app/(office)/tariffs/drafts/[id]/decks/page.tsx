import { Group, Text } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import { TemplateButton } from '@/app/_ui/file-downloads';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { CheckboxField, FieldRow, FileField, SelectField, TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { DownloadLink } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { Count } from '@/app/_ui/values';
import { decksSeen } from '@/lib/tariff-drafts/attach-deck';
import { rowsOf } from '@/lib/tariffs/deck-rows';
import { draftPage } from '../draft-page';
import { attach, check, detach } from './actions';

export default guardedPage('tariffs.edit', (visit) =>
  draftPage(visit, 'decks', (draft) => {
    const { t } = visit;
    const fixed = { draftId: draft.id, seen: decksSeen(draft) };
    const remove = t('tariffDrafts.removeRow');
    return (
      <>
        <Section title={t('tariffDrafts.tabs.decks')} description={t('tariffDrafts.decks.help')}>
          <Table
            label={t('tariffDrafts.tabs.decks')}
            rows={draft.decks}
            rowKey={({ id }) => id}
            empty={t('tariffDrafts.decks.none')}
            columns={[
              { header: t('ui.party.name'), cell: ({ name }) => name },
              { header: t('tariffs.service'), cell: ({ service }) => t(`tariffs.services.${service}`) },
              {
                header: t('tariffDrafts.decks.rows'),
                numeric: true,
                cell: (deck) => <Count value={rowsOf(deck).length} />,
              },
              { header: t('tariffDrafts.decks.basis'), cell: ({ basis }) => t(`ui.basis.${basis}`) },
              {
                header: t('tariffs.conditions'),
                cell: ({ overrides }) => t(overrides ? 'tariffs.deckOverrides' : 'tariffs.deckFills'),
              },
              {
                header: t('tariffDrafts.decks.actions'),
                cell: ({ id, name }) => (
                  <Group gap="sm">
                    <DownloadLink href={`/tariffs/drafts/${draft.id}/file?deck=${id}`}>
                      {t('tariffs.downloadDeck')}
                    </DownloadLink>
                    <DialogForm
                      label={remove}
                      button={{ size: 'xs' }}
                      action={detach}
                      fixed={{ ...fixed, deckId: id }}
                      submit={remove}
                      danger
                    >
                      <Text>{t('tariffDrafts.removeEntryHelp', { name })}</Text>
                    </DialogForm>
                  </Group>
                ),
              },
            ]}
          />
        </Section>
        {draft.tariff && (
          <Section title={t('tariffDrafts.decks.attach')} actions={<TemplateButton kind="deck" />}>
            <Form
              action={attach}
              preview={check}
              previewLabel={t('tariffDrafts.decks.check')}
              fixed={fixed}
              submit={t('tariffDrafts.decks.submit')}
              done={t('tariffDrafts.decks.attached')}
              clear
            >
              <FileField
                name="file"
                label={t('tariffDrafts.decks.file')}
                description={t('tariffDrafts.decks.fileHelp')}
              />
              <FieldRow>
                <TextField name="name" label={t('ui.party.name')} description={t('tariffDrafts.decks.nameHelp')} />
                <SelectField
                  name="service"
                  label={t('tariffs.service')}
                  options={(['call', 'sms'] as const).map((value) => ({
                    value,
                    label: t(`tariffs.services.${value}`),
                  }))}
                />
                <SelectField
                  name="basis"
                  label={t('tariffDrafts.decks.basis')}
                  options={(['net', 'gross'] as const).map((value) => ({ value, label: t(`ui.basis.${value}`) }))}
                  blank={t('tariffDrafts.decks.asHeader')}
                />
              </FieldRow>
              <SelectField
                name="bareDigits"
                label={t('tariffDrafts.decks.bareDigits')}
                options={(['international', 'national'] as const).map((value) => ({
                  value,
                  label: t(`tariffDrafts.decks.${value}`),
                }))}
                blank={t('tariffDrafts.decks.noBareDigits')}
              />
              <CheckboxField name="overrides" label={t('tariffDrafts.decks.overrides')} />
              <CheckboxField name="skipRejected" label={t('tariffDrafts.decks.skipRejected')} />
            </Form>
          </Section>
        )}
      </>
    );
  }),
);
