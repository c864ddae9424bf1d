import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { fingerprint } from '@/lib/tariff-drafts/draft';
import classes from '../../../tariffs.module.css';
import { saveText } from '../actions';
import { draftPage } from '../draft-page';
import { SourceField } from './source-field';

export default guardedPage('tariffs.edit', (visit) =>
  draftPage(visit, 'text', ({ id, source }) => {
    const { t, query } = visit;
    return (
      <Section title={t('tariffDrafts.tabs.text')} description={t('tariffDrafts.textHelp')}>
        <div className={classes.roomy}>
          <Form
            action={saveText}
            fixed={{ draftId: id, seen: fingerprint(source) }}
            defaults={{ source }}
            submit={t('ui.form.save')}
            done={t('tariffDrafts.saved')}
          >
            <SourceField label={t('tariffDrafts.source')} line={readFilters(query, { line: input.id }).line} />
          </Form>
        </div>
      </Section>
    );
  }),
);
