import { guardedPage } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { SelectField, TextField } from '@/app/_ui/form/fields';
import { PageHeader } from '@/app/_ui/page-header';
import { Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { can } from '@/lib/auth/permissions';
import { OTHERS_NETWORKS } from '@/lib/networks/operator-names';
import { listOperators } from '@/lib/networks/operators';
import { NETWORK_NAMES } from '@/lib/numbering/network-names';
import { saveOperatorNetwork } from '../actions';

export default guardedPage('office.view', async ({ db, locale, user, t, query }) => {
  const filters = readFilters(query, { search: input.text() });
  const operators = await listOperators(db, filters);
  const options = OTHERS_NETWORKS.map((value) => ({ value, label: NETWORK_NAMES[value][locale] }));
  return (
    <>
      <PageHeader
        title={t('networks.operators.title')}
        description={t('networks.operators.description')}
        parent={{ href: '/networks', label: t('networks.title') }}
      />
      <Section>
        <FilterBar filters={filters}>
          <TextField name="search" type="search" label={t('networks.operator')} />
        </FilterBar>
        <Table
          label={t('networks.operators.title')}
          rows={operators.rows}
          rowKey={({ id }) => id}
          empty={t('networks.operators.none')}
          columns={[
            { header: t('networks.operator'), cell: ({ name }) => name },
            {
              header: t('networks.network'),
              cell: ({ network }) =>
                network ? (
                  NETWORK_NAMES[network][locale]
                ) : (
                  <StatusBadge tone="neutral">{t('networks.operators.unknown')}</StatusBadge>
                ),
            },
            can(user, 'calls.manage') && {
              header: t('numbers.actions'),
              numeric: true,
              cell: ({ id, name, network }) => (
                <DialogForm
                  label={t('networks.operators.change')}
                  title={name}
                  button={{ size: 'compact-xs', variant: 'subtle' }}
                  action={saveOperatorNetwork}
                  fixed={{ id }}
                  defaults={{ network: network ?? 'other' }}
                  submit={t('ui.form.save')}
                >
                  <SelectField
                    name="network"
                    label={t('networks.network')}
                    description={t('networks.storedCalls')}
                    options={options}
                  />
                </DialogForm>
              ),
            },
          ]}
        />
        <Pagination of={operators} query={query} />
      </Section>
    </>
  );
});
