import NextAuth from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { cache } from 'react';
import { landingOf, leadingTo } from '@/lib/auth/landing';
import { findSignedInUser, type OpenedSignIn, SIGN_IN_SECONDS, signOut } from '@/lib/auth/sign-ins';
import type { User } from '@/lib/auth/user';
import { environmentClock, secret } from '@/lib/config/environment';
import { isServedOverHttps } from '@/lib/config/public-address';
import { database } from '@/lib/db/shared-database';
import { log } from '@/lib/log/log';
import { REQUEST_FACTS } from '@/lib/server/front/request-facts';

declare module 'next-auth' {
  interface User {
    token?: string;
  }
  interface Session {
    token?: string;
  }
}

// It only keeps the cookie. Its HTTP handlers are not mounted: signing in and out are server actions like any other.
const nextAuth = NextAuth(() => ({
  secret: secret(),
  trustHost: true,
  useSecureCookies: isServedOverHttps(),
  session: { strategy: 'jwt', maxAge: SIGN_IN_SECONDS },
  providers: [Credentials({ credentials: { token: {} }, authorize: ({ token }) => ({ token: String(token) }) })],
  callbacks: {
    jwt: ({ token: cookie, user, trigger }) => (trigger === 'signIn' ? { token: user.token } : cookie),
    session: ({ session, token: cookie }) => ({ expires: session.expires, token: cookie.token as string | undefined }),
  },
  logger: {
    error(error) {
      // A cookie that has expired, or is another installation's, is no fault.
      if (!('type' in error && error.type === 'JWTSessionError')) log.error(error, 'Sign-in failed');
    },
  },
}));

/** Empty without a cookie. */
export async function sessionToken(): Promise<string> {
  return (await nextAuth.auth())?.token ?? '';
}

/** Read from the database once a request. */
export const signedInUser = cache(async (): Promise<User | null> => {
  const token = await sessionToken();
  return token ? findSignedInUser(database(), token) : null;
});

export async function clientAddress(): Promise<string> {
  return (await headers()).get(REQUEST_FACTS.clientAddress) ?? '';
}

/** Sets the cookie, and goes on to the second step or to the page that was asked for. */
export async function startSession(signIn: OpenedSignIn, wanted?: string): Promise<never> {
  await signOut(database(), environmentClock(), await sessionToken());
  await nextAuth.signIn('credentials', { token: signIn.token, redirect: false, redirectTo: '/' });
  redirect(signIn.awaitsCode ? leadingTo('/sign-in/code', wanted) : landingOf(signIn, wanted));
}

export async function endSession(): Promise<void> {
  await signOut(database(), environmentClock(), await sessionToken());
  await nextAuth.signOut({ redirect: false, redirectTo: '/' });
}
