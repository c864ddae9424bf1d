import { asteriskRow } from './steps/files';
import { importContracts } from './steps/import-contracts';
import { chooseFile, expectFacts, expectTitle, fill, follow, openFromMenu, press, rows, section } from './steps/pages';
import { setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

const CONTRACTS = [
  'subscriber,name,kind,nip,street,postcode,city,contract,plan,term,start,access,numbers,billed_until',
  'A1,Zakład Próbny,business,9997429252,ul. Mączna 2,80-001,Gdańsk,U1,siptrunk-biz,24,2026-04-13,,583000100,2026-11-30',
  'A2,Jan Przykładny,consumer,,ul. Cicha 5,81-001,Gdynia,U2,szafirowy-30,indefinite,2026-01-01,analog,583000200,2026-11-30',
].join('\n');

test.use({ today: '2026-12-13' });

test('an agent suspends one contract, and advises on and terminates another', async ({ page, impuls }) => {
  await setUp(page, impuls.setupLink);
  await importContracts(page, CONTRACTS);
  const dialog = page.getByRole('dialog');
  async function openContract(ref: string) {
    await openFromMenu(page, 'Umowy');
    await follow(page, ref);
    await expectTitle(page, `Umowa ${ref}`);
  }

  await test.step('a suspension shows its fee first, and can be lifted', async () => {
    await openContract('U2');
    await press(page, 'Zawieś lub zablokuj');
    await fill(dialog, { 'Od dnia': '2026-12-01' });
    await press(dialog, 'Pokaż podgląd');
    await expect(dialog).toContainText(/35,45\szł17,50\szł/);
    await press(dialog, 'Zastosuj');
    const restrictions = section(page, 'Zawieszenia i blokady');
    await expect(rows(restrictions)).toContainText('Zawieszenie na życzenie abonenta');

    await press(restrictions, 'Znieś');
    await press(dialog, 'Pokaż podgląd');
    await press(dialog, 'Znieś');
    await expect(rows(restrictions)).toContainText('01.12.2026 – 12.12.2026');
  });

  await test.step('chosen numbers are barred, as the preview has read them', async () => {
    await press(page, 'Zablokuj wybrane numery');
    await fill(dialog, { 'Numery lub ich początki': '0048 601234567, 0801' });
    await press(dialog, 'Pokaż koszt');
    await expect(dialog).toContainText('Zostaną zablokowane: 601 234 567, 801…');
    await press(dialog, 'Zatwierdź');
    await expect(rows(section(page, 'Zawieszenia i blokady')).first()).toContainText('601 234 567, 801…');
  });

  await test.step('the advisor prices real calls, cheapest first', async () => {
    await page.goto('/imports');
    await chooseFile(
      page,
      'Plik z połączeniami',
      'Master.csv',
      `${asteriskRow('2026-11-10T10:00:00Z', '583000100', '601000000', 600)}\n`,
    );
    await press(page, 'Importuj');
    await expectFacts(section(page, 'Wynik importu'), { Wycenione: '1' });
    await openContract('U1');
    await follow(page, 'Doradca taryfowy');
    await expect(rows(section(page, 'Oferty od najtańszej')).first()).toContainText(/Sekundowy.*8,00\szł/);
  });

  await test.step('the quote shows the cap, and notice rules are enforced', async () => {
    await openContract('U1');
    await follow(page, 'Wycena i wypowiedzenie');
    const quote = section(page, 'Ile kosztuje rezygnacja');
    await fill(quote, { 'Ostatni dzień usługi': '2026-12-13' });
    await press(quote, 'Przelicz');
    await expectFacts(quote, {
      'Według cennika': /2\s685,96/,
      'Limit ustawowy': /2\s224,00/,
      'Opłata wyrównawcza': /2\s224,00/,
    });

    await press(page, 'Pokaż podgląd');
    await expect(page.getByText('Okres wypowiedzenia trwa do 13.01.2027')).toBeVisible();
    await page.getByLabel('Strony zgodnie skracają').check();
    await press(page, 'Pokaż podgląd');
    await press(page, 'Potwierdź wypowiedzenie');
    await expectFacts(section(page, 'Rozwiązanie umowy'), { Dokument: 'Czeka na dział rozliczeń' });
  });

  await test.step('billing staff issue the charge', async () => {
    await openFromMenu(page, 'Opłaty wyrównawcze');
    await press(page, 'Wystaw');
    await press(dialog, 'Pokaż podgląd');
    await expectFacts(dialog, { Brutto: /2\s735,52/ });
    await press(dialog, 'Wystaw');
    await expect(page.getByText('Brak pozycji.')).toBeVisible();
    await follow(page, 'Wystawione i bez opłaty');
    await expect(rows(page)).toContainText('FV/2026/12/');
  });
});
