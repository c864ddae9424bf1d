import { Text } from '@mantine/core';
import { useTranslations } from 'next-intl';
import type { FormError } from '@/app/_guard/action-result';
import { Notice } from '../status';
import { Table } from '../table';
import { Figure } from '../values';
import classes from './form.module.css';

const MOST_SHOWN = 100;

/** The errors that belong to no field: sentences, or a table when they have places in a file. */
export function FormErrors({ errors }: { errors: FormError[] }) {
  const t = useTranslations('ui.errors');
  if (errors.length === 0) return null;
  if (errors.every(({ place }) => place === undefined)) {
    return (
      <Notice tone="bad">
        <ul className={classes.errors}>
          {errors.map(({ message }, index) => (
            <li key={index}>{message}</li>
          ))}
        </ul>
      </Notice>
    );
  }
  return (
    <>
      <Notice tone="bad">{t('inFile', { count: errors.length })}</Notice>
      <Table
        label={t('list')}
        rows={errors.slice(0, MOST_SHOWN)}
        columns={[
          { header: t('place'), cell: ({ place }) => <Figure>{place}</Figure> },
          { header: t('column'), cell: ({ field }) => field },
          { header: t('cause'), cell: ({ message }) => message },
        ]}
      />
      {errors.length > MOST_SHOWN && <Text c="dimmed">{t('more', { count: errors.length - MOST_SHOWN })}</Text>}
    </>
  );
}
