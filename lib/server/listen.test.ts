import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { withPlainConnection } from '@/lib/db/plain-connection';
import { log } from '@/lib/log/log';
import { freshDatabase } from '@/test/database';
import { databaseProbe } from './health';
import { listen } from './listen';
import { routeOf } from './log-request';

afterEach(() => vi.restoreAllMocks());

async function serving() {
  const listener = await listen({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => void listener.server.close());
  const get = async (path) => {
    const response = await fetch(listener.origin + path);
    return `${response.status} ${(await response.text()).trim()}`;
  };
  return { listener, get };
}

test('a server is healthy from the start, and ready only while its database answers', async () => {
  const [{ url }, { listener, get }] = await Promise.all([freshDatabase(), serving()]);
  expect([await get('/healthz'), await get('/readyz')]).toEqual(['200 ok', '503 unavailable']);
  listener.readyWhen(databaseProbe(url));
  expect(await get('/readyz?from=proxy')).toBe('200 ok');

  const name = new URL(url).pathname.slice(1);
  const administer = (sql) => withPlainConnection(url.replace(name, 'postgres'), (client) => client.query(sql));
  await administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await administer(`SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = '${name}'`);
  expect([await get('/healthz'), await get('/readyz')]).toEqual(['200 ok', '503 unavailable']);
  await administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect(await get('/readyz')).toBe('200 ok');
});

test('a request is logged by its route, without its query', async () => {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {});
  const { get } = await serving();
  await get('/numbers/48583000001?search=Kowalski');
  await expect
    .poll(() => warn.mock.calls)
    .toEqual([[{ method: 'GET', route: '/numbers/*', status: 503, ms: expect.any(Number) }, 'request']]);
});

test.each([
  ['/', '/'],
  ['/setup/Zk3_a-9xQ', '/setup/*'],
  [`/setup/${'a'.repeat(43)}`, '/setup/*'],
  ['/api/v1/subscribers/A0007/balance', '/api/v1/subscribers/*/balance'],
  ['/api/v1/switch/authorize?from=583000001&to=601000000', '/api/v1/switch/authorize'],
  ['/bill-runs/12', '/bill-runs/*'],
])('%s is logged as %s', (url, route) => {
  expect(routeOf(url)).toBe(route);
});
