import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { LOCALE_COOKIE } from '../app/_i18n/choose-locale';
import { addressOf, findEntryPoints } from '../test/entry-points';
import { pdfText } from '../test/pdf';
import { expectAccessible } from './steps/accessibility';
import { BAKERY } from './steps/files';
import { expectTitle, fill, follow, openFromMenu, press, rows, section } from './steps/pages';
import { setUp, trySignIn } from './steps/sign-in';
import { demoTest, expect, test } from './support/fixtures';

const PHONE = { width: 375, height: 740 };
const SCREENSHOTS = process.env.IMPULS_SCREENSHOTS;
const PASSWORD = 'chleb żytni na zakwasie';
const MARKUP = '<i>Skąd "ta" opłata?</i>';

const FILES = {
  contracts: [
    'subscriber,name,kind,nip,street,postcode,city,email,contract,plan,term,start,numbers,billed_until',
    'A1,"Piekarnia ""Żuraw"" <b>& Syn</b>",business,9997429252,ul. Mączna 2,80-001,Gdańsk,piekarnia@example.com,U1,callex-cloud,24,2026-09-01,583000100,2026-10-31',
    'A2,Jan Przykładny,consumer,,ul. Cicha 5,81-001,Gdynia,,U2,sekundowy,indefinite,2026-09-01,583000200,2026-10-31',
  ],
  calls: [
    'id,start,from,to,seconds',
    '1,2026-10-05 10:00:00,583000100,601000111,125',
    '2,2026-10-06 10:00:00,583000200,601000999,60',
    '3,2026-11-03 10:00:00,583000100,223000222,600',
  ],
};

const PAGES = findEntryPoints()
  .filter(({ kind, file }) => kind === 'page' && file.startsWith('(portal)'))
  .map((entry) => addressOf(entry, '*'));

const templateOf = (url: string) => new URL(url).pathname.replace(/\/\d[^/]*|\/[\da-f-]{36}/g, '/*');

async function downloaded(page: Page, link: Locator) {
  const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
  return readFile(await download.path());
}

async function photograph(page: Page, device: string) {
  const name = `${device}${templateOf(page.url()).replace(/\W+/g, '-')}.png`;
  if (SCREENSHOTS) await page.screenshot({ path: path.join(SCREENSHOTS, name), fullPage: true });
}

async function expectFitsPhone(page: Page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, page.url()).toBeLessThanOrEqual(PHONE.width);
  expect.soft(await page.locator('body').innerText(), page.url()).not.toMatch(/undefined|NaN|\[object |portal\.\w/);
}

test.use({ today: '2026-11-05' });

