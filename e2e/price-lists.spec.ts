import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { pdfText } from '../test/pdf';
import { CONTRACTS } from './steps/files';
import { chooseFile, expectFacts, expectTitle, fill, follow, openFromMenu, press, rows, section } from './steps/pages';
import { setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

test.use({ today: '2026-11-16' });

const NAME = 'Bursztyn <b>& "Syn"';

const CALLS = `id,start,from,to,seconds
1,2026-11-17 10:00:00,583000300,601234567,100
2,2026-11-17 11:00:00,583000300,601234567,50
3,2026-11-17 18:59:40,583000300,225550102,40
4,2026-11-18 12:00:00,583000300,004930123456,31
`;

const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

async function openForm(page: Page, link: string) {
  await follow(section(page, 'Edycja'), link);
  await expect(page.getByRole('button', { name: 'Zapisz', exact: true })).toBeEnabled();
}

async function save(page: Page) {
  await press(page, 'Zapisz');
  await expectTitle(page, `Projekt: ${NAME}`);
}

async function picture(page: Page, name: string) {
  const folder = process.env.IMPULS_SCREENSHOTS;
  if (folder) await page.screenshot({ path: path.join(folder, `price-lists-${name}.png`), fullPage: true });
}

test('a sixth tariff is written on the pages, sold and billed', async ({ page, impuls }, info) => {
  test.slow();
  const dialog = page.getByRole('dialog');
  await setUp(page, impuls.setupLink);
  await writeFile(info.outputPath('contracts.csv'), CONTRACTS.replace('10-31', '09-30').replace('10-31', '12-31'));
  await impuls.run(['import', 'contracts', info.outputPath('contracts.csv')]);

  await test.step('rules unlike those of the five', async () => {
    await openFromMenu(page, 'Cenniki');
    await press(page, 'Nowy cennik');
    await fill(dialog, { Nazwa: NAME, Operator: 'Telefonia Próbna' });
    await press(dialog, 'Załóż projekt');
    await expect(section(page, 'Błędy')).toContainText('co najmniej jeden plan');

    await openForm(page, 'Nazwa, okresy i zasady');
    await fill(page, { 'Okresy w miesiącach': '18', 'Jednostka (s)': '15', 'Jednostka pakietów (s)': '30' });
    await fill(page, { 'Dni w miesiącu': '28', 'Termin płatności (dni)': '21' });
    await group(page, 'Połączenia').getByLabel('Podstawa').selectOption('gross');
    await picture(page, 'rules');
    await save(page);
  });

  await test.step('a plan, whose error is shown at its field', async () => {
    await openForm(page, 'Nowy plan');
    await fill(page, { Nazwa: 'Bursztyn 2', Liczba: '2' });
    await page.getByLabel('komórkowe', { exact: true }).check();
    await fill(group(page, 'Opłata miesięczna 1'), { Netto: '60' });
    await fill(group(page, 'Opłata miesięczna 2'), { Netto: 'tanio' });
    await press(group(page, 'Aktywacja'), 'Dodaj wiersz');
    await fill(group(page, 'Aktywacja 1'), { Brutto: '30,75' });
    await press(page, 'Zapisz');
    await expect(group(page, 'Opłata miesięczna 2').getByLabel('Netto')).toHaveAccessibleDescription(/Zapisz kwotę/);
    await picture(page, 'plan');
    await fill(group(page, 'Opłata miesięczna 2'), { Netto: '42,00' });
    await save(page);
    await expect(section(page, 'Ulgi')).toContainText('324,00');
  });

  await test.step('bands and rates; a gap leads to its line of the text', async () => {
    for (const [Nazwa, from, until] of [
      ['Dzień', '7', '19'],
      ['Noc', '19:00', '06:00'],
    ]) {
      await openForm(page, 'Nowa pora dnia');
      await fill(page, { Nazwa, 'Od godziny': from, 'Do godziny': until });
      await save(page);
    }
    await openForm(page, 'Nowa stawka');
    await fill(page, { Nazwa: 'Komórki' });
    await page.getByLabel('Rodzaj na fakturze').selectOption('mobile');
    await page.getByLabel('komórkowe', { exact: true }).check();
    await fill(group(page, 'Cena 1'), { Brutto: '0,40' });
    await save(page);

    await openForm(page, 'Nowa stawka');
    await fill(page, { Nazwa: 'Stacjonarne' });
    await page.getByLabel('stacjonarne', { exact: true }).check();
    await press(page, 'Dodaj wiersz');
    for (const [row, band, Brutto] of [
      ['Cena 1', 'Dzień', '0,20'],
      ['Cena 2', 'Noc', '0,08'],
    ]) {
      await fill(group(page, row), { Brutto });
      await group(page, row).getByLabel(band).check();
    }
    await picture(page, 'rate');
    await save(page);
    await expect(rows(section(page, 'Błędy'))).toHaveText([/Stacjonarne.*brak ceny o 06:00/]);
    await picture(page, 'draft');

    await follow(section(page, 'Błędy'), /^wiersz/);
    const source = page.getByLabel('Plik cennika bez tabel stawek');
    await expect(source).toBeFocused();
    await picture(page, 'text');
    await source.fill((await source.inputValue()).replace('06:00', '07:00'));
    await press(page, 'Zapisz');
    await expect(section(page, 'Błędy')).toBeHidden();
  });

  await test.step('a deck, first with a destroyed prefix', async () => {
    const deck = 'Prefiks;Nazwa;Cena brutto;Taktowanie;Inicjacja\n+49;Niemcy;0,90;30/6;0,10\n';
    await follow(page, 'Tabele stawek');
    await chooseFile(page, 'Plik ze stawkami', 'Europa.csv', `${deck}4,86E+10;Coś;1;;\n`);
    await press(page, 'Sprawdź plik');
    await expect(rows(page.getByRole('table', { name: 'Odrzucone wiersze' }))).toHaveText([
      /^3Prefiks.*zapis wykładniczy/,
    ]);
    await expect(page.getByRole('button', { name: 'Dołącz', exact: true })).toBeDisabled();
    await picture(page, 'deck');
    const rejected = await section(page, 'Podgląd').getByRole('link').getAttribute('href');
    expect(await (await page.request.get(rejected!)).text()).toContain('Coś');
    await chooseFile(page, 'Plik ze stawkami', 'Europa.csv', deck);
    await press(page, 'Sprawdź plik');
    await press(page, 'Dołącz');
    await expect(rows(section(page, 'Tabele stawek'))).toHaveText([/^Europa/]);
  });

  await test.step('the draft prices a call across two bands, and is published', async () => {
    await follow(page, 'Wyceń połączenie');
    await fill(page, {
      'Wybrany numer': '22 555 01 02',
      'Data i godzina': '2026-11-17T18:59:40',
      'Czas lub liczba SMS': '40',
    });
    await press(page, 'Wyceń');
    await expect(rows(section(page, 'Cena'))).toHaveText([
      /Stacjonarne/,
      /2 × 15 s.*Dzień.*0,10/,
      /1 × 15 s.*Noc.*0,02/,
    ]);
    await picture(page, 'try');

    await follow(page, 'Różnice i publikacja');
    await press(page, 'Opublikuj');
    await expect(dialog).toContainText('z datą zawarcia 16.11.2026 lub późniejszą');
    await press(dialog, 'Opublikuj');
    await expectTitle(page, NAME);
    await follow(page, 'Ceny');
    await expect(section(page, 'Plany')).toContainText(/18 miesięcy42,00\szł51,66\szł/);
    const printed = await pdfText(await page.pdf());
    expect(printed).toMatch(/Cennik Bursztyn.*Tabela stawek: Europa.*Niemcy/s);
    expect(printed).not.toMatch(/Abonenci|Drukuj/);
  });

  await test.step('a contract is signed on it', async () => {
    await page.goto('/contracts/new');
    await follow(page, 'Jan Przykładny');
    await expect(page.getByRole('button', { name: 'Sprawdź przed zawarciem' })).toBeEnabled();
    await page.getByLabel('Plan', { exact: true }).selectOption({ label: 'Bursztyn 2' });
    await page.getByLabel('Okres umowy').selectOption({ label: '18 miesięcy' });
    await press(page, 'Dodaj numer');
    await fill(page, { Numer: '58 300 03 00' });
    await expectFacts(section(page, 'Wycena'), { 'Opłata miesięczna': '51,66 zł brutto' });
    await press(page, 'Sprawdź przed zawarciem');
    await press(page, 'Zawrzyj umowę');
    await expectTitle(page, 'Umowa U0003');
  });

  // Calls, gross: 100 s take the two minutes as 4 × 30 s; 50 s are 4 × 15 s at 0.40 a minute, 0.40; the call across
  // 19:00 is 0.05 + 0.05 + 0.02; 31 s to Germany are 36 s at 0.90 and the set-up, 0.64. That is 1.16, or 0.94 net.
  // Fees: activation 25.00, 15 days of November at 42.00 / 28, 22.50, and December 42.00. Net 90.44, VAT 20.80.
  await test.step('and billed', async () => {
    await writeFile(info.outputPath('calls.csv'), CALLS);
    await impuls.run(['import', 'calls', info.outputPath('calls.csv')], '2026-12-01');
    await impuls.run(['bill', '2026-12'], '2026-12-01');
    await page.goto('/invoices');
    const invoice = rows(page).filter({ hasText: 'Jan Przykładny' });
    await expect(invoice).toContainText('111,24 zł');
    await follow(invoice, /^FV/);
    for (const figure of ['22.12.2026', '22,50 zł', '0,94 zł', '90,44 zł', '20,80 zł']) {
      await expect(page.getByRole('main')).toContainText(figure);
    }
  });

  await test.step('its exported file prices the same calls, and can be published as a later version', async () => {
    const [file, exported] = [
      info.outputPath('tariff.yaml'),
      await impuls.run(['tariffs', 'export', 'bursztyn-b-syn']),
    ];
    await writeFile(file, exported.replace('2026-11-16', '2027-01-01'));
    const rated = await impuls.run(['rate', '--tariff', file, '--plan', 'bursztyn-2', info.outputPath('calls.csv')]);
    expect(rated).toMatch(/,0\.00,.*,0\.40,.*,0\.12,.*,0\.64,/s);
    expect(await impuls.run(['tariffs', 'publish', file])).toMatch(
      /after 2027-01-01\.\nContracts that stay on their versions: 1\./,
    );
    await openFromMenu(page, 'Cenniki');
    await expect(rows(page).filter({ hasText: NAME })).toHaveText([
      /01\.01\.2027.*Przyszła.*0$/,
      /16\.11\.2026.*W sprzedaży.*1$/,
    ]);
    await picture(page, 'list');
  });

  await test.step('a mend shows its effect on last month, and its contracts are moved to it', async () => {
    await follow(page, /Sekundowy/);
    await press(page, 'Popraw tę wersję');
    await press(dialog, 'Załóż projekt');
    await follow(section(page, 'Plany'), 'Plan Sekundowy');
    await expect(page.getByRole('button', { name: 'Zapisz', exact: true })).toBeEnabled();
    await fill(group(page, 'Opłata miesięczna 1'), { Netto: '5' });
    await press(page, 'Zapisz');
    await follow(page, 'Różnice i publikacja');
    await expect(section(page, 'Różnice wobec poprzedniej wersji')).toContainText(/było 6,00\szł.*jest 5,00\szł/);
    await press(page, 'Przelicz rachunki');
    await expectFacts(section(page, /^Wpływ na rachunki/), { 'Przeliczone umowy': '2', Różnica: '-1,00 zł netto' });
    await picture(page, 'review');
    await press(page, 'Opublikuj');
    await press(dialog, 'Opublikuj');
    await expect(section(page, 'Przenieś umowy na tę wersję')).toBeVisible();
    await picture(page, 'published');
    await press(page, 'Pokaż różnice');
    await expectTitle(page, /Poprawiony cennik/);
  });
});
