import { readFile } from 'node:fs/promises';
import { unzipSync } from 'fflate';
import { pdfText } from '../test/pdf';
import { asteriskRow, BAKERY, CONTRACTS } from './steps/files';
import { chooseFile, expectFacts, expectTitle, fill, follow, openFromMenu, press, rows, section } from './steps/pages';
import { SETUP_FORM, setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

// Plan Sekundowy costs 6.00 a month and 0.06 a minute to fixed numbers, net, by the second.
const LOCAL_CALL = asteriskRow('2026-10-06T08:00:00Z', '583000100', '585550101', 600);
const MASTER_CSV = [
  LOCAL_CALL,
  asteriskRow('2026-10-07T09:30:00Z', '583000100', '225550102', 125),
  asteriskRow('2026-10-08T10:00:00Z', '583000999', '225550102', 60),
  asteriskRow('2026-10-09T11:00:00Z', '101', '102', 30),
  LOCAL_CALL,
  asteriskRow('2026-10-12T12:00:00Z', '583000100', '585550101', 77).replace(',77,', ',sporo,'),
  '',
].join('\n');

test('an owner goes from the set-up link to the first invoice', async ({ page, impuls }) => {
  const outside: string[] = [];
  const faults: Error[] = [];
  page.on('request', (request) => request.url().startsWith(impuls.url) || outside.push(request.url()));
  page.on('pageerror', (error) => faults.push(error));

  await test.step('set-up keeps what was typed, and its link works once', async () => {
    const script = page.waitForRequest(/\.js$/);
    await page.goto(impuls.setupLink);
    expect(await (await script).headerValue('Referer')).toBe(`${impuls.url}/`);
    await fill(page, { ...SETUP_FORM, NIP: '9996792017' });
    await press(page, 'Zapisz i rozpocznij');
    await expect(page.getByLabel('NIP')).toHaveAccessibleDescription(/nie jest poprawnym numerem NIP/);
    await expect(page.getByLabel('NIP')).toBeFocused();
    await fill(page, { NIP: SETUP_FORM.NIP });
    await press(page, 'Zapisz i rozpocznij');
    await expect(section(page, 'Pierwsze kroki')).toContainText('Sprzedawca Gotowe');
    await expect(page.getByText('program przyjmuje, że dziś jest 01.11.2026')).toBeVisible();

    await page.goto(impuls.setupLink);
    await expectTitle(page, 'Ten link już nie działa');
    await page.goto('/');
  });

  await test.step('a contracts file is refused with every error, then imported', async () => {
    await follow(page, 'Importuj umowy');
    const faulty = CONTRACTS.replace('80-001', '80-01').replace('U2,sekundowy', 'U2,minutowy');
    await chooseFile(page, 'Plik z umowami', 'umowy.csv', faulty);
    await press(page, 'Sprawdź plik');
    await expect(rows(page.getByRole('table', { name: 'Błędy' }))).toHaveText([
      /umowy\.csv:2Kod pocztowy \(postcode\).*80-01/,
      /umowy\.csv:3Plan.*minutowy/,
    ]);
    await chooseFile(page, 'Plik z umowami', 'umowy.csv', CONTRACTS);
    await press(page, 'Sprawdź plik');
    await expect(section(page, 'umowy.csv')).toContainText('Umowy do dodania: 2. Nowi abonenci: 2.');
    await press(page, 'Importuj');
    await expectTitle(page, 'Abonenci');
    await expect(page.getByText('Zaimportowane umowy: 2. Nowi abonenci: 2.')).toBeVisible();
    await expect(rows(page)).toContainText(['Jan Przykładny', BAKERY]);
  });

  await test.step('the report of a Master.csv accounts for every row', async () => {
    await follow(section(page, 'Następny krok'), 'Importuj połączenia');
    await chooseFile(page, 'Plik z połączeniami', 'Master.csv', MASTER_CSV);
    await press(page, 'Importuj');
    await expectFacts(section(page, 'Wynik importu'), {
      'Wiersze w pliku': '6',
      Wycenione: '2',
      'Do wyjaśnienia': '1',
      Pominięte: '1',
      Duplikaty: '1',
      Odrzucone: '1',
      Format: 'Asterisk (Master.csv)',
    });
    await expect(rows(page)).toHaveText([/^6billsec.*sporo/]);
    await follow(page, 'Do wyjaśnienia');
    await expect(rows(page)).toHaveText([/^3.*58 300 09 99.*nie należał tego dnia do żadnej umowy/]);
    await follow(page, 'Pominięte');
    await expect(rows(page)).toHaveText([/^4Połączenie między numerami wewnętrznymi/]);
    await follow(page, 'Duplikaty');
    await expect(rows(page)).toHaveText([/^5/]);
  });

  await test.step('a call, logged in UTC, explains its price', async () => {
    await follow(page, 'Wycenione');
    await follow(page, '07.10.2026 11:30:05');
    await expect(rows(section(page, 'Skąd ta cena'))).toHaveText([
      /^Międzystrefowe/,
      /^125 s po 0,06\szł za minutę0,125\szł$/,
      /Zaokrąglenie do najbliższego grosza0,005\szł$/,
    ]);
    await expect(section(page, 'Skąd ta cena').locator('tfoot')).toContainText('0,13 zł netto');
  });

  await test.step('the bill run shows its amounts first, and a second one has nothing to add', async () => {
    const amounts = { Netto: '12,73 zł', VAT: '2,93 zł', Brutto: '15,66 zł' };
    await openFromMenu(page, 'Ustawienia');
    await expect(section(page, 'Faktury')).toContainText('Następny: FV/2026/11/0001');
    await follow(section(page, 'Następny krok'), 'Rozlicz miesiąc');
    await press(page, 'Pokaż podgląd');
    await expectFacts(section(page, '3. Podgląd'), { 'Do wystawienia': '2', ...amounts });

    await follow(page, 'grudzień 2026');
    await expect(section(page, '4. Wystawienie')).toContainText('Najpierw przygotuj podgląd');
    await expect(page.getByRole('button', { name: 'Wystaw faktury' })).toBeHidden();
    await follow(page, 'listopad 2026');
    await press(page, 'Wystaw faktury');
    await press(page.getByRole('dialog'), 'Wystaw faktury');
    await expect(page.getByRole('dialog')).toBeHidden();
    await page.reload();
    await expectFacts(section(page, '4. Wystawienie'), { Wystawiono: '2', ...amounts });

    await press(page, 'Pokaż podgląd');
    await expect(section(page, '3. Podgląd')).toContainText('nie ma nic do zafakturowania');
    await expect(page.getByRole('button', { name: 'Wystaw faktury' })).toBeHidden();
  });

  await test.step('the subscriber is found by number, and the PDF has the totals', async () => {
    await openFromMenu(page, 'Abonenci');
    await page.getByRole('searchbox').fill('+48 58 300-01-00');
    await press(page, 'Szukaj');
    await expect(rows(page)).toHaveCount(1);
    await follow(page, BAKERY);
    await expectFacts(section(page, 'Umowa U1'), { Plan: 'Plan Sekundowy', Numery: '58 300 01 00' });
    await follow(page, 'Zużycie');
    await expect(rows(section(page, 'Ostatnie połączenia'))).toHaveText([/0,13\szł/, /0,60\szł/]);
    await follow(page, 'Przegląd');
    await follow(section(page, 'Faktury'), /^FV/);

    const downloading = page.waitForEvent('download');
    await follow(page, 'Pobierz PDF');
    const download = await downloading;
    expect(download.suggestedFilename()).toMatch(/^FV-.*\.pdf$/);
    const text = await pdfText(await readFile(await download.path()));
    expect(text).toContain('Razem 6,73 1,55 8,28');
    expect(text).toContain(BAKERY);
    expect(text).toContain(SETUP_FORM['Nazwa firmy']);
  });

  await test.step('the first steps end when the invoices are sent', async () => {
    await openFromMenu(page, 'Pulpit');
    await follow(section(page, 'Następny krok'), 'Wyślij faktury');
    await press(page, 'Wyślij dokumenty');
    await press(page.getByRole('dialog'), 'Wyślij');
    await expect(page.getByRole('dialog')).toBeHidden();
    await openFromMenu(page, 'Pulpit');
    await expect(section(page, 'Wymaga uwagi')).toContainText('Listy do wydruku i nadania');
    await expect(section(page, 'Następny krok')).toBeHidden();
  });

  await test.step("the month's PDFs come as one archive", async () => {
    await openFromMenu(page, 'Dla księgowości');
    const downloading = page.waitForEvent('download');
    await press(page, 'Wszystkie PDF-y (ZIP)');
    const files = unzipSync(await readFile(await (await downloading).path()));
    expect(Object.keys(files)).toEqual(['FV-2026-11-0001.pdf', 'FV-2026-11-0002.pdf']);
    expect(await pdfText(Buffer.from(files['FV-2026-11-0001.pdf']))).toContain(BAKERY);
  });

  expect({ outside, faults }).toEqual({ outside: [], faults: [] });
});

test('a file of several chunks arrives whole, and one of another kind is refused', async ({ page, impuls }) => {
  await setUp(page, impuls.setupLink);
  await openFromMenu(page, 'Import połączeń');
  await press(page, 'Importuj');
  await expect(page.getByLabel('Plik z połączeniami')).toHaveAccessibleDescription('To pole jest wymagane.');
  await chooseFile(page, 'Plik z połączeniami', 'umowy.csv', CONTRACTS);
  await press(page, 'Importuj');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Nie rozpoznano pliku połączeń');

  const calls = Array.from({ length: 9000 }, (_, minute) =>
    asteriskRow(new Date(Date.UTC(2026, 9, 1, 0, minute)).toISOString(), '583000100', '585550101', 30),
  );
  await openFromMenu(page, 'Import połączeń');
  await chooseFile(page, 'Plik z połączeniami', 'Master.csv', `${calls.join('\n')}\n`);
  await press(page, 'Importuj');
  await expectFacts(section(page, 'Wynik importu'), { 'Wiersze w pliku': '9000', 'Do wyjaśnienia': '9000' });
  await follow(page, 'Następna');
  await expect(rows(page).first().getByRole('cell').first()).toHaveText('51');
});
