import { readFile, writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { MAIL_ACCOUNT, startMailServer } from '../test/mail-server';
import { pdfText } from '../test/pdf';
import { expectAccessible } from './steps/accessibility';
import { BAKERY, CONTRACTS } from './steps/files';
import { expectFacts, expectTitle, fill, follow, openFromMenu, openSetting, press, rows, section } from './steps/pages';
import { setUp, signInAs } from './steps/sign-in';
import { demoTest, expect, test } from './support/fixtures';

async function downloaded(page: Page, link: string | RegExp) {
  const [download] = await Promise.all([page.waitForEvent('download'), follow(page, link)]);
  return readFile(await download.path());
}

demoTest('the dashboard leads to its rows, waiting mail can be read, and the books add up', async ({ page, demo }) => {
  const faults: Error[] = [];
  page.on('pageerror', (error) => faults.push(error));
  await signInAs(page, demo, 'billing');

  await demoTest.step('each chart has its figures in a table', async () => {
    for (const name of ['Przychody', 'Ruch', 'Wiekowanie należności']) {
      await expect(page.getByRole('application', { name }).locator('.recharts-rectangle').first()).toBeVisible();
    }
    const revenue = section(page, 'Przychody');
    await revenue.getByText('Pokaż jako tabelę').click();
    await rows(revenue).first().getByRole('link').click();
    await expectTitle(page, 'Faktury');
    await openFromMenu(page, 'Pulpit');

    const age = rows(section(page, 'Wiekowanie należności')).first();
    const open = await age.getByRole('cell').last().innerText();
    await age.getByRole('link').click();
    await expect(page.locator('tfoot')).toContainText(open);
    await openFromMenu(page, 'Pulpit');
  });

  await demoTest.step('an e-mail waits with its invoice', async () => {
    await follow(section(page, 'Wymaga uwagi'), 'E-maile czekające na serwer poczty');
    await expect(section(page, 'Stan wysyłki')).toContainText('Nie ustawiono serwera poczty');
    await page.goto('/outbox?channel=email&search=Faktura+FV');
    await page
      .getByRole('link', { name: /^Faktura FV/ })
      .first()
      .click();
    await expect(section(page, 'Treść')).toContainText('w załączeniu przesyłamy fakturę');
    const number = (await page.getByRole('heading', { level: 1 }).innerText()).replace('Faktura ', '');
    expect(await pdfText(await downloaded(page, /^FV.*\.pdf$/))).toContain(number);
  });

  await demoTest.step('the accountant gets the JPK', async () => {
    await openFromMenu(page, 'Dla księgowości');
    const count = /\d+/.exec(await page.getByRole('link', { name: /Rejestr obejmuje/ }).innerText())![0];
    expect(String(await downloaded(page, 'Pobierz XML'))).toContain(`<LiczbaWierszySprzedazy>${count}<`);
    expect(String(await downloaded(page, 'Pobierz XLSX'))).toMatch(/^PK/);
  });

  await openFromMenu(page, 'Kontrola ksiąg');
  await press(page, 'Sprawdź teraz');
  await expect(section(page, 'Wynik')).toContainText('Wszystko się zgadza.');
  expect(faults).toEqual([]);
});

test('an invoice is printed and posted, then sent again through a new mail server', async ({ page, impuls }) => {
  await setUp(page, impuls.setupLink);
  const contracts = test.info().outputPath('umowy.csv');
  await writeFile(contracts, CONTRACTS);
  await impuls.run(['import', 'contracts', contracts]);
  await impuls.run(['bill', '2026-11']);

  await page.reload();
  await follow(section(page, 'Wymaga uwagi'), 'Dokumenty do wysłania');
  await press(page, 'Wyślij dokumenty');
  await press(page.getByRole('dialog'), 'Wyślij');
  await expectFacts(section(page, 'Stan wysyłki'), { 'Listy do nadania': '2' });
  await press(page, 'Wydrukuj listy');
  await press(page, 'Przygotuj PDF');
  const printed = await pdfText(await downloaded(page, 'Pobierz PDF'));
  for (const text of [BAKERY, 'FV/2026/11/0001', 'Jan Przykładny', 'FV/2026/11/0002']) expect(printed).toContain(text);
  await expectAccessible(page);
  await press(page, 'Oznacz jako nadane');
  await press(page, 'Potwierdzam nadanie');
  await expect(rows(page)).toHaveText([/Nadano/, /Nadano/]);

  const server = await startMailServer();
  try {
    await openSetting(page, 'Serwer poczty');
    await page.getByLabel('Szyfrowanie').selectOption('none');
    const { host, port, from } = server.settings;
    await fill(page, {
      Serwer: host,
      Port: String(port),
      Login: MAIL_ACCOUNT.user,
      Hasło: 'złe',
      'Adres nadawcy': from,
    });
    await press(page, 'Zapisz');
    await press(page, 'Wyślij wiadomość próbną');
    await expect(page.getByRole('main').getByRole('alert')).toContainText('odrzucił login lub hasło');
    await fill(page, { Hasło: MAIL_ACCOUNT.password });
    await Promise.all([
      page.waitForResponse((response) => response.request().method() === 'POST'),
      press(page, 'Zapisz'),
    ]);

    await page.goto('/invoices/1');
    await press(page, 'Wyślij ponownie');
    await page.getByLabel('Sposób wysyłki').selectOption('E-mail');
    await fill(page, { 'Adres e-mail': 'piekarnia@example.com' });
    await press(page.getByRole('dialog'), 'Wyślij');
    await expect(rows(section(page, 'Wysyłka'))).toHaveText([/piekarnia@example.com.*Wysłano/, /Nadano/]);
    expect(server.received).toMatchObject([
      { recipients: ['piekarnia@example.com'], subject: 'Faktura FV/2026/11/0001' },
    ]);
  } finally {
    await server.stop();
  }
});
