import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { afterEach, expect, test, vi } from 'vitest';
import { createKey, revokeKey, SCOPES } from '@/lib/api/keys';
import { openApiDescription } from '@/lib/api/openapi';
import { MAX_BODY_BYTES } from '@/lib/api/requests';
import { importCalls } from '@/lib/call-imports/import-calls';
import { addressOf, findEntryPoints } from '@/test/entry-points';
import { bill, callsCsv, contextOn, operatorWith } from '@/test/operator';

const context = contextOn('2026-11-20');
const ROUTES = import.meta.glob('./**/route.ts');
const description = JSON.parse(JSON.stringify(openApiDescription()));
const operations = Object.entries(description.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, { security }]) => ({ path, method, scope: security[0].key[0] })),
);
const ajv = addFormats(new Ajv());
const CALL = {
  id: '-7"a,b',
  start: '2026-11-19T10:00:00+01:00',
  from: '+48 58 300 00 01',
  to: '501234567',
  seconds: 60,
};

afterEach(() => vi.unstubAllEnvs());

/** `send` calls a route's handler, and fails unless the answer is one that the description promises. */
async function api() {
  const db = await operatorWith({ plan: 'sekundowy' }, { plan: 'sekundowy' }, { plan: 'sekundowy' });
  vi.stubEnv('IMPULS_TODAY', '2026-11-20');
  vi.stubEnv('DATABASE_URL', db.url);
  globalThis.impulsDatabase = db;
  const fullKey = await createKey(db, context, { name: 'Centrala', scopes: [...SCOPES] });

  async function send(address, { key = fullKey, method = 'get', body, type = 'application/json' } = {}) {
    const url = new URL(`http://localhost${address}`);
    const [, id] = /^\/(?:subscribers|invoices)\/([^/]+)/.exec(url.pathname) ?? [];
    const path = url.pathname.replace(`/${id}`, '/{id}');
    const route = await ROUTES[`.${path.replace('{id}', '[id]')}/route.ts`]();
    const headers = { 'Content-Type': type, ...(key && { Authorization: `Bearer ${key}` }) };
    const request = new Request(url, { method, headers, body });
    const response = await route[method.toUpperCase()](request, { params: Promise.resolve({ id }) });

    const promised = description.paths[path][method].responses[response.status];
    expect(promised, `${address} answered ${response.status}`).toBeDefined();
    const mediaType = response.headers.get('Content-Type').split(';')[0];
    if (response.ok) expect(Object.keys(promised.content)).toContain(mediaType);
    if (mediaType !== 'application/json') return { status: response.status, text: await response.text() };
    const json = await response.json();
    const schema = response.ok ? promised.content[mediaType].schema : description.components.schemas.Error;
    expect(ajv.validate(schema, json) || ajv.errors).toBe(true);
    return { status: response.status, ...json };
  }
  const post = (calls) => send('/calls', { method: 'post', body: JSON.stringify({ calls }) });
  return { db, send, post, fullKey };
}

test('the description has exactly the routes, with their scopes', () => {
  const routes = findEntryPoints()
    .filter(({ kind, access }) => kind === 'api' && access !== 'public')
    .map((route) => `${route.name.toLowerCase()} ${addressOf(route, '{id}')} ${route.access}`);
  expect(operations.map(({ method, path, scope }) => `${method} /api/v1${path} ${scope}`).sort()).toEqual(
    routes.sort(),
  );
  expect(routes).toContain('post /api/v1/calls calls:write');
});

test('every route wants a live key with its own scope, and no key is stored', async () => {
  const { db, send, fullKey } = await api();
  await revokeKey(db, context, 1);
  for (const { path, method, scope } of operations) {
    const others = await createKey(db, context, { name: 'Inny', scopes: SCOPES.filter((each) => each !== scope) });
    const statuses = [];
    for (const key of [null, 'impuls_guess', fullKey, others]) {
      statuses.push((await send(path.replace('{id}', '1'), { method, key })).status);
    }
    expect([path, statuses]).toEqual([path, [401, 401, 401, 403]]);
  }
  expect(JSON.stringify([await db.apiKey.findMany(), await db.auditEntry.findMany()])).not.toContain(fullKey.slice(12));
});

