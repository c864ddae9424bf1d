import { getTranslations } from 'next-intl/server';
import { unstable_rethrow } from 'next/navigation';
import { isRefusal } from '@/lib/text/refusal';
import { type Access, admit, type Visit } from './admit';
import { toFormErrors } from './form-errors';
import type { Params } from './guarded-page';

const DENIAL_STATUS = { signedOut: 401, forbidden: 403 } as const;

function plainText(text: string, status: number): Response {
  return new Response(text, { status, headers: { 'Content-Type': 'text/plain; charset=utf-8' } });
}

export function guardedRoute<Needs extends Access>(
  access: Needs,
  respond: (visit: Visit<Needs> & { params: Params; request: Request }) => Response | Promise<Response>,
) {
  return async (request: Request, { params }: { params: Promise<Params> }): Promise<Response> => {
    try {
      const visit = await admit(access);
      if (typeof visit === 'string') return plainText((await getTranslations('access'))(visit), DENIAL_STATUS[visit]);
      return await respond({ ...visit, params: await params, request });
    } catch (error) {
      unstable_rethrow(error);
      const messages = (await toFormErrors(error)).map(({ message }) => message);
      return plainText(messages.join('\n'), isRefusal(error) ? 422 : 500);
    }
  };
}
