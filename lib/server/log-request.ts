import type { IncomingMessage, ServerResponse } from 'node:http';
import { log } from '@/lib/log/log';

/** Words that routes are made of. Whatever else stands in a path may be a token, a number or a reference. */
const ROUTE_WORD = /^(v1|_next|[a-z][a-z.-]{0,23}|)$/;

export function routeOf(url: string): string {
  const parts = (url.split('?')[0] ?? '').split('/');
  return parts.map((part) => (ROUTE_WORD.test(part) ? part : '*')).join('/');
}

/** One line when the answer has gone, or the client has. In a terminal they would bury the greeting, so are `debug`. */
export function logRequest(request: IncomingMessage, response: ServerResponse): void {
  const [route, start] = [routeOf(request.url ?? ''), performance.now()];
  response.once('close', () => {
    const status = response.headersSent ? response.statusCode : null;
    // A write to the log can stall, which a caller would hear.
    const isSwitchAnswered = route === '/api/v1/switch/authorize' && status === 200;
    const isNoise = process.stderr.isTTY || route.startsWith('/_next/') || isSwitchAnswered;
    const level = status !== null && status >= 500 ? 'warn' : isNoise ? 'debug' : 'info';
    log[level]({ method: request.method, route, status, ms: Math.round(performance.now() - start) }, 'request');
  });
}
