import { guardedPage } from '@/app/_guard/guarded-page';
import { PageHeader } from '@/app/_ui/page-header';
import { SourceEditor } from '../source-editor';

export default guardedPage('calls.manage', async ({ db, t, query }) => (
  <>
    <PageHeader title={t('sources.new')} parent={{ href: '/imports/sources', label: t('sources.title') }} />
    <SourceEditor db={db} query={query} t={t} source={null} />
  </>
));
