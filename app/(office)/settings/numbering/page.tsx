import { guardedPage } from '@/app/_guard/guarded-page';
import { TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Section } from '@/app/_ui/section';
import { numberPatterns } from '@/lib/documents/numbering';
import { forecastNumbers } from '@/lib/documents/set-number-patterns';
import { SettingsHeader } from '../settings-header';
import { savePatterns } from './actions';

export default guardedPage('settings.edit', async ({ db, clock, t }) => {
  const [patterns, next] = await Promise.all([numberPatterns.get(db), forecastNumbers(db, clock.today())]);
  const help = t('documents.numbering.help', { year: '{yyyy}', month: '{mm}', counter: '{nnnn}' });
  return (
    <>
      <SettingsHeader title={t('documents.numbering.title')} description={help} />
      <Section>
        <Form
          action={savePatterns}
          defaults={patterns}
          submit={t('ui.form.save')}
          done={t('documents.numbering.saved')}
        >
          {next.map(({ kind, number }) => (
            <TextField
              key={kind}
              name={kind}
              label={t(`invoices.kinds.${kind}`)}
              description={t('documents.numbering.next', { number })}
            />
          ))}
        </Form>
      </Section>
    </>
  );
});
