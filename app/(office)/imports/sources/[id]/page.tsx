import { found, pathId } from '@/app/_guard/found';
import { guardedPage } from '@/app/_guard/guarded-page';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { PageHeader } from '@/app/_ui/page-header';
import { findSource } from '@/lib/call-imports/sources/call-source';
import { FolderProblems } from '../../folder-problems';
import { remove } from '../actions';
import { SourceEditor } from '../source-editor';
import { WatchedFolder } from './watched-folder';

export default guardedPage('calls.manage', async (visit) => {
  const { db, t, params, query } = visit;
  const source = found(await findSource(db, pathId(params.id)));
  return (
    <>
      <PageHeader title={source.name} parent={{ href: '/imports/sources', label: t('sources.title') }}>
        <DialogForm
          label={t('sources.delete')}
          action={remove}
          submit={t('sources.delete')}
          fixed={{ id: source.id }}
          danger
        >
          {t('sources.deleteHelp')}
        </DialogForm>
      </PageHeader>
      <FolderProblems sources={[source]} />
      <SourceEditor db={db} query={query} t={t} source={source} />
      <WatchedFolder visit={visit} query={query} source={source} />
    </>
  );
});
