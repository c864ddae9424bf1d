import { formatDate, formatMonth, isIsoDate, isMonth } from '@/lib/calendar/dates';
import { formatMoney } from '@/lib/money/money';
import { inBoth, type Locale, type Text } from '@/lib/text/text';
import { FIELD_NAMES } from './field-names';
import { CHOICE_FIELDS, VALUE_NAMES } from './value-names';

/** A side is null where the field had, or has, no value. */
export interface FieldChange {
  field: Text;
  before: Text | null;
  after: Text | null;
}

/** The name of what an id in a field stands for. */
export type NameOf = (field: string, id: unknown) => Text | undefined;

type Fields = Record<string, unknown>;

const YES_NO = { true: { en: 'yes', pl: 'tak' }, false: { en: 'no', pl: 'nie' } };
const AMOUNT_FIELDS =
  /(^|\.)(net|gross)$|^(amount|charge|quoted\w*|disputed|awarded|callsNet|creditLimit|\w+(Amount|Price))$/;
/** Of use only to the program; the entry's summary names the thing. */
const INTERNAL = /^(id|view|revision|skeleton|\w+(Ids?|Hash))$/;

const own = <Value>(table: Record<string, Value>, key: string) => (Object.hasOwn(table, key) ? table[key] : undefined);
const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isText = (value: unknown): value is Text => isFields(value) && 'pl' in value && 'en' in value;
const isShown = (field: string) => own(FIELD_NAMES, field) !== undefined || !INTERNAL.test(field);

/** A path into a price list, such as `monthly.0.net`, is named part by part. */
function fieldName(field: string): Text {
  if (field.includes('.')) {
    const parts = field.split('.').map((part) => fieldName(/^\d+$/.test(part) ? String(Number(part) + 1) : part));
    return inBoth((locale) => parts.map((part) => part[locale]).join(' / '));
  }
  const spaced = field.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase();
  return own(FIELD_NAMES, field) ?? inBoth(() => spaced.charAt(0).toUpperCase() + spaced.slice(1));
}

function show(field: string, value: unknown, locale: Locale, nameOf: NameOf): string {
  if (value === null || value === undefined) return '';
  const named = nameOf(field, value) ?? (isText(value) ? value : undefined);
  if (named) return named[locale];
  if (typeof value === 'boolean') return YES_NO[`${value}`][locale];
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') {
    if (AMOUNT_FIELDS.test(field) && /^-?\d+(\.\d\d?)?$/.test(value)) return formatMoney(value, locale);
    const day = value.replace(/T00:00:00\.000Z$/, '');
    if (isIsoDate(day)) return formatDate(day, locale);
    if (/^(month|since)$/.test(field) && isMonth(value)) return formatMonth(value, locale);
    return (CHOICE_FIELDS.test(field) && own(VALUE_NAMES, value)?.[locale]) || value;
  }
  if (Array.isArray(value)) {
    return value.map((item) => show(field, item, locale, nameOf)).join(value.some(isFields) ? '; ' : ', ');
  }
  return Object.entries(value as Fields)
    .filter(([inner]) => isShown(inner))
    .map(([inner, each]) => [fieldName(inner)[locale], show(inner, each, locale, nameOf)])
    .flatMap(([name, text]) => (text ? `${name}: ${text}` : []))
    .join(', ');
}

/** The fields of an entry that differ between its two sides, in words. */
export function describeChanges(before: unknown, after: unknown, nameOf: NameOf = () => undefined): FieldChange[] {
  const [was, is] = [isFields(before) ? before : {}, isFields(after) ? after : {}];
  const side = (field: string, value: unknown) => {
    const text = inBoth((locale) => show(field, value, locale, nameOf));
    return text.en === '' ? null : text;
  };
  return [...new Set([...Object.keys(was), ...Object.keys(is)])]
    .filter((field) => isShown(field) && JSON.stringify(was[field]) !== JSON.stringify(is[field]))
    .map((field) => ({ field: fieldName(field), before: side(field, was[field]), after: side(field, is[field]) }))
    .filter((change) => change.before !== null || change.after !== null);
}