test('an invited subscriber finds, understands and downloads the bill on a phone, and asks for things', async ({
  page: desk,
  browser,
  impuls,
}) => {
  test.slow();
  await setUp(desk, impuls.setupLink);
  for (const [kind, lines] of Object.entries(FILES)) {
    const file = test.info().outputPath(`${kind}.csv`);
    await writeFile(file, lines.join('\n'));
    await impuls.run(['import', kind, file]);
  }
  await impuls.run(['bill', '2026-11'], '2026-11-01');
  await desk.goto('/subscribers/1');
  await press(desk, 'Zaproś do portalu');
  await press(desk.getByRole('dialog'), 'Zaproś');
  const link = await desk.getByText(/\/invitation\//).innerText();

  const phone = await browser.newContext({
    ...{ viewport: PHONE, isMobile: true, hasTouch: true, locale: 'pl-PL', baseURL: impuls.url },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await phone.newPage();
  const dialog = page.getByRole('dialog');
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(`${page.url()}: ${error.message}`));
  const seen = new Map<string, string>();
  const open = (name: string | RegExp) => page.getByRole('main').getByRole('link', { name }).first().click();
  const menu = (name: string) => follow(page.getByRole('navigation', { name: 'Menu główne' }), name);
  async function arrive(title: string | RegExp, landmark?: string) {
    await expectTitle(page, title);
    if (landmark) await expect(section(page, landmark)).toBeVisible();
    const template = templateOf(page.url());
    if (seen.has(template)) return;
    seen.set(template, page.url());
    await photograph(page, 'phone');
    await expectFitsPhone(page);
    await expectAccessible(page);
  }

  await test.step('the bill', async () => {
    await page.goto(new URL(link).pathname);
    await fill(page, { 'Nowe hasło': PASSWORD, 'Powtórz hasło': PASSWORD });
    await press(page, 'Zapisz hasło');
    await arrive('Dzień dobry');
    await expect(page.getByRole('main')).toContainText(BAKERY);
    const { due } = JSON.parse(await impuls.run(['balance', 'A1', '--json']));
    const owed = section(page, 'Do zapłaty');
    await expect(owed).toContainText(`${due.replace('.', ',')} zł`);
    await expect(owed).toContainText('Termin płatności: 15.11.2026');
    await expect(owed.getByRole('img', { name: /Kod QR/ })).toBeVisible();
    for (const [what, value] of [
      ['Numer konta', '08999000000000000000000001'],
      ['Tytuł przelewu', 'FV/2026/11/0001'],
    ]) {
      await press(page, `Kopiuj: ${what}`);
      await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(value);
    }

    await menu('Rachunki');
    await arrive('Rachunki i wpłaty');
    await open(/Faktura z 01.11.2026/);
    await arrive('Faktura FV/2026/11/0001');
    await expect(section(page, 'Za co płacisz')).toContainText('Rozmowy i SMS-y');
    const invoice = await pdfText(await downloaded(page, page.getByRole('link', { name: 'Pobierz PDF' })));
    for (const text of [BAKERY, 'FV/2026/11/0001', due.replace('.', ',')]) expect(invoice).toContain(text);
  });

  await test.step('the calls', async () => {
    await open('Zobacz płatne połączenia');
    await arrive('Połączenia', 'Lista połączeń');
    await expect(page.getByLabel('Tylko płatne')).toBeChecked();
    await expect(section(page, 'Lista połączeń').getByRole('listitem')).toHaveText([/601 000 111/]);
    await open(/601 000 111/);
    await arrive(/Rozmowa z 601\s000\s111/);
    await expect(section(page, 'Skąd ta cena?')).toContainText(/według cennika.*za minutę0,23\szłRazem0,23\szł/);
    await menu('Połączenia');
    await arrive('Połączenia', 'Miesiąc po miesiącu');
    await open('Wykaz do pobrania');
    await arrive('Połączenia', 'Wykaz połączeń');
    const itemised = (format: string) =>
      downloaded(page, page.getByRole('link', { name: `${format}: październik 2026` }));
    expect((await itemised('CSV')).toString().match(/601000\d+/g)).toEqual(['601000111']);
    expect(await pdfText(await itemised('PDF'))).toContain('601 000 111');
    await press(page, 'Pokaż cenę');
    await expect(section(page, 'Podgląd')).toHaveText('Za ten wydruk nic nie zapłacisz.');
  });

  await test.step('the contract', async () => {
    await menu('Usługi');
    await arrive('Twoje usługi');
    await open(/Umowa U1/);
    await arrive(/Call-eX/, 'Ile kosztuje rezygnacja dziś?');
    await open(/Znajdź tańszy plan/);
    await arrive('Znajdź tańszy plan');
    await open(/Umowa U1/);
    await open(/Limit i blokada/);
    await arrive('Limit i blokada numerów premium');
    await page.getByLabel('Zablokuj wszystkie numery premium').check();
    await press(page, 'Zapisz');
    await expect(page.getByText('Zapisano zmiany.')).toBeVisible();
    await open(/Umowa U1/);
    await open(/Dokup pakiet/);
    await arrive('Dokup pakiet');
    await press(page.getByRole('listitem').filter({ hasText: 'Pakiet 1000 minut w Polsce' }), 'Wybierz');
    await press(dialog, 'Pokaż, ile zapłacę');
    await expect(section(page, 'Podgląd')).toContainText('86,10 zł');
    await press(dialog, 'Zamawiam z obowiązkiem zapłaty');
    await expect(section(page, 'Umowa')).toContainText('Pakiet 1000 minut w Polsce');
    await press(page, 'Zamów nazwę nadawcy');
    await fill(dialog, { Nazwa: 'Zuraw' });
    await press(dialog, 'Pokaż cenę');
    await expect(section(page, 'Podgląd')).toContainText('60,27 zł');
    await press(dialog, 'Zamawiam z obowiązkiem zapłaty');
    await arrive('Pomoc');
  });

  await test.step('a complaint, and the details', async () => {
    await open('Złóż reklamację');
    await arrive('Złóż reklamację');
    await fill(page, { 'Co się stało?': MARKUP });
    await press(page, 'Wyślij reklamację');
    await arrive('Reklamacja R/2026/0001');
    await expect(page.getByRole('main')).toContainText(MARKUP);
    await expect(page.getByRole('main')).toContainText('Odpowiemy najpóźniej 05.12.2026');
    await follow(page, 'Konto');
    await arrive('Twoje konto');
    await page.getByLabel('Chcę dostawać faktury e-mailem').check();
    await press(page, 'Zapisz');
    await expect(page.getByText('Zgoda z 05.11.2026')).toBeVisible();
  });

  await test.step('an agent decides, and the subscriber sees it', async () => {
    await desk.goto('/');
    await follow(section(desk, 'Wymaga uwagi'), 'Zgłoszenia z portalu do załatwienia');
    await expect(rows(desk)).toHaveText([/Nazwa nadawcy SMS „Zuraw”/]);
    await press(desk, 'Zrealizuj');
    await fill(desk, { 'Odpowiedź dla abonenta': 'Nazwa już działa.' });
    await press(desk, 'Pokaż podgląd');
    await press(desk, 'Zamknij jako zrealizowane');
    await expect(desk.getByText('Nie ma zgłoszeń.')).toBeVisible();
    await openFromMenu(desk, 'Reklamacje');
    await expect(rows(desk)).toHaveText([/R\/2026\/0001/]);
    await menu('Pomoc');
    await expect(section(page, 'Twoje zgłoszenia')).toContainText(/Załatwione.*Nazwa już działa\./);
  });

  await test.step('a block is explained, without the agent’s note', async () => {
    await desk.goto('/contracts/1');
    await press(desk, 'Zawieś lub zablokuj');
    await desk.getByRole('dialog').getByLabel('Rodzaj', { exact: true }).selectOption('outgoing_blocked');
    await fill(desk.getByRole('dialog'), { Uwagi: 'Tylko dla biura' });
    await press(desk, 'Pokaż podgląd');
    await press(desk.getByRole('dialog'), 'Zastosuj');
    await expect(desk.getByRole('dialog')).toBeHidden();
    await menu('Start');
    await expect(page.getByRole('main').getByRole('alert')).toContainText('Połączenia wychodzące są zablokowane');
    expect(await page.content()).not.toContain('Tylko dla biura');
    await photograph(page, 'blocked');
    await expectAccessible(page);
    await press(page, 'Poproś o odblokowanie');
    await fill(dialog, { Wiadomość: 'Wracamy po remoncie.' });
    await press(dialog, 'Wyślij');
    await expectTitle(page, 'Pomoc');
    await expect(section(page, 'Twoje zgłoszenia')).toContainText(/Zdjęcie blokady.*Czeka/);
  });

  expect([...seen.keys()].sort()).toEqual(PAGES.toSorted());
  expect((await desk.request.get('/invoices/2')).status()).toBe(200);
  for (const address of [
    '/portal/bills/2',
    '/portal/bills/2/pdf',
    '/portal/contracts/2',
    '/portal/contracts/2/packs',
  ]) {
    expect((await phone.request.get(address)).status(), address).toBe(404);
  }
  await phone.addCookies([{ name: LOCALE_COOKIE, value: 'en', url: impuls.url }]);
  for (const address of seen.values()) {
    await page.goto(address);
    await expect(page.getByRole('link', { name: 'Services', exact: true })).toBeVisible();
    await expectFitsPhone(page);
    if (!SCREENSHOTS) continue;
    await page.setViewportSize({ width: 1280, height: 800 });
    await photograph(page, 'desk');
    await page.setViewportSize(PHONE);
  }
  expect(faults).toEqual([]);
  expect(impuls.output.stderr).not.toMatch(/MISSING_MESSAGE|FORMATTING_ERROR|"level":(50|"error")/);
  await phone.close();
});

demoTest('the demo’s consumer is behind with a bill, and can read the notice', async ({ page, demo }) => {
  await page.setViewportSize(PHONE);
  await page.goto('/sign-in');
  await trySignIn(
    page,
    demo.signIns.findLast(({ role }) => role === 'subscriber')!,
  );
  await expect(section(page, 'Do zapłaty')).toContainText(/Termin płatności minął.*Wysłaliśmy wezwanie/);
  await expect(section(page, 'Twoje zgłoszenia')).toContainText('Zmiana danych na fakturach');
  await expectFitsPhone(page);
  await expectAccessible(page);
  await page.goto('/portal/bills?view=notices');
  expect(await pdfText(await downloaded(page, page.getByRole('link', { name: /^PDF/ })))).toContain(
    'Wezwanie do zapłaty',
  );
});
