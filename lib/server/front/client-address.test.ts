import { expect, test } from 'vitest';
import { clientAddress } from './client-address';

const PEER = '127.0.0.1';

test.each([
  [0, '192.0.2.1', PEER],
  [1, '192.0.2.1', '192.0.2.1'],
  [1, '198.51.100.9, 192.0.2.1', '192.0.2.1'],
  [2, '198.51.100.9, 192.0.2.1, 10.0.0.2', '192.0.2.1'],
  [1, '192.0.2.1:5012', '192.0.2.1'],
  [1, '[2001:db8::1]:5012', '2001:db8::1'],
  [2, '192.0.2.1', PEER],
  [1, 'unknown', PEER],
  [1, undefined, PEER],
])('behind %i proxies, %s comes from %s', (proxies, forwardedFor, address) => {
  expect(clientAddress(PEER, forwardedFor, proxies)).toBe(address);
});
