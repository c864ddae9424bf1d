import { addressOf, type EntryPoint, findEntryPoints } from '../test/entry-points';
import { builtAddresses, NO_SUCH_ID, serverAction, serverActions } from './access/build';
import { forEachOf, Visitor } from './access/visitor';
import { whoMay } from './access/who-may';
import { demoTest as test, expect } from './support/fixtures';

const ENTRY_POINTS = findEntryPoints();
const nameOf = ({ file, name }: EntryPoint) => `${file} ${name}`;

/** No schema takes it, so an action that admits its caller stops at the input, and changes nothing. */
const NONSENSE = 0;

let visitors: { role: string; visitor: Visitor }[];

test.beforeAll(async ({ demo }) => {
  const signedIn = demo.signIns.map(async (each) => ({ ...each, visitor: await Visitor.signedIn(demo.url, each) }));
  visitors = [...(await Promise.all(signedIn)), { role: 'signed out', visitor: new Visitor(demo.url) }];
  expect(visitors.map(({ role }) => role).join()).toBe(
    'administrator,agent,billing,read_only,subscriber,subscriber,signed out',
  );
});

type Try = (visitor: Visitor, expected: string) => Promise<string>;

/** Tries each as every visitor, and gives the answers that differ from `who-may.ts`. */
async function walk(kind: EntryPoint['kind'], targets: { name: string; attempt: Try }[]) {
  test.slow();
  expect(targets.length).toBeGreaterThan(0);
  const faults: string[] = [];
  await forEachOf(targets, async ({ name, attempt }) => {
    const allowed = whoMay(kind, name);
    if (!allowed) return void faults.push(`${name}: say in e2e/access/who-may.ts who may use it`);
    for (const { role, visitor } of visitors) {
      const denial = role === 'signed out' || kind === 'api' ? 'asked to sign in' : 'forbidden';
      const expected = allowed.includes(role) ? 'admitted' : denial;
      const outcome = await attempt(visitor, expected);
      if (outcome !== expected) faults.push(`${name} as ${role}: ${outcome}, not ${expected}`);
    }
  });
  return faults.sort();
}

function addressesOf(kind: EntryPoint['kind']) {
  return ENTRY_POINTS.filter((entry) => entry.kind === kind).map((entry) => {
    return { ...entry, method: entry.name, name: nameOf(entry), address: addressOf(entry, String(NO_SUCH_ID)) };
  });
}

