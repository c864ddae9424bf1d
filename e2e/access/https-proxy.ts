import { once } from 'node:events';
import { request as forward } from 'node:http';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { makeCertificate } from '../../test/ksef/certificate';

/** Ends TLS on loopback. As nginx does unless told otherwise, it passes on its upstream's name as the Host. */
export async function startHttpsProxy() {
  const { certificate: cert, privateKey: key } = makeCertificate();
  const proxy = {
    url: '',
    upstream: '',
    /** Whom it reports as the caller, since on loopback all callers look alike. */
    client: '192.0.2.10',
    stop: () => server.close().closeAllConnections(),
  };
  const server = createServer({ cert, key }, (request, response) => {
    const headers = {
      ...request.headers,
      host: new URL(proxy.upstream).host,
      'x-forwarded-for': [request.headers['x-forwarded-for'], proxy.client].filter(Boolean).join(', '),
      'x-forwarded-proto': 'https',
    };
    const onward = forward(proxy.upstream, { path: request.url, method: request.method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward).on('error', () => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  proxy.url = `https://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return proxy;
}
