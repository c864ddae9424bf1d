import { Code, Text } from '@mantine/core';
import type { Visit } from '@/app/_guard/admit';
import type { Query } from '@/app/_guard/guarded-page';
import { Facts } from '@/app/_ui/facts';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ActionButton } from '@/app/_ui/form/action-button';
import { TextField } from '@/app/_ui/form/fields';
import { Form } from '@/app/_ui/form/form';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Instant } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import type { Source } from '@/lib/call-imports/sources/call-source';
import { folderPath } from '@/lib/call-imports/watched/open-folder';
import { type ListedFile, listWatchedFiles } from '@/lib/call-imports/watched/watched-files';
import { watchRoot } from '@/lib/config/environment';
import { reread, saveFolder } from '../actions';

interface Props {
  visit: Visit<'calls.manage'>;
  query: Query;
  source: Source;
}

async function Files({ visit: { db, t }, query, source }: Props) {
  const files = await listWatchedFiles(db, source.id, readFilters(query, {}).page);
  const stateOf = ({ waitingSince, import: last }: ListedFile) => {
    if (last?.status === 'failed') return <StatusBadge tone="bad">{t('ui.work.failed')}</StatusBadge>;
    if (waitingSince) return <StatusBadge tone="info">{t('sources.folder.waiting')}</StatusBadge>;
    return last && (last.undoStatus === 'done' ? t('imports.undo.badge') : t(`ui.work.${last.status}`));
  };
  return (
    <>
      <Table
        label={t('sources.folder.files')}
        rows={files.rows}
        empty={t('sources.folder.noFiles')}
        columns={[
          { header: t('imports.file'), cell: ({ name }) => name },
          { header: t('ui.status'), cell: stateOf },
          {
            header: t('sources.folder.lastImport'),
            cell: ({ import: last }) =>
              last && (
                <Link href={`/imports/${last.id}`}>
                  <Instant value={last.createdAt} />
                </Link>
              ),
          },
          {
            header: t('sources.folder.actions'),
            cell: ({ name, import: last }) =>
              last && (
                <ActionButton
                  action={reread}
                  fixed={{ sourceId: source.id, name }}
                  size="compact-sm"
                  aria-label={t('sources.folder.rereadFile', { name })}
                >
                  {t('sources.folder.reread')}
                </ActionButton>
              ),
          },
        ]}
      />
      <Pagination of={files} query={query} />
    </>
  );
}

export function WatchedFolder(props: Props) {
  const { t, user } = props.visit;
  const { id, folder } = props.source;
  const maySet = can(user, 'settings.edit');
  return (
    <Section title={t('sources.folder.title')} description={t('sources.folder.help')}>
      {maySet && (
        <Form
          action={saveFolder}
          defaults={{ folder }}
          fixed={{ id }}
          submit={t('sources.folder.save')}
          done={t('sources.folder.saved')}
        >
          <TextField
            name="folder"
            label={t('sources.folder.name')}
            description={t('sources.folder.nameHelp', { root: watchRoot() })}
          />
        </Form>
      )}
      {!maySet && folder === null && <Text>{t('sources.folder.off')}</Text>}
      {folder !== null && (
        <>
          <Facts facts={[[t('sources.folder.path'), <Code key="path">{folderPath(folder)}</Code>]]} />
          <Files {...props} />
        </>
      )}
    </Section>
  );
}
