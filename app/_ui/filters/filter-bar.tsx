'use client';

import { Button, Group } from '@mantine/core';
import { useTranslations } from 'next-intl';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { type ReactNode, type SubmitEvent, useTransition } from 'react';
import { FormContext } from '../form/form-context';
import { Link } from '../link';
import { LoadingBar } from '../loading-bar';

interface Props {
  /** From `readFilters`. */
  filters: Record<string, string | number | boolean | undefined>;
  /** The button's label, where it is not a search. */
  submit?: string;
  /** Fields named as the filters are. */
  children: ReactNode;
}

export function FilterBar({ filters, submit, children }: Props) {
  const t = useTranslations('ui.filters');
  const [router, path, search] = [useRouter(), usePathname(), useSearchParams()];
  const [loading, startLoading] = useTransition();
  const isFiltered = Object.keys(filters).some((name) => name !== 'page' && search.has(name));

  function apply(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const filled = [...new FormData(event.currentTarget)].filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string' && entry[1] !== '',
    );
    startLoading(() => router.push(`${path}?${new URLSearchParams(filled).toString()}`));
  }

  return (
    <form role="search" aria-label={t('label')} onSubmit={apply}>
      <Group align="flex-end" gap="xs">
        <FormContext key={JSON.stringify(filters)} value={{ defaults: filters, errors: [] }}>
          {children}
        </FormContext>
        <Button type="submit" variant="default">
          {submit ?? t('apply')}
        </Button>
        {isFiltered && (
          <Button component={Link} href={path} variant="subtle">
            {t('clear')}
          </Button>
        )}
      </Group>
      {loading && <LoadingBar />}
    </form>
  );
}
