import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import type { ListenAddress } from '@/lib/config/environment';
import { refuse } from '@/lib/text/refusal';
import { answerHealth, type Probe } from './health';
import { logRequest } from './log-request';

export interface Listener extends ListenAddress {
  server: Server;
  /** What a browser on this machine opens. */
  origin: string;
  answerWith(handler: RequestListener): void;
  /** Until this is given, the server is not ready. */
  readyWhen(probe: Probe): void;
}

/** Longer than proxies keep an idle connection, so that none is closed just as they reuse it. */
const KEEP_ALIVE_MS = 125_000;

const stillStarting: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Content-Type': 'text/plain; charset=utf-8', 'Retry-After': '5', Refresh: '5' });
  response.end('Impuls się uruchamia… / Impuls is starting…\n');
};

/** The port is taken first, so that a clash is reported before the slow steps and not after them. */
export async function listen({ host, port }: ListenAddress): Promise<Listener> {
  let answer = stillStarting;
  let isReady: Probe = () => Promise.resolve(false);
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    // A connection that is kept alive would hold up a shutdown.
    response.once('close', () => server.listening || server.closeIdleConnections());
    if (answerHealth(request, response, isReady)) return;
    logRequest(request, response);
    answer(request, response);
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { message } = error as Error;
    refuse('address-unavailable', {
      en: `Cannot serve on ${host}:${port} (${message}). Choose another PORT or HOST.`,
      pl: `Nie można nasłuchiwać na ${host}:${port} (${message}). Wybierz inny PORT lub HOST.`,
    });
  }
  const taken = (server.address() as AddressInfo).port;
  const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  return {
    server,
    host,
    port: taken,
    origin: `http://${isIPv6(name) ? `[${name}]` : name}:${taken}`,
    answerWith: (handler) => (answer = handler),
    readyWhen: (probe) => (isReady = probe),
  };
}
