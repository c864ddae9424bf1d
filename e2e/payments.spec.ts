import { readFile } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { pdfText } from '../test/pdf';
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

// Each of the two subscribers is billed 7,38 zł. The balances leave a gap of 1 zł.
const STATEMENT = `:20:WYCIAG
:25:/PL08999000000000000000000001
:28C:1
:60F:C261101PLN0,00
:61:261101CN5,00NTRFNONREF//REF0001
:86:020~00PRZELEW~20Zapłata fv 2026 11 0001 <i>~32PIEKARNIA ŻURAW
:61:261101CN10,00NTRFNONREF//REF0002
:86:020~00PRZELEW~20Za telefon, dziękuję~32PRZYKŁADNY JAN UL. CICHA 5
:61:261101DN3,00NTRFNONREF//REF0003
:86:020~00PRZELEW~20Opłata za rachunek
:62F:C261101PLN13,00
-`;

test('a statement is imported, and an unmatched payment finds its subscriber', async ({ page, impuls }) => {
  const faults: Error[] = [];
  page.on('pageerror', (error) => faults.push(error));
  const dialog = page.getByRole('dialog');
  const upload = async (content: string) => {
    await page.goto('/payments/statements');
    const file = { name: 'wyciąg.sta', mimeType: 'text/plain', buffer: iconv.encode(content, 'cp852') };
    await expect(page.getByRole('button', { name: 'Wczytaj', exact: true })).toBeEnabled();
    await page.getByLabel('Plik', { exact: true }).setInputFiles(file);
    await press(page, 'Wczytaj');
  };

  await test.step('invoices are issued with virtual accounts', async () => {
    await setUp(page, impuls.setupLink);
    await openSetting(page, 'Rachunki wirtualne');
    await fill(page, { 'Prefiks nadany przez bank': '9990 0000 7001' });
    await press(page, 'Zapisz');
    await expect(page.getByText('Prefiks został zapisany.')).toBeVisible();
    await page.goto('/subscribers/import');
    await chooseFile(page, 'Plik z umowami', 'umowy.csv', CONTRACTS);
    await press(page, 'Sprawdź plik');
    await press(page, 'Importuj');
    await expectTitle(page, 'Abonenci');
    await openFromMenu(page, 'Zamknięcie miesiąca');
    await press(page, 'Pokaż podgląd');
    await press(page, 'Wystaw faktury');
    await press(dialog, 'Wystaw faktury');
    await expectFacts(section(page, '4. Wystawienie'), { Wystawiono: '2', Brutto: '14,76 zł' });
  });

  await test.step('another currency is refused, and the report tells what became of each row', async () => {
    await upload(STATEMENT.replaceAll('PLN', 'EUR'));
    await expect(page.getByText('Wyciąg jest w innej walucie: EUR')).toBeVisible();
    await upload(STATEMENT);
    await expectTitle(page, 'wyciąg.sta');
    const report = section(page, 'Raport');
    await expectFacts(report, { Kwota: '15,00 zł', 'Nowe wpłaty': '2', 'Do wyjaśnienia': '1', Pominięte: '1' });
    await expect(report).toContainText('salda wyciągu nie zgadzają się o 1,00 PLN');
    await expect(rows(section(page, 'Nowe wpłaty')).last()).toContainText(
      `Zapłata fv 2026 11 0001 <i>5,00 zł${BAKERY}`,
    );
    await upload(STATEMENT);
    await expectFacts(report, { 'Nowe wpłaty': '0', Duplikaty: '2' });
  });

  await test.step('the queue suggests the payer, who is left with an overpayment', async () => {
    await openFromMenu(page, 'Wpłaty');
    await follow(page, 'Do wyjaśnienia (1)');
    await expect(page.getByRole('group', { name: 'Jan Przykładny' })).toContainText('Pasuje: nazwa');
    await follow(page, 'Wyjaśnij');
    await expectTitle(page, /Wpłata 10,00/);
    await press(page.getByRole('group', { name: 'Jan Przykładny' }), 'Przypisz');
    await fill(dialog, { Kwota: '10,01' });
    await press(dialog, 'Przypisz wpłatę');
    await expect(dialog.getByLabel('Kwota')).toHaveAccessibleDescription(/Najwyżej 10,00/);
    await fill(dialog, { Kwota: '10' });
    await press(dialog, 'Przypisz wpłatę');
    await follow(section(page, 'Przypisanie'), 'Jan Przykładny');
    await expectFacts(section(page, 'Saldo'), { Nadpłata: '2,62 zł' });

    await press(page, 'Zapisz zwrot');
    await press(dialog, 'Zaksięguj zwrot');
    await expect(rows(section(page, 'Historia konta'))).toHaveText([
      /Faktura FV\/2026\/11\/0002.*7,38\szł7,38\szł/,
      /Wpłata.*Za telefon, dziękuję.*10,00\szł-2,62\szł/,
      /Zwrot nadpłaty.*2,62\szł0,00\szł/,
    ]);
  });

  await test.step('an invoice shows its state and its account, and the rest is paid by hand', async () => {
    await page.goto('/invoices');
    await follow(page, 'FV/2026/11/0001');
    const settlement = section(page, 'Rozliczenie');
    await expectFacts(settlement, { 'Pozostaje do zapłaty': '2,38 zł' });
    await expect(settlement).toContainText('Zapłacona częściowo');
    await press(settlement, 'Cofnij zaliczenie');
    await expectFacts(settlement, { 'Pozostaje do zapłaty': '7,38 zł' });
    await press(settlement, 'Zalicz');
    await press(dialog, 'Zalicz kwotę');
    await expectFacts(settlement, { 'Pozostaje do zapłaty': '2,38 zł' });
    const pdf = await (await page.request.get(`${page.url()}/pdf`)).body();
    await page.goto(`${await page.getByRole('link', { name: BAKERY }).getAttribute('href')}?tab=billing`);
    await expectFacts(section(page, 'Saldo'), { 'Ostatnia wpłata': '01.11.2026, 5,00 zł' });
    const account = await section(page, 'Saldo')
      .getByText(/^\d\d 9990 0000 7001 /)
      .innerText();
    expect(await pdfText(pdf)).toContain(account);

    await page.goto('/payments/new?search=piekarnia');
    await press(page, 'Wprowadź wpłatę');
    await fill(dialog, { Kwota: '2,38' });
    await press(dialog, 'Zaksięguj wpłatę');
    await expectFacts(section(page, 'Saldo'), { 'Do zapłaty': '0,00 zł' });
    const [download] = await Promise.all([page.waitForEvent('download'), follow(page, 'Pobierz CSV')]);
    expect(await readFile(await download.path(), 'utf8')).toContain('2026-11-01,Wpłata,,,-2.38,0.00');
  });
  expect(faults).toEqual([]);
});
