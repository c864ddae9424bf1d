'use client';

import {
  Checkbox,
  type CheckboxProps,
  NativeSelect,
  type NativeSelectProps,
  Textarea,
  type TextareaProps,
  TextInput,
  type TextInputProps,
} from '@mantine/core';
import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { formatMonth, type Month } from '@/lib/calendar/dates';
import { FileInput } from './file-input';
import { useField } from './form-context';
import classes from './form.module.css';

// The browser's own controls, left uncontrolled: they keep what was typed, and work by keyboard and on a phone.

type Field<Props> = Props & { name: string; label: string };

export function TextField(props: Field<TextInputProps>) {
  return <TextInput {...useField(props.name)} {...props} />;
}

export function LongTextField(props: Field<TextareaProps>) {
  return <Textarea rows={4} resize="vertical" {...useField(props.name)} {...props} />;
}

export function DateField(props: Field<TextInputProps>) {
  return <TextField type="date" max="9999-12-31" {...props} />;
}

/** Text and not a number input, so that the amount is never a float. Its default is written `12.30`. */
export function AmountField(props: Field<TextInputProps>) {
  const { defaultValue } = useField(props.name);
  const local = useLocale() === 'pl' ? defaultValue.replace('.', ',') : defaultValue;
  return <TextField inputMode="decimal" rightSection="zł" autoComplete="off" defaultValue={local} {...props} />;
}

export interface Option {
  value: string;
  label: string;
}

interface SelectProps extends NativeSelectProps {
  options: Option[];
  /** The label of a first option that means no choice. */
  blank?: string;
}

export function SelectField({ options, blank, ...props }: Field<SelectProps>) {
  const data = blank === undefined ? options : [{ value: '', label: blank }, ...options];
  return <NativeSelect data={data} {...useField(props.name)} {...props} />;
}

/** A list, since not every browser has a control for months. */
export function MonthField({ months, ...props }: Field<Omit<SelectProps, 'options'>> & { months: Month[] }) {
  const locale = useLocale();
  return <SelectField options={months.map((value) => ({ value, label: formatMonth(value, locale) }))} {...props} />;
}

export function CheckboxField(props: Field<CheckboxProps>) {
  const { defaultValue, error } = useField(props.name);
  return <Checkbox defaultChecked={defaultValue === 'true'} error={error} aria-invalid={Boolean(error)} {...props} />;
}

/** The form uploads the file before it calls the action, which gets the id of the stored file. */
export function FileField(props: Field<TextInputProps>) {
  return <FileInput error={useField(props.name).error} {...props} />;
}

/** Fields side by side where there is room. */
export function FieldRow({ children }: { children: ReactNode }) {
  return <div className={classes.row}>{children}</div>;
}
