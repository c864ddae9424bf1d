import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { pdfText } from '../test/pdf';
import { expectAccessible } from './steps/accessibility';
import { BAKERY, CONTRACTS } from './steps/files';
import {
  chooseFile,
  expectFacts,
  expectTitle,
  fill,
  follow,
  openFromMenu,
  openSetting,
  press,
  rows,
  section,
} from './steps/pages';
import { setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

const TRUNK_OWNER = 'Hurtownia Próbna';
const TRUNK = `A3,${TRUNK_OWNER},business,9997429252,ul. Składowa 9,80-001,Gdańsk,U3,siptrunk-biz,indefinite,2026-09-01,583000300,2026-10-31`;
const NEW_TRUNK =
  'A4,Nowa Firma,business,9997429252,ul. Nowa 1,80-001,Gdańsk,U4,siptrunk-biz,indefinite,2026-10-30,583000400,';

// The bakery calls for 0.06 net on every day of October but the 14th. The trunk's list has no rates abroad.
// Its second number will cost 2.00 a month.
const CALLS = [
  'id,start,from,to,seconds',
  ...Array.from({ length: 31 }, (_, index) => String(index + 1).padStart(2, '0'))
    .filter((day) => day !== '14')
    .map((day) => `d${day},2026-10-${day} 10:00:00,583000100,585550101,60`),
  'a,2026-10-05 11:00:00,583000777,585550101,600',
  'b,2026-10-06 11:00:00,583000888,585550101,60',
  'c,2026-10-07 11:00:00,583000300,+4930123456,120',
  'd,2026-10-08 11:00:00,583000300,+420212345678,90',
].join('\n');

async function importContracts(page: Page, csv: string) {
  await page.goto('/subscribers/import');
  await chooseFile(page, 'Plik z umowami', 'umowy.csv', csv);
  await press(page, 'Sprawdź plik');
  await press(page, 'Importuj');
  await expectTitle(page, 'Abonenci');
}

async function downloaded(page: Page, link: string | RegExp) {
  const downloading = page.waitForEvent('download');
  await follow(page, link);
  return readFile(await (await downloading).path());
}

test('billing staff close a month, and then correct an invoice', async ({ page, impuls }) => {
  const dialog = page.getByRole('dialog');
  const rowOf = (text: string) => rows(page).filter({ hasText: text });
  async function confirm(button: string) {
    await press(dialog, button);
    await expect(dialog).toBeHidden();
  }

  await setUp(page, impuls.setupLink);
  await importContracts(page, `${CONTRACTS}\n${TRUNK}`);
  await openFromMenu(page, 'Import połączeń');
  await chooseFile(page, 'Plik z połączeniami', 'polaczenia.csv', CALLS);
  await press(page, 'Importuj');
  await expectFacts(section(page, 'Wynik importu'), { 'Do wyjaśnienia': '4' });

  await test.step('the missing day stands out, and each parked call gets its cure', async () => {
    await openFromMenu(page, 'Zamknięcie miesiąca');
    await expect(section(page, '1. Zaimportowane połączenia')).toContainText('Dni bez żadnego rekordu: 14 paź.');
    await follow(page, /^4 połączenia nie mają ceny/);

    await press(rowOf('58 300 07 77'), 'Przydziel numer');
    await fill(dialog, { 'Numer umowy': 'U9' });
    await press(dialog, 'Pokaż podgląd');
    await expect(dialog.getByLabel('Numer umowy')).toHaveAccessibleDescription('Nie ma umowy U9.');
    await fill(dialog, { 'Numer umowy': 'U1' });
    await press(dialog, 'Pokaż podgląd');
    await expect(dialog).toContainText(`${BAKERY} przejmie 1 połączenie.`);
    await confirm('Przydziel numer');

    await press(rowOf('58 300 08 88'), 'Umórz');
    await fill(dialog, { Uzasadnienie: 'Numer testowy' });
    await confirm('Umórz');

    await press(rowOf('Czechy'), 'Wyceń ręcznie');
    await fill(dialog, { Cena: '0,40', Uzasadnienie: 'Uzgodniono' });
    await press(dialog, 'Pokaż podgląd');
    await expectFacts(dialog, { Razem: '0,60 zł netto' });
    await confirm('Zapisz wycenę');

    await press(rowOf('Niemcy'), 'Dodaj stawkę');
    await fill(dialog, { 'Cena brutto': '1,23', 'Źródło ceny': 'Załącznik 2' });
    await press(dialog, 'Pokaż różnice');
    await expectFacts(section(page, 'Różnice'), { Różnica: '2,00 zł' });
    await expect(rows(page)).toHaveText([/Hurtownia Próbna1 → 0/]);
    await press(page, 'Zastosuj');
    await expect(page.getByText('Zastosowano', { exact: true })).toBeVisible();
  });

  await test.step('one subscriber is held back from the run, and billed alone after it', async () => {
    await openFromMenu(page, 'Zamknięcie miesiąca');
    await expect(section(page, '2. Połączenia do wyjaśnienia')).toContainText('Gotowe');
    await press(page, 'Pokaż podgląd');
    await expectFacts(section(page, '3. Podgląd'), { 'Do wystawienia': '3', Netto: '318,00 zł' });
    await page.goto('/close/preview?month=2026-11');
    await expect(rowOf(TRUNK_OWNER)).toBeVisible();
    await expectAccessible(page);
    await page.goBack();
    await press(rowOf(TRUNK_OWNER), 'Wstrzymaj');
    await fill(dialog, { Powód: 'Sprawdzamy <stawkę>' });
    await confirm('Wstrzymaj');
    await expectFacts(section(page, '3. Podgląd'), { 'Do wystawienia': '2', Netto: '16,40 zł' });

    await press(page, 'Wystaw faktury');
    await confirm('Wystaw faktury');
    const issue = section(page, '4. Wystawienie');
    await expectFacts(issue, { Wystawiono: '2', Netto: '16,40 zł' });
    await expect(rows(issue)).toHaveText([/Sprawdzamy <stawkę>/]);
    await press(issue, 'Rozlicz osobno');
    await press(dialog, 'Pokaż podgląd');
    await expectFacts(dialog, { Netto: '301,60 zł' });
    await confirm('Wystaw');
    await expectFacts(issue, { Wystawiono: '3', Netto: '318,00 zł' });
    await expect(rows(issue)).toHaveCount(0);
  });

  await test.step('the documents are handed to the outbox', async () => {
    const send = section(page, '5. Wysyłka');
    await press(send, 'XML niewysłanych (ZIP)');
    await expect(send.getByRole('link', { name: 'FA3-2026-11.zip' })).toBeVisible();
    await press(send, 'Wyślij dokumenty');
    await confirm('Wyślij');
    await expectFacts(send, { 'Listy do nadania': '3' });
  });

  await test.step('a new activation waits with its deadline, until the daily steps are run', async () => {
    await importContracts(page, `${CONTRACTS.split('\n')[0]}\n${NEW_TRUNK}`);
    await openFromMenu(page, 'Zamknięcie miesiąca');
    const daily = section(page, 'Faktury za aktywację i czynności dzienne');
    await expect(rows(daily)).toHaveText([/^Nowa FirmaU406\.11\.2026 299,00/]);
    await press(daily, 'Wykonaj czynności dzienne teraz');
    await expect(daily).toContainText('Żadna aktywacja nie czeka');
    await expect(daily).toContainText('Faktury za aktywację: 1');
  });

  await test.step('the invoice has its itemised bill and its copy', async () => {
    await follow(page, 'Wystawione dokumenty');
    await follow(rowOf(TRUNK_OWNER), /^FV/);
    await expectTitle(page, 'Faktura FV/2026/11/0003');
    expect(await pdfText(await downloaded(page, /^Wykaz.*PDF$/))).toContain('Międzynarodowe 2:00 2,00 2,46');
    expect(String(await downloaded(page, /^Wykaz.*CSV$/))).toContain('Międzynarodowe,90,,0.60,0.74');
    expect(await pdfText(await downloaded(page, 'Duplikat'))).toMatch(/DUPLIKAT.*01\.11\.2026/);
  });

  await test.step('an amount is corrected, and then the whole invoice, which is issued anew', async () => {
    await follow(page, 'Skoryguj');
    const fee = page.getByRole('main').getByRole('textbox').first();
    await fee.fill('300');
    await fill(page, { 'Przyczyna korekty': 'Rabat za awarię' });
    await press(page, 'Pokaż podgląd');
    await expect(fee).toHaveAccessibleDescription(/Najwyżej 299,00/);
    await fee.fill('198');
    await press(page, 'Pokaż podgląd');
    await expect(section(page, 'Podgląd')).toBeFocused();
    await fee.fill('199');
    await expect(page.getByRole('button', { name: 'Wystaw korektę' })).toBeHidden();
    await press(page, 'Pokaż podgląd');
    await expectFacts(section(page, 'Podgląd'), { Brutto: '-123,00 zł' });
    await press(page, 'Wystaw korektę');
    await expectTitle(page, 'Korekta FK/2026/11/0001');
    expect(await pdfText(await downloaded(page, 'Pobierz PDF'))).toContain('było 299,00 zł, powinno być 199,00 zł');

    await follow(page, 'Kolejna korekta');
    await follow(page, 'Do zera');
    await page.getByLabel('Opłaty i połączenia z umów').selectOption('zostaną zafakturowane ponownie');
    await fill(page, { 'Przyczyna korekty': 'Błędny NIP' });
    await press(page, 'Pokaż podgląd');
    await press(page, 'Wystaw korektę');
    await expectTitle(page, 'Korekta FK/2026/11/0002');
    await expect(section(page, 'Dokument i jego korekty').locator('tfoot')).toHaveText(/^Po korektach(0,00\szł){3}$/);
    await press(page, 'Rozlicz osobno');
    await press(dialog, 'Pokaż podgląd');
    await expectFacts(dialog, { Netto: '201,60 zł' });
    await confirm('Wystaw');
  });

  await test.step('a one-off invoice takes its number from a new series', async () => {
    await openSetting(page, 'Numeracja dokumentów');
    await fill(page, { Faktura: 'FK/{yyyy}/{mm}/{nn}' });
    await press(page, 'Zapisz');
    await expect(page.getByLabel('Faktura', { exact: true })).toHaveAccessibleDescription(/mylić z FK/);
    await fill(page, { Faktura: 'T/{nn}/{yyyy}' });
    await press(page, 'Zapisz');
    await expect(page.getByText('Następny numer: T/01/2026')).toBeVisible();

    await openFromMenu(page, 'Faktury');
    await follow(page, 'Nowy dokument');
    await fill(page.getByRole('main'), { Abonent: 'Przykładny' });
    await press(page.getByRole('main'), 'Szukaj');
    await follow(page, /^Jan Przykładny/);
    await fill(page, { Nazwa: 'Kabel', Ilość: '2,5', Cena: '4' });
    await press(page, 'Dodaj pozycję');
    await press(page, 'Pokaż podgląd');
    await expectFacts(section(page, 'Podgląd'), { Brutto: '12,30 zł' });
    await press(page, 'Wystaw');
    await expectTitle(page, 'Faktura T/01/2026');
  });
});
