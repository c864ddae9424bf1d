import { createHmac, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, type Page, test as base } from '@playwright/test';
import { expectTitle, fill, press } from '../../e2e/steps/pages';
import { OWNER, SETUP_FORM, trySignIn } from '../../e2e/steps/sign-in';
import { browserOptions } from '../../e2e/support/browser';
import { ROOT } from '../../scripts/root';
import { pdfText } from '../pdf';
import { type Operator, operatorOf, pack, run } from './installation';

const TODAY = '2026-11-01';
const INVOICES = 'export invoices --month 2026-11 --format json';
const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline'];

const test = base.extend<{ folder: string }>({
  launchOptions: [async ({}, use) => use(await browserOptions()), { scope: 'worker' }],
  folder: async ({}, use) => {
    const folder = fs.mkdtempSync(path.join(tmpdir(), 'impuls-install-'));
    fs.chmodSync(folder, 0o755);
    await use(folder);
    run(folder, 'chmod', '-R', 'u+w', '.');
    fs.rmSync(folder, { recursive: true });
  },
});

async function billsAndPrints({ impuls, home }: Operator) {
  for (const command of ['init seller.json', 'import contracts contracts.csv', 'import calls calls-2026-10.csv']) {
    await impuls(TODAY, command);
  }
  await impuls(TODAY, 'bill 2026-11');
  const invoices = JSON.parse(await impuls(TODAY, INVOICES));
  const [subscriber, net] = fs.readFileSync(path.join(home, 'expected-net.csv'), 'utf8').split('\n')[1].split(',');
  expect(invoices).toContainEqual(expect.objectContaining({ subscriber, net }));

  await impuls(TODAY, 'export invoices --month 2026-11 --format pdf --out pdf');
  const printed = fs.readdirSync(path.join(home, 'pdf')).sort();
  expect(printed).toHaveLength(invoices.length);
  expect(await pdfText(fs.readFileSync(path.join(home, 'pdf', printed[0])))).toContain(invoices[0].number);
}

async function downloadsAnInvoice(page: Page, origin: string) {
  await expectTitle(page, 'Pulpit');
  const response = await page.request.get(`${origin}/invoices/1/pdf`);
  expect(await pdfText(await response.body())).toContain('Sprzedawca');
}

async function serves({ whileServing }: Operator, page: Page) {
  await whileServing('serve', TODAY, async (origin, greeting) => {
    await page.goto(/one-time link:\s+(\S+)/.exec(greeting)![1]);
    await fill(page, SETUP_FORM);
    await press(page, 'Zapisz i rozpocznij');
    await downloadsAnInvoice(page, origin);
    await page.context().clearCookies();
  });
  await whileServing('demo', '2026-12-20', async (origin, greeting) => {
    const [, email, password] = /administrator +(\S+) +(\S+)/.exec(greeting)!;
    await page.goto(`${origin}/sign-in`);
    await trySignIn(page, { ...OWNER, email, password });
    await downloadsAnInvoice(page, origin);
  });
}

/** The same package under the next version number, with one more migration. */
function packNextVersion(tarball: string, folder: string): string {
  run(folder, 'tar', '-xzf', tarball);
  const source = path.join(folder, 'package');
  const migration = path.join(source, 'prisma/migrations/99990101000000_next');
  run(source, 'npm', 'pkg', 'set', 'version=99.0.0');
  fs.mkdirSync(migration);
  fs.writeFileSync(path.join(migration, 'migration.sql'), 'ALTER TABLE "Subscriber" ADD COLUMN "next" text;');
  return pack(source, folder);
}

test('from the tarball: into a project, without scripts, read-only, as another user, and upgraded', async ({
  folder,
  page,
}) => {
  const tarball = pack(ROOT, folder);
  const packed = run(folder, 'tar', '-tzf', tarball).split('\n');
  expect(
    packed.filter((name) => /\.(test|spec|proof)\.|^package\/(test|e2e|dist|\.next)|\/generated\//.test(name)),
  ).toEqual([]);
  // Next finds files such as proxy.ts by their place alone, and would build without them.
  const atRoot = fs.readdirSync(ROOT).filter((name) => /(?<!\.config|\.d)\.ts$/.test(name));
  expect(packed).toEqual(expect.arrayContaining(atRoot.map((name) => `package/${name}`)));

  const project = path.join(folder, 'project');
  const install = (file: string) => {
    run(project, 'chmod', '-R', 'u+w', '.');
    run(project, 'npm', 'install', '--ignore-scripts', ...QUIETLY, file);
    run(project, 'chmod', '-R', 'a-w', '.');
  };
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, 'package.json'), '{}');
  install(tarball);
  // Its install script downloads from outside the registry.
  expect(fs.readFileSync(path.join(project, 'package-lock.json'), 'utf8')).not.toContain(
    'node_modules/@prisma/engines"',
  );

  const operator = operatorOf(path.join(project, 'node_modules/.bin/impuls'), path.join(folder, 'home'), {
    asAnotherUser: true,
  });
  await billsAndPrints(operator);
  await serves(operator, page);

  const invoices = await operator.impuls(TODAY, INVOICES);
  install(packNextVersion(tarball, folder));
  expect(await operator.impuls(TODAY, '--version')).toBe('99.0.0\n');
  expect(await operator.impuls(TODAY, INVOICES)).toBe(invoices);
  await operator.impuls(TODAY, 'check');
  expect(fs.readdirSync(path.join(operator.home, '.local/share/impuls/backups'))).toEqual([
    'before-99990101000000_next.impuls',
  ]);
});

test('from a git URL: globally, with install scripts, in a private folder', async ({ folder, page }) => {
  fs.chmodSync(folder, 0o700);
  const prefix = path.join(folder, 'prefix');
  run(
    folder,
    'npm',
    'install',
    '--global',
    '--prefix',
    prefix,
    '--ignore-scripts=false',
    ...QUIETLY,
    `git+file://${ROOT}`,
  );
  const installed = () =>
    run(prefix, 'find', 'lib/node_modules/impuls', '-mindepth', '1', '-name', 'node_modules', '-prune', '-o', '-print');
  const before = installed();
  const secret = randomBytes(32).toString('hex');

  const operator = operatorOf(path.join(prefix, 'bin/impuls'), path.join(folder, 'home'), { secret });
  await billsAndPrints(operator);
  await serves(operator, page);
  expect(installed()).toBe(before);

  // Another machine with this secret arrives at the same key.
  const manifest = run(operator.home, 'find', '.cache', '-path', '*/server/server-reference-manifest.json').trim();
  const { encryptionKey } = JSON.parse(fs.readFileSync(path.join(operator.home, manifest), 'utf8'));
  expect(encryptionKey).toBe(createHmac('sha256', secret).update('server actions').digest('base64'));
});
