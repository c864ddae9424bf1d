import { afterEach, expect, test, vi } from 'vitest';
import { proxyCount, publicOrigin } from './public-address';

afterEach(() => vi.unstubAllEnvs());

test('links lead to IMPULS_URL, or else to where the server listens', () => {
  vi.stubEnv('HOST', '0.0.0.0').stubEnv('PORT', '8080').stubEnv('IMPULS_URL', '');
  expect(publicOrigin()).toBe('http://127.0.0.1:8080');
  vi.stubEnv('IMPULS_URL', 'https://Impuls.example.com:443/');
  expect(publicOrigin()).toBe('https://impuls.example.com');
});

test.each(['impuls.example.com', 'ftp://example.com', 'https://example.com/impuls', 'https://a:b@example.com'])(
  'IMPULS_URL=%s is refused',
  (url) => {
    vi.stubEnv('IMPULS_URL', url);
    expect(publicOrigin).toThrow(/^IMPULS_URL: /);
  },
);

test('IMPULS_PROXIES must be a number', () => {
  vi.stubEnv('IMPULS_PROXIES', 'true');
  expect(proxyCount).toThrow(/^IMPULS_PROXIES: /);
});
