import { guardedPage } from '@/app/_guard/guarded-page';
import { ButtonLink, Link } from '@/app/_ui/link';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { WARSAW } from '@/lib/calendar/zone';
import { listSources } from '@/lib/call-imports/sources/call-source';
import { CALL_FORMATS } from '@/lib/calls/formats/read-call-file';
import { FolderProblems } from '../folder-problems';

export default guardedPage('calls.manage', async ({ db, t }) => {
  const sources = await listSources(db);
  const formatName = (format: string | null) => {
    const known = CALL_FORMATS.find((id) => id === format);
    return t(known ? `imports.formats.${known}` : 'imports.detect');
  };
  const zoneName = (zone: string) =>
    zone === 'auto' ? t('imports.detect') : zone === WARSAW.name ? t('imports.polishTime') : zone;
  return (
    <>
      <PageHeader
        title={t('sources.title')}
        description={t('sources.description')}
        parent={{ href: '/imports', label: t('imports.title') }}
      >
        <ButtonLink href="/imports/sources/new">{t('sources.new')}</ButtonLink>
      </PageHeader>
      <FolderProblems sources={sources} />
      <Section>
        <Table
          label={t('sources.title')}
          rows={sources}
          empty={t('sources.none')}
          columns={[
            { header: t('sources.name'), cell: ({ id, name }) => <Link href={`/imports/sources/${id}`}>{name}</Link> },
            { header: t('imports.format'), cell: ({ format }) => formatName(format) },
            { header: t('imports.timezone'), cell: ({ timezone }) => zoneName(timezone) },
            { header: t('sources.folder.title'), cell: ({ folder }) => folder },
          ]}
        />
      </Section>
    </>
  );
});