/** The page's own verdict, with no layout to refuse in its place. */
async function outcomeOfClick(visitor: Visitor, address: string, file: string) {
  const layout = file.startsWith('(portal)/') ? '(portal)/portal' : file.split('/')[0];
  const { status, text } = await visitor.navigate(address, layout);
  if (text.includes('"#content"')) return 'answered by the layout';
  const [, target] = /NEXT_REDIRECT;\w+;([^;]*)/.exec(text) ?? [];
  if (target === (address === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(address)}`))
    return 'asked to sign in';
  if (text.includes('NEXT_HTTP_ERROR_FALLBACK;403') || (address === '/' && target === '/portal')) return 'forbidden';
  return status === 200 && !/"digest":"\d/.test(text) ? 'admitted' : `failed with ${status}`;
}

async function outcomeOfLoad(visitor: Visitor, address: string) {
  const { status, headers } = await visitor.ask(address);
  if (headers.get('Location')?.startsWith('/sign-in')) return 'asked to sign in';
  return status === 403 || (address === '/' && headers.get('Location') === '/portal')
    ? 'forbidden'
    : `loaded with ${status}`;
}

test('the build answers to nothing that the walk does not find in the source', () => {
  const files = ENTRY_POINTS.filter(({ kind }) => kind !== 'action').map(({ file }) => file.replace(/\.\w+$/, ''));
  expect(builtAddresses().sort()).toEqual([...new Set(files)].sort());
  const actions = ENTRY_POINTS.filter(({ kind }) => kind === 'action').map(nameOf);
  expect(
    serverActions()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(actions.sort());
});

test('every page admits only those who may see it', async () => {
  const pages = addressesOf('page').map(({ name, file, address }) => ({
    name,
    async attempt(visitor: Visitor, expected: string) {
      const outcome = await outcomeOfClick(visitor, address, file);
      return outcome === expected && expected !== 'admitted' ? outcomeOfLoad(visitor, address) : outcome;
    },
  }));
  expect(await walk('page', pages)).toEqual([]);
});

for (const kind of ['route', 'api'] as const) {
  test(`every ${kind === 'api' ? 'address of the API' : 'download'} admits only those who may use it`, async () => {
    const routes = addressesOf(kind).map(({ name, method, address }) => ({
      name,
      async attempt(visitor: Visitor) {
        const { status } = await visitor.ask(address, { method });
        const known = { 200: 'admitted', 404: 'admitted', 422: 'admitted', 401: 'asked to sign in', 403: 'forbidden' };
        return known[status] ?? `answered ${status}`;
      },
    }));
    expect(await walk(kind, routes)).toEqual([]);
  });
}

test('every server action admits only those who may call it', async () => {
  const actions = serverActions().map((action) => ({
    name: action.name,
    async attempt(visitor: Visitor) {
      const { errors, status } = await visitor.call(action, NONSENSE);
      if (!errors) return `not stopped by its schema (${status})`;
      if (errors[0].startsWith('You are not signed in.')) return 'asked to sign in';
      return errors[0] === 'Your role does not allow this.' ? 'forbidden' : 'admitted';
    },
  }));
  expect(await walk('action', actions)).toEqual([]);
});

test('a copy of the cookie is worth nothing after signing out', async ({ demo }) => {
  // This visitor never takes the cookie's removal.
  const visitor = await Visitor.signedIn(demo.url, demo.signIns[0]);
  expect((await visitor.ask('/account')).status).toBe(200);
  await visitor.call(serverAction('signOut'), {});
  expect((await visitor.ask('/account')).headers.get('Location')).toBe('/sign-in?next=%2Faccount');
  expect((await visitors[0].visitor.ask('/account')).status).toBe(200);
});

test('with no proxy declared, a forwarded address wins no more attempts', async ({ demo }) => {
  const answers = [];
  for (let client = 1; client <= 21; client++) {
    const forged = { 'X-Forwarded-For': `192.0.2.${client}`, 'X-Impuls-Client': `192.0.2.${client}` };
    const email = `nikt${client}@example.com`;
    answers.push((await new Visitor(demo.url).call(serverAction('askForLink'), { email }, forged)).errors?.[0]);
  }
  expect(answers).toEqual([...Array(20).fill(undefined), expect.stringContaining('Too many attempts.')]);
});

test('a wrong method is told what the address takes', async ({ demo }) => {
  const visitor = new Visitor(demo.url);
  const api = await visitor.ask('/api/v1/calls');
  expect([api.status, api.headers.get('Allow'), JSON.parse(api.text).error.code]).toEqual([
    405,
    'POST',
    'wrong-method',
  ]);
  const download = await visitor.ask('/invoices/1/pdf', { method: 'POST' });
  expect([download.status, download.headers.get('Allow')]).toEqual([405, 'GET, HEAD']);
  expect(download.text).toContain('This address does not take POST.');
});

test('every script of a page bears that answer’s own nonce', async ({ demo }) => {
  const nonces = new Set();
  for (const address of ['/sign-in', '/sign-in', '/no-such-page']) {
    const forged = { 'Content-Security-Policy': "script-src 'nonce-chosen'" };
    const { headers, text } = await new Visitor(demo.url).ask(address, { headers: forged });
    const [, nonce] = /script-src 'nonce-([\w+/=]{24})' 'strict-dynamic';/.exec(headers.get('Content-Security-Policy'));
    const scripts = text.match(/<script[^>]*>/g);
    expect(scripts.filter((script) => !script.includes(`nonce="${nonce}"`))).toEqual([]);
    expect([headers.get('X-Content-Type-Options'), headers.get('Strict-Transport-Security')]).toEqual([
      'nosniff',
      null,
    ]);
    nonces.add(nonce);
  }
  expect(nonces.size).toBe(3);
});
