import { Code, Text } from '@mantine/core';
import { guardedPage } from '@/app/_guard/guarded-page';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { CheckboxField, TextField } from '@/app/_ui/form/fields';
import { DownloadButton } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Day, Instant } from '@/app/_ui/values';
import { type ListedKey, listKeys, SCOPES } from '@/lib/api/keys';
import { fromDbDate } from '@/lib/db/columns';
import { SettingsHeader } from '../settings-header';
import { revoke } from './actions';
import { NewKeyForm } from './new-key-form';

export default guardedPage('users.manage', async ({ db, t, query }) => {
  const keys = await listKeys(db, readFilters(query, {}).page);
  const scopes = SCOPES.map((value) => ({ value, label: t(`apiKeys.scopes.${value}`) }));
  const revokeDialog = ({ id, name }: ListedKey) => (
    <DialogForm
      label={t('apiKeys.revoke')}
      title={t('apiKeys.revokeTitle', { name })}
      submit={t('apiKeys.revoke')}
      action={revoke}
      fixed={{ id }}
      button={{ size: 'compact-sm' }}
      danger
    >
      <Text>{t('apiKeys.revokeWarning')}</Text>
    </DialogForm>
  );
  return (
    <>
      <SettingsHeader title={t('apiKeys.title')} description={t('apiKeys.description')}>
        <DownloadButton href="/api/v1/openapi.json" variant="default">
          {t('apiKeys.openApi')}
        </DownloadButton>
      </SettingsHeader>
      <Section>
        <Table
          label={t('apiKeys.title')}
          rows={keys.rows}
          rowKey={({ id }) => id}
          empty={t('apiKeys.none')}
          columns={[
            { header: t('apiKeys.name'), cell: ({ name }) => name },
            { header: t('apiKeys.key'), cell: ({ hint }) => <Code>{hint}…</Code> },
            {
              header: t('apiKeys.may'),
              cell: (key) =>
                scopes.map(({ value, label }) => key.scopes.includes(value) && <div key={value}>{label}</div>),
            },
            { header: t('apiKeys.created'), cell: ({ createdAt }) => <Instant value={createdAt} /> },
            { header: t('ui.work.startedBy'), cell: ({ createdBy }) => createdBy },
            {
              header: t('apiKeys.lastUsed'),
              cell: ({ lastUsedOn }) => (lastUsedOn ? <Day value={fromDbDate(lastUsedOn)} /> : t('apiKeys.never')),
            },
            {
              header: t('ui.status'),
              cell: (key) =>
                key.revokedAt ? <StatusBadge tone="neutral">{t('apiKeys.revoked')}</StatusBadge> : revokeDialog(key),
            },
          ]}
        />
        <Pagination of={keys} query={query} />
      </Section>
      <Section title={t('apiKeys.new')}>
        <NewKeyForm>
          <TextField name="name" autoComplete="off" label={t('apiKeys.name')} description={t('apiKeys.nameHelp')} />
          {scopes.map((scope) => (
            <CheckboxField key={scope.value} name="scopes" {...scope} />
          ))}
        </NewKeyForm>
      </Section>
    </>
  );
});
