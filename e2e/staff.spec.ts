import type { Page } from '@playwright/test';
import { TOTP } from 'otpauth';
import { MAIL_ACCOUNT, startMailServer } from '../test/mail-server';
import { serverAction } from './access/build';
import { startHttpsProxy } from './access/https-proxy';
import { expectAccessible } from './steps/accessibility';
import { watchForFaults } from './steps/faults';
import { expectTitle, fill, follow, openSetting, press, rows, section } from './steps/pages';
import { saveScreenshot } from './steps/screenshot';
import { choosePassword, OWNER, setUp, trySignIn } from './steps/sign-in';
import { expect, test as plainTest } from './support/fixtures';
import { startImpuls } from './support/server';

const ROZA = { email: 'roza@example.com', password: 'pierwsze hasło Róży' };

const test = plainTest.extend<{
  httpsProxy: Awaited<ReturnType<typeof startHttpsProxy>>;
  mail: Awaited<ReturnType<typeof startMailServer>>;
}>({
  ignoreHTTPSErrors: true,
  async httpsProxy({}, use) {
    const proxy = await startHttpsProxy();
    await use(proxy);
    proxy.stop();
  },
  async mail({}, use) {
    const mail = await startMailServer();
    await use(mail);
    await mail.stop();
  },
  async impuls({ httpsProxy: proxy, today }, use) {
    const impuls = await startImpuls('serve', today, { IMPULS_URL: proxy.url, IMPULS_PROXIES: '1' });
    proxy.upstream = impuls.url;
    await use({ ...impuls, url: proxy.url, setupLink: /one-time link:\s+(\S+)/.exec(impuls.output.stdout)[1] });
    await impuls.stop();
  },
});

async function inspect(page: Page, name: string) {
  await expect(page.getByRole('button', { name: 'English' })).toBeEnabled();
  await saveScreenshot(page, `access-${name}`);
  await expectAccessible(page);
}

