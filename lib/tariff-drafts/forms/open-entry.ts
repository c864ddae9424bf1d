import type { Tariff } from '@/lib/tariffs/schema/tariff';
import type { Text } from '@/lib/text/text';
import { fingerprint } from '../draft';
import type { EntryAddress, EntryForm, FormMaker, Section } from './entry-form';
import type { Field, Loose } from './field';
import { defaultsOf } from './form-values';
import { generalForm } from './general-form';
import { addonForm, numberFeeForm, planForm, serviceForm } from './offer-forms';
import { bandForm, rateForm } from './rate-forms';

const FORMS: Record<Section, FormMaker> = {
  general: generalForm,
  plans: planForm,
  addons: addonForm,
  numberFees: numberFeeForm,
  services: serviceForm,
  rates: rateForm,
  bands: bandForm,
};

export interface OpenEntry extends EntryForm {
  /** Null for a new entry. */
  name: Text | null;
  fields: Field[];
  shown: Loose;
  defaults: Record<string, string>;
  /** Of the defaults: if it differs on saving, someone else has changed this entry. */
  seen: string;
}

/** The form for one entry of a tariff; null when there is no such entry. */
export function openEntry(tariff: Tariff, { section, entryId }: EntryAddress): OpenEntry | null {
  const form = FORMS[section](tariff);
  const entry = section === 'general' ? tariff : tariff[section].find(({ id }) => id === entryId);
  if (!entry && entryId !== null) return null;
  const plain: Loose = entry ?? form.blank;
  const name = entry?.name ?? null;
  // An English name that only repeats the Polish one is left empty, and so follows it.
  const shown = { ...(form.show?.(plain) ?? plain), name: name?.pl === name?.en ? { pl: name?.pl } : name };
  const fields = form.groups.flatMap((group) => group.fields);
  const defaults = defaultsOf(fields, shown);
  return { ...form, name, fields, shown, defaults, seen: fingerprint(defaults) };
}
