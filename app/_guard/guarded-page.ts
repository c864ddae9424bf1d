import type { ReactNode } from 'react';
import type { Access, Visit } from './admit';
import { admitToPage } from './admit-to-page';

export type Params = Record<string, string | undefined>;
export type Query = Record<string, string | string[] | undefined>;

interface PageProps {
  params: Promise<Params>;
  searchParams: Promise<Query>;
}

/** A layout does not run again on every navigation, so each page checks for itself. */
export function guardedPage<Needs extends Access>(
  access: Needs,
  render: (visit: Visit<Needs> & { params: Params; query: Query }) => ReactNode | Promise<ReactNode>,
) {
  return async function GuardedPage({ params, searchParams }: PageProps): Promise<ReactNode> {
    const visit = await admitToPage(access);
    return render({ ...visit, params: await params, query: await searchParams });
  };
}
