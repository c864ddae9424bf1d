import { useLocale, useTranslations } from 'next-intl';
import { z } from 'zod';
import type { Visit } from '@/app/_guard/admit';
import type { Query } from '@/app/_guard/guarded-page';
import * as input from '@/app/_guard/inputs';
import { FilterBar } from '@/app/_ui/filters/filter-bar';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { CheckboxField, SelectField, TextField } from '@/app/_ui/form/fields';
import { Columns, Section } from '@/app/_ui/section';
import { StatusBadge } from '@/app/_ui/status';
import { Table } from '@/app/_ui/table';
import { Money, Price } from '@/app/_ui/values';
import { NETWORKS } from '@/lib/numbering/numbering-plan';
import { type TriedPrice, tryCall } from '@/lib/price-list/try-call';
import { NETWORK_NAMES } from '@/lib/numbering/network-names';
import type { Tariff } from '@/lib/tariffs/schema/tariff';
import { problemsOf } from '@/lib/text/refusal';
import type { Text } from '@/lib/text/text';

const FILTERS = {
  to: input.text(),
  plan: input.text(),
  pack: input.text(),
  service: z.enum(['call', 'sms']),
  from: input.text(),
  at: input.text(),
  length: input.text(),
  network: z.enum(NETWORKS),
  clir: z.stringbool(),
};

function Working({ title, tried: { lines, charge } }: { title: string; tried: TriedPrice }) {
  const [t, locale] = [useTranslations(), useLocale()];
  const total = charge ? (
    <Price value={charge.amount} basis={charge.basis} />
  ) : (
    <StatusBadge tone="warning">{t('tariffs.try.noPrice')}</StatusBadge>
  );
  return (
    <Section title={title}>
      <Table
        label={title}
        rows={lines}
        columns={[
          { header: t('calls.step'), cell: ({ text }) => text[locale], footer: t('calls.charge') },
          {
            header: t('invoices.amount'),
            numeric: true,
            cell: ({ amount }) => amount && <Money value={amount} />,
            footer: total,
          },
        ]}
      />
    </Section>
  );
}

/** The form, and the explained price of what was typed in it. */
export async function tryPrice(
  { db, clock, t, locale, query }: Visit<'office.view'> & { query: Query },
  tariff: Tariff,
) {
  const {
    plan = tariff.plans[0]?.id ?? '',
    service = 'call',
    at = `${clock.today()}T12:00`,
    length,
    ...rest
  } = readFilters(query, FILTERS);
  const trial = { ...rest, plan, service, at, length: length ?? (service === 'sms' ? '1' : '60') };
  const outcome = trial.to === undefined ? [] : await tryCall(db, tariff, { ...trial, to: trial.to }).catch(problemsOf);
  const errorAt = (name: string) =>
    Array.isArray(outcome) ? outcome.find(({ field }) => field === name)?.text[locale] : undefined;
  const optionsOf = (entries: { id: string; name: Text }[]) =>
    entries.map(({ id, name }) => ({ value: id, label: name[locale] }));
  const packs = tariff.addons.filter(({ bundle }) => bundle);
  return (
    <>
      <Section description={t('tariffs.try.help')} title={t('tariffs.try.what')}>
        <FilterBar filters={{ ...trial, length }} submit={t('tariffs.try.submit')}>
          <SelectField
            name="plan"
            label={t('tariffs.try.plan')}
            options={optionsOf(tariff.plans)}
            error={errorAt('plan')}
          />
          {packs.length > 0 && (
            <SelectField
              name="pack"
              label={t('tariffs.try.pack')}
              options={optionsOf(packs)}
              blank={t('tariffs.try.noPack')}
              error={errorAt('addon')}
            />
          )}
          <SelectField
            name="service"
            label={t('tariffs.service')}
            options={(['call', 'sms'] as const).map((value) => ({ value, label: t(`tariffs.services.${value}`) }))}
          />
          <TextField
            name="to"
            label={t('tariffs.try.to')}
            inputMode="tel"
            error={errorAt('to')}
            required
            withAsterisk={false}
          />
          <TextField name="at" type="datetime-local" step={1} label={t('tariffs.try.at')} error={errorAt('at')} />
          <TextField
            name="length"
            label={t('tariffs.try.length')}
            placeholder={t('tariffs.try.lengthHint')}
            error={errorAt('length')}
          />
          <TextField name="from" label={t('tariffs.try.from')} inputMode="tel" error={errorAt('from')} />
          <SelectField
            name="network"
            label={t('tariffs.try.network')}
            options={NETWORKS.map((value) => ({ value, label: NETWORK_NAMES[value][locale] }))}
            blank={t('tariffs.try.byNumber')}
          />
          <CheckboxField name="clir" label={t('tariffs.try.clir')} mb={8} />
        </FilterBar>
      </Section>
      {!Array.isArray(outcome) && (
        <Columns>
          <Working
            title={t(outcome.bundled ? 'tariffs.try.beyondBundle' : 'tariffs.try.price')}
            tried={outcome.plain}
          />
          {outcome.bundled && <Working title={t('tariffs.try.withBundle')} tried={outcome.bundled} />}
        </Columns>
      )}
    </>
  );
}
