import { headers } from 'next/headers';
import { forbidden, redirect } from 'next/navigation';
import { homeOf, leadingTo } from '@/lib/auth/landing';
import { REQUEST_FACTS } from '@/lib/server/front/request-facts';
import { type Access, admit, type Visit } from './admit';
import { signedInUser } from './session';

/** `admit` for a page or a layout: whoever is denied is sent to sign in, to their own home page, or gets a 403. */
export async function admitToPage<Needs extends Access>(access: Needs): Promise<Visit<Needs>> {
  const visit = await admit(access);
  if (typeof visit !== 'string') return visit;
  const path = (await headers()).get(REQUEST_FACTS.path);
  const user = await signedInUser();
  if (!user) redirect(leadingTo('/sign-in', path));
  if (path?.split('?')[0] === '/' && homeOf(user) !== '/') redirect(homeOf(user));
  return forbidden();
}
