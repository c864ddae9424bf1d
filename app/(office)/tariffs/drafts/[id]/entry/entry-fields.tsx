'use client';

import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useLocale, useTranslations } from 'next-intl';
import { use, useRef, useState } from 'react';
import { AmountField, CheckboxField, DateField, LongTextField, SelectField, TextField } from '@/app/_ui/form/fields';
import { FormContext, useField } from '@/app/_ui/form/form-context';
import type { Choice, FieldGroup, RowsField, SimpleField } from '@/lib/tariff-drafts/forms/field';
import classes from '../../../tariffs.module.css';

const LONGEST_IN_ONE_COLUMN = 28;

function Choices({ name, label, options }: { name: string; label: string; options: Choice[] }) {
  const locale = useLocale();
  const { defaultValue, error } = useField(name);
  const ticked = defaultValue.split(', ');
  return (
    <fieldset className={classes.wide}>
      <legend>{label}</legend>
      <Group gap="6px 24px">
        {options.map(({ value, label }) => (
          <Checkbox
            key={value}
            name={name}
            value={value}
            label={label[locale]}
            defaultChecked={ticked.includes(value)}
            aria-invalid={Boolean(error)}
          />
        ))}
      </Group>
      {error && (
        <Text size="xs" c="var(--mantine-color-error)" role="alert">
          {error}
        </Text>
      )}
    </fieldset>
  );
}

function Control({ field, prefix = '' }: { field: SimpleField; prefix?: string }) {
  const locale = useLocale();
  const props = { name: prefix + field.path, label: field.label[locale], description: field.help?.[locale] };
  if ('options' in field && field.options.length === 0) return null;
  switch (field.kind) {
    case 'choice': {
      const options = field.options.map(({ value, label }) => ({ value, label: label[locale] }));
      const className = options.some(({ label }) => label.length > LONGEST_IN_ONE_COLUMN) ? classes.double : undefined;
      return <SelectField {...props} options={options} blank={field.blank?.[locale]} className={className} />;
    }
    case 'choices':
      return <Choices {...props} options={field.options} />;
    case 'flag':
      return <CheckboxField {...props} className={classes.wide} />;
    case 'amount':
      return <AmountField {...props} />;
    case 'date':
      return <DateField {...props} />;
    case 'countries':
      return <LongTextField {...props} rows={2} />;
    default:
      return <TextField {...props} inputMode={field.kind === 'number' ? 'numeric' : undefined} />;
  }
}

/** A row keeps its position in its controls' names, which ties it to the price that it showed. */
function Rows({ field }: { field: RowsField }) {
  const [t, locale] = [useTranslations('tariffDrafts'), useLocale()];
  const { defaults } = use(FormContext);
  const [positions, setPositions] = useState(() => {
    const firsts = Object.keys(defaults).filter(
      (name) => name.startsWith(`${field.path}.`) && name.endsWith(`.${field.fields[0]?.path}`),
    );
    return firsts.map((_, position) => position);
  });
  const next = useRef(positions.length);
  const add = () => {
    const position = next.current++;
    setPositions([...positions, position]);
  };
  return (
    <div className={`${classes.wide} ${classes.group}`}>
      {positions.map((position, index) => (
        <div
          key={position}
          role="group"
          aria-label={`${field.label[locale]} ${index + 1}`}
          className={classes.priceRow}
        >
          {field.fields.map((each) => (
            <Control key={each.path} field={each} prefix={`${field.path}.${position}.`} />
          ))}
          <Button
            variant="subtle"
            size="xs"
            onClick={() => setPositions(positions.filter((each) => each !== position))}
          >
            {t('removeRow')}
          </Button>
        </div>
      ))}
      <Group gap="sm" wrap="nowrap">
        <Button variant="default" size="xs" flex="none" onClick={add}>
          {t('addRow')}
        </Button>
        <span className={classes.detail}>{field.help?.[locale]}</span>
      </Group>
    </div>
  );
}

export function EntryFields({ groups }: { groups: FieldGroup[] }) {
  const locale = useLocale();
  return groups.map(({ title, fields }, index) => (
    <fieldset key={index} className={classes.group}>
      {title && <legend>{title[locale]}</legend>}
      <div className={classes.fields}>
        {fields.map((field) =>
          field.kind === 'rows' ? <Rows key={field.path} field={field} /> : <Control key={field.path} field={field} />,
        )}
      </div>
    </fieldset>
  ));
}
