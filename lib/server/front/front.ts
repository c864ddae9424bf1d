import type { IncomingMessage, RequestListener } from 'node:http';
import { isServedOverHttps, proxyCount, publicOrigin } from '@/lib/config/public-address';
import { clientAddress } from './client-address';
import { REQUEST_FACTS } from './request-facts';
import { contentSecurityPolicy, HTTPS_HEADERS } from './security-headers';
import { answerWrongMethod } from './wrong-method';

/** Next and next-auth would believe these from anyone. */
function dropForwardedHeaders({ headers }: IncomingMessage): void {
  for (const name of Object.keys(headers)) {
    if (name.startsWith('x-forwarded-')) delete headers[name];
  }
}

function withoutRouterMark(url: string): string {
  return url.replace(/[?&]_rsc(=[^&]*)?$/, '');
}

/** What every request passes before Next sees it. It stands here, as Next does not tell who is at the other end. */
export function inFrontOf(next: RequestListener, dev: boolean): RequestListener {
  const site = new URL(publicOrigin());
  const proxies = proxyCount();
  const httpsHeaders = Object.entries(isServedOverHttps() ? HTTPS_HEADERS : {});

  return (request, response) => {
    const { headers, socket, url = '/' } = request;
    const forwardedFor = headers['x-forwarded-for']?.toString();
    headers[REQUEST_FACTS.clientAddress] = clientAddress(socket.remoteAddress ?? '', forwardedFor, proxies);
    headers[REQUEST_FACTS.path] = withoutRouterMark(url);
    dropForwardedHeaders(request);
    // An action runs only if its Origin is this host, or else the Host header, which a proxy may have rewritten.
    if (headers.origin === site.origin) headers['x-forwarded-host'] = site.host;

    // Next takes the nonce for its scripts from the request's copy.
    const policy = (headers['content-security-policy'] = contentSecurityPolicy(dev));
    response.setHeader('Content-Security-Policy', policy);
    for (const [name, value] of httpsHeaders) response.setHeader(name, value);
    if (!answerWrongMethod(request, response, url.split('?')[0] ?? '')) next(request, response);
  };
}