test('a posted call is stored once, whether it comes again by post or in a file', async () => {
  const { db, post } = await api();
  const plain = { ...CALL, id: 17 };
  const reports = await Promise.all([post([CALL, plain]), post([plain, CALL])]);
  expect(reports.map(({ imported, duplicates }) => [imported, duplicates]).sort()).toEqual([
    [0, 2],
    [2, 0],
  ]);
  const file = callsCsv(['2026-11-19 10:00:00', '501234567', 60, { id: '17' }]);
  expect(await importCalls(db, context, file)).toMatchObject({ imported: 0, duplicates: 1 });
  const stored = await db.call.findMany();
  expect(stored.map(({ sourceId, charge }) => [sourceId, charge]).sort()).toEqual([
    [CALL.id, 20],
    ['17', 20],
  ]);
  expect(await db.callImport.findFirst()).toMatchObject({ actor: 'Centrala (API)' });
});

test('a bad call is named by its place and costs no other; its neighbours meet the limits', async () => {
  const { db, post, send } = await api();
  const premium = [1, 2, 3, 4].map((id) => ({ ...CALL, id, to: '700912345', clir: true }));
  const bad = [{ id: 'a\nb' }, { start: 'soon' }, { seconds: -1 }, { to: 'nobody' }, { id: 'x'.repeat(70_000) }];
  const report = await post([...bad.map((flaw) => ({ ...CALL, ...flaw })), ...premium]);
  expect(report).toMatchObject({ rows: 9, imported: 4, rejected: 5 });
  expect(report.rejections.map(({ index, field }) => `${index} ${field}`)).toEqual([
    '0 id',
    '1 start',
    '2 seconds',
    '3 to',
    '4 id',
  ]);
  expect(await db.limitAlert.count()).toBe(1);
  const question = '/switch/authorize?from=583000001&to=700912345';
  expect(await send(question)).toEqual({ status: 200, allow: false, reason: 'premium_barred' });
  expect((await send(`${question}&format=text`)).text).toBe('deny premium_barred');
  expect((await send('/switch/blocklist')).blocks).toMatchObject([{ number: '583000001' }]);
  expect((await send('/switch/blocklist?format=csv')).text).toContain('583000001,U1,premium_barred,');
});

test('a malformed request is refused whole, with the place', async () => {
  const { db, post, send } = await api();
  const places = ({ status, error }) => [status, ...error.details.map(({ place }) => place)];
  expect(places(await post([CALL, { ...CALL, to: null }]))).toEqual([400, 'body.calls[1].to']);
  expect(places(await post(Array(5_001).fill(CALL)))).toEqual([400, 'body.calls']);
  expect(places(await send('/calls', { method: 'post', body: '{"calls":' }))).toEqual([400, 'body']);
  expect(places(await send('/switch/authorize?from=1&to=2&from=3'))).toEqual([400, 'query.from']);
  expect(places(await send('/subscribers?ref=%00&limit=501'))).toEqual([400, 'query.limit', 'query.ref']);
  expect(places(await send('/invoices?subscriber=1'))).toEqual([400, 'query']);
  expect((await send('/calls', { method: 'post', body: ' '.repeat(MAX_BODY_BYTES + 1) })).status).toBe(413);
  expect((await send('/calls', { method: 'post', body: '{}', type: 'text/csv' })).status).toBe(415);
  for (const address of ['/subscribers/4', '/subscribers/x/balance', '/invoices/99999999999', '/invoices/1/pdf']) {
    expect((await send(address)).status).toBe(404);
  }
  expect(await db.callImport.count()).toBe(0);
});

test('reads subscribers, balances and invoices, a page at a time', async () => {
  const { db, send } = await api();
  const [, { number, gross }] = await bill(db, '2026-11');
  const first = await send('/subscribers?limit=2');
  expect(first).toMatchObject({ data: [{ ref: 'A1' }, { ref: 'A2' }], next: 2 });
  expect(await send('/subscribers?limit=1&after=2')).toMatchObject({ data: [{ ref: 'A3' }], next: null });
  expect((await send('/subscribers?number=%2B48583000002')).data).toMatchObject([{ ref: 'A2' }]);
  expect(await send('/subscribers/2')).toMatchObject({ contracts: [{ ref: 'U2', numbers: ['583000002'] }] });

  const balance = { subscriber: 'A2', due: gross, overdue: gross, blocked: false };
  expect(await send('/subscribers/2/balance')).toMatchObject(balance);
  expect((await send('/balances?ref=A2')).data).toMatchObject([balance]);

  expect((await send('/invoices?subscriberId=2&month=2026-11')).data).toMatchObject([{ id: 2, number, unpaid: gross }]);
  expect((await send('/invoices?month=2026-10')).data).toEqual([]);
  expect(await send('/invoices/2')).toMatchObject({ number, gross });
  expect((await send('/invoices/2/pdf')).text).toMatch(/^%PDF/);
});
