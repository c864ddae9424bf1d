import type { Role } from '@/lib/db/generated/enums';

const NOWHERE = 'http://impuls.invalid';

export function homeOf({ role }: { role: Role }): string {
  return role === 'subscriber' ? '/portal' : '/';
}

/** The path and query of an address on this site. Null for whatever a browser might take to another. */
export function localPath(wanted: unknown): string | null {
  if (typeof wanted !== 'string' || !wanted.startsWith('/') || !URL.canParse(wanted, NOWHERE)) return null;
  const { origin, pathname, search } = new URL(wanted, NOWHERE);
  return origin === NOWHERE && !pathname.startsWith('//') ? pathname + search : null;
}

/** The page that was asked for before signing in, if it lies on the user's side of the site. */
export function landingOf(user: { role: Role }, wanted: unknown): string {
  const path = localPath(wanted);
  const isOwnSide = path !== null && /^\/portal($|[/?])/.test(path) === (user.role === 'subscriber');
  return isOwnSide ? path : homeOf(user);
}

/** A step of signing in, which remembers where to go afterwards. */
export function leadingTo(step: string, wanted: unknown): string {
  const path = localPath(wanted);
  return path === null || path === '/' ? step : `${step}?${new URLSearchParams({ next: path })}`;
}
