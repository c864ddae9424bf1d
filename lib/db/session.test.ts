import { expect, test } from 'vitest';
import { freshDatabase } from '@/test/database';
import { withClient } from './open-database';
import { withPlainConnection } from './plain-connection';

// PostgreSQL reads these back from the socket. Its silence cannot be staged on loopback.
const SOCKET = `
  SELECT current_setting('tcp_keepalives_idle') AS idle, current_setting('tcp_user_timeout') AS timeout,
    current_setting('TimeZone') AS zone`;

test('the server watches every session for a machine that vanished, whatever options the address has', async () => {
  const url = `${(await freshDatabase()).url}&options=${encodeURIComponent('-c TimeZone=Europe/Warsaw')}`;
  const expected = [{ idle: '10', timeout: '30000', zone: 'UTC' }];
  expect(await withClient(url, (db) => db.$queryRawUnsafe(SOCKET))).toEqual(expected);
  expect((await withPlainConnection(url, (client) => client.query(SOCKET))).rows).toEqual(expected);
});