test('behind an HTTPS proxy, staff are invited, secured, reset, disabled and recovered', async ({
  page,
  browser,
  impuls,
  httpsProxy: proxy,
  mail,
}) => {
  test.slow();
  const roza = await browser.newPage();
  const faults = [await watchForFaults(page), await watchForFaults(roza)];
  const dialog = page.getByRole('dialog');
  const links: string[] = [];
  async function nextMailedLink() {
    await expect.poll(() => mail.received.length).toBe(links.length + 1);
    links.push(/https:\S+/.exec(mail.received.at(-1).text)[0]);
    return links.at(-1);
  }
  function call(action: string, input: object, headers = {}) {
    const { id, address } = serverAction(action);
    const all = { 'Next-Action': id, Origin: proxy.url, ...headers };
    return page.request.post(address, { headers: all, data: JSON.stringify([input]) });
  }

  await test.step('cookies are secure, and browsers are told to keep to HTTPS', async () => {
    const response = await page.goto(impuls.setupLink);
    expect(response.headers()['strict-transport-security']).toBe('max-age=31536000');
    await inspect(page, 'setup');
    await setUp(page, impuls.setupLink);
    expect(page.url()).toBe(`${proxy.url}/`);
    const cookies = await page.context().cookies();
    expect(cookies.map(({ name }) => name)).toContain('__Secure-authjs.session-token');
    for (const cookie of cookies) expect(cookie).toMatchObject({ secure: true, httpOnly: true, sameSite: 'Lax' });
    const { port, ...server } = mail.settings;
    expect(await (await call('saveMailServer', { ...server, ...MAIL_ACCOUNT, port: String(port) })).text()).toContain(
      '"ok":true',
    );
  });

  await test.step('an invitation comes by e-mail, and works once', async () => {
    await openSetting(page, 'Pracownicy');
    await press(page, 'Zaproś pracownika');
    await fill(dialog, { 'Imię i nazwisko': 'Róża <b>Wzorcowa</b>', 'Adres e-mail': ROZA.email });
    await dialog.getByLabel('Rola').selectOption('Rozliczenia');
    await press(dialog, 'Zaproś');
    await expect(rows(page).last()).toContainText(/Róża <b>Wzorcowa<\/b>.*Rozliczenia.*Zaproszono/);
    const link = await nextMailedLink();
    await roza.goto(link);
    await inspect(roza, 'invitation');
    await choosePassword(roza, link, ROZA.password);
    await expectTitle(roza, 'Pulpit');
    await roza.goto(link);
    await expectTitle(roza, 'Ten link już nie działa');
    await inspect(roza, 'dead-link');
  });

  const { secret, codes } = await test.step('she turns on two-step sign-in', async () => {
    await roza.goto('/account');
    const panel = section(roza, 'Weryfikacja dwuetapowa');
    await press(panel, 'Włącz');
    await fill(roza, { 'Obecne hasło': ROZA.password });
    await press(roza, 'Potwierdź');
    const secret = await panel.locator('code').innerText();
    await inspect(roza, 'enrolment');
    await fill(panel, { Kod: new TOTP({ secret }).generate() });
    await press(panel, 'Potwierdź');
    await expect(panel).toContainText('Niewykorzystane kody zapasowe: 10');
    const codes = (await panel.locator('code').innerText()).split('\n');
    await inspect(roza, 'recovery-codes');
    await press(roza, 'Wyloguj się');
    await expectTitle(roza, 'Logowanie');
    return { secret, codes };
  });

  await test.step('the password opens nothing without a code, and the code leads to the page she asked for', async () => {
    await roza.goto('/invoices?search=FV');
    await inspect(roza, 'sign-in');
    await trySignIn(roza, ROZA);
    await expectTitle(roza, 'Weryfikacja dwuetapowa');
    await inspect(roza, 'code');
    expect((await roza.request.get('/limits/blocklist')).status()).toBe(401);
    await fill(roza, { Kod: new TOTP({ secret }).generate({ timestamp: Date.now() + 30_000 }) });
    await press(roza, 'Zaloguj się');
    await expect(roza).toHaveURL(`${proxy.url}/invoices?search=FV`);
    await press(roza, 'Wyloguj się');
  });

  await test.step('she resets a forgotten password, and gets in with a recovery code', async () => {
    await follow(roza, 'Nie pamiętam hasła');
    await expectTitle(roza, 'Nowe hasło');
    await inspect(roza, 'reset');
    await fill(roza, { 'Adres e-mail': ROZA.email });
    await press(roza, 'Wyślij link');
    await expect(roza.getByText('Jeśli ten adres ma konto')).toBeVisible();
    const link = await nextMailedLink();
    await roza.goto(link);
    await inspect(roza, 'new-password');
    await choosePassword(roza, link, 'drugie hasło Róży');
    await fill(roza, { Kod: codes[0] });
    await press(roza, 'Zaloguj się');
    await expectTitle(roza, 'Pulpit');
  });

  await test.step('disabling signs her out at once, and the last administrator cannot be disabled', async () => {
    await page.reload();
    await inspect(page, 'staff');
    await press(page, 'Zablokuj: Róża <b>Wzorcowa</b>');
    await press(dialog, 'Zablokuj');
    await expect(dialog).toBeHidden();
    await follow(roza, 'Abonenci');
    await expectTitle(roza, 'Logowanie');
    await press(page, 'Zablokuj: Ola Próbna');
    await press(dialog, 'Zablokuj');
    await expect(dialog).toContainText('To jedyny administrator');
    await press(dialog, 'Anuluj');
  });

  await test.step('a link to hand over is shown once', async () => {
    await press(page, 'Nowy link: Ola Próbna');
    await dialog.getByLabel('Sposób przekazania').selectOption('Pokaż link do przekazania');
    await press(dialog, 'Zaproś');
    await expect(page.getByRole('dialog', { name: 'Link do przekazania' })).toContainText(`${proxy.url}/invitation/`);
    await saveScreenshot(page, 'access-handed-link');
  });

  await test.step('links ignore the host that a request names, and attempts are counted by the proxy’s word', async () => {
    await call('askForLink', { email: OWNER.email }, { 'X-Forwarded-Host': 'other.example' });
    expect(await nextMailedLink()).toContain(`${proxy.url}/reset/`);
    const isLimited = async (n: number) => {
      const answer = await call(
        'askForLink',
        { email: `nikt${n}@example.com` },
        { 'X-Forwarded-For': `198.51.100.${n}` },
      );
      return /Zbyt wiele prób|Too many attempts/.test(await answer.text());
    };
    proxy.client = '192.0.2.11';
    for (let n = 1; n <= 21; n++) expect(await isLimited(n), `request ${n}`).toBe(n === 21);
    proxy.client = '192.0.2.12';
    expect(await isLimited(22)).toBe(false);
  });

  await test.step('the command recovers an administrator', async () => {
    links.push((await impuls.run(['recover-admin', ROZA.email])).trim());
    await choosePassword(roza, links.at(-1), 'trzecie hasło Róży');
    await openSetting(roza, 'Pracownicy');
  });

  expect(faults.flat()).toEqual([]);
  expect(impuls.output.stderr).not.toMatch(/"level":(50|"error")|failed to/);
  for (const link of links) expect(impuls.output.stderr).not.toContain(link.split('/').at(-1));

  await test.step('another site cannot run an action, whatever host it claims', async () => {
    const foreign = { Origin: 'https://other.example', 'X-Forwarded-Host': 'other.example' };
    expect((await call('signOut', {}, foreign)).ok()).toBe(false);
    expect((await page.request.get('/limits/blocklist')).status()).toBe(200);
  });
  await roza.close();
});
