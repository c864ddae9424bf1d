import type { ReactNode } from 'react';
import type { z } from 'zod';
import type { Action } from './action-result';
import type { Visit } from './admit';
import { admitToPage } from './admit-to-page';
import { type ActionOptions, guardedAction } from './guarded-action';
import { guardedPage, type Params, type Query } from './guarded-page';
import { guardedRoute } from './guarded-route';

/** `subscriberId` is the signed-in user's own. Every query of the portal must be narrowed by it. */
export type PortalVisit = Visit<'portal.use'> & { subscriberId: number };

function scoped<Given extends Visit<'portal.use'>>(visit: Given): Given & { subscriberId: number } {
  const { subscriberId } = visit.user;
  if (subscriberId === null) throw new Error('A user of the portal belongs to no subscriber.');
  return { ...visit, subscriberId };
}

/** For the portal's layout. Each page still checks for itself. */
export async function admitToPortal(): Promise<PortalVisit> {
  return scoped(await admitToPage('portal.use'));
}

export function portalPage(
  render: (visit: PortalVisit & { params: Params; query: Query }) => ReactNode | Promise<ReactNode>,
) {
  return guardedPage('portal.use', (visit) => render(scoped(visit)));
}

export function portalAction<Schema extends z.ZodType, Data>(
  schema: Schema,
  run: (input: z.output<Schema>, visit: PortalVisit) => Promise<Data>,
  options?: ActionOptions,
): Action<Data> {
  return guardedAction('portal.use', schema, (input, visit) => run(input, scoped(visit)), options);
}

export function portalRoute(respond: (visit: PortalVisit & { params: Params; request: Request }) => Promise<Response>) {
  return guardedRoute('portal.use', (visit) => respond(scoped(visit)));
}
