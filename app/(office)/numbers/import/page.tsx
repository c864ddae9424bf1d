import { guardedPage } from '@/app/_guard/guarded-page';
import { Facts } from '@/app/_ui/facts';
import { TemplateButton } from '@/app/_ui/file-downloads';
import { FileField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { CLASS_NAMES } from '@/lib/numbers/number-classes';
import { checkNumbersFile, importNumbersFile } from './actions';

const COLUMNS = ['number', 'last', 'class', 'note'] as const;

export default guardedPage('numbers.manage', ({ locale, t }) => {
  const classes = Object.values(CLASS_NAMES)
    .map((name) => name[locale])
    .join(', ');
  return (
    <>
      <PageHeader
        title={t('numbers.import.title')}
        description={t('numbers.import.description')}
        parent={{ href: '/numbers', label: t('numbers.title') }}
      >
        <TemplateButton kind="numbers" />
      </PageHeader>
      <Section>
        <Form
          preview={checkNumbersFile}
          previewLabel={t('contracts.import.check')}
          action={importNumbersFile}
          submit={t('contracts.import.submit')}
          done={t('numbers.import.done')}
          next="/numbers/ranges"
        >
          <FileField name="file" label={t('numbers.import.file')} />
        </Form>
      </Section>
      <Section title={t('contracts.import.columns')}>
        <Facts
          facts={COLUMNS.map((column) => [
            t(`numbers.import.columns.${column}.title`),
            t(`numbers.import.columns.${column}.help`, { classes }),
          ])}
        />
      </Section>
    </>
  );
});
