import { readFile } from 'node:fs/promises';
import { unzipSync } from 'fflate';
import { makeCertificate } from '../test/ksef/certificate';
import { startKsef } from '../test/ksef/stand-in';
import { pdfText } from '../test/pdf';
import { BAKERY, CONTRACTS } from './steps/files';
import { chooseFile, expectFacts, expectTitle, fill, follow, openSetting, press, rows, section } from './steps/pages';
import { setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

const SECOND_FIRM =
  'A3,Warsztat Próbny,business,9990000020,ul. Krótka 3,80-002,Gdańsk,U3,sekundowy,indefinite,2026-09-01,583000300,2026-10-31';
const BACKGROUND = { timeout: 90_000 };

let ksef;
test.beforeEach(async () => void (ksef = await startKsef({ nip: '9996792016', today: () => '2026-11-01' })));
test.afterEach(() => ksef.stop());

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), follow(page, name)]);
  return readFile(await file.path());
}

test('staff turn KSeF on, send a month and mend a rejection', async ({ page, impuls }) => {
  const dialog = page.getByRole('dialog');
  await setUp(page, impuls.setupLink);
  await page.goto('/subscribers/import');
  await chooseFile(page, 'Plik z umowami', 'umowy.csv', `${CONTRACTS}\n${SECOND_FIRM}`);
  await press(page, 'Sprawdź plik');
  await press(page, 'Importuj');
  await expectTitle(page, 'Abonenci');
  await impuls.run(['bill', '2026-11']);

  await test.step('while it is off, the page says so and hands out the files', async () => {
    await page.goto('/ksef?month=2026-11');
    await expect(page.getByText('2 dokumentów nie ma jeszcze w KSeF')).toBeVisible();
    await expect(rows(page)).toContainText(['Jeszcze nie w KSeF', 'Poza KSeF', BAKERY]);
    await press(page, 'XML niewysłanych (ZIP)');
    const archive = unzipSync(await download(page, /^FA3-.*\.zip$/));
    expect(Object.keys(archive)).toEqual(['FV-2026-11-0001.xml', 'FV-2026-11-0003.xml']);
  });

  await test.step('a certificate is saved, tested and never shown', async () => {
    const { certificate, privateKey } = makeCertificate({ passphrase: 'hasło klucza' });
    await openSetting(page, 'Ustawienia KSeF');
    await press(rows(page).first(), 'Dodaj');
    await chooseFile(page, 'Plik certyfikatu (.crt)', 'ksef.crt', certificate);
    await chooseFile(page, 'Plik klucza prywatnego (.key)', 'ksef.key', privateKey);
    await fill(dialog, { 'Hasło do klucza': 'inne' });
    await press(dialog, 'Zapisz');
    await expect(dialog.getByLabel('Hasło do klucza')).toHaveAccessibleDescription('To hasło nie otwiera klucza.');
    await fill(dialog, { 'Hasło do klucza': 'hasło klucza' });
    await press(dialog, 'Zapisz');
    await expect(rows(page).first()).toContainText('Ważny do 01.01.2099');
    await expect(dialog).toBeHidden();

    await page.getByLabel('Środowisko', { exact: true }).selectOption('custom');
    await fill(page, { 'Adres API': `${ksef.url}/v2`, 'Adres dla kodów QR': `${ksef.url}/qr` });
    await page.getByLabel('Wysyłaj faktury do KSeF').check();
    await press(section(page, 'Wysyłka'), 'Zapisz');
    await expect(page.getByText('Zapisano ustawienia KSeF.')).toBeVisible();
    await press(page, 'Sprawdź połączenie');
    await expect(section(page, 'Test połączenia')).toContainText('Niezaufany łańcuch certyfikatów');
    ksef.certificates.push(certificate);
    await press(page, 'Sprawdź połączenie');
    await expect(page.getByText('KSeF potwierdził uwierzytelnienie.')).toBeVisible();
    await page.reload();
    expect(await page.content()).not.toContain('PRIVATE KEY');
  });

  await test.step('the month is sent, and one invoice is rejected', async () => {
    ksef.objectTo = ({ xml }) =>
      xml.includes('>A1<') ? { code: 450, description: 'Zły <i>numer</i> klienta' } : undefined;
    await page.goto('/ksef?month=2026-11');
    await press(page, 'Wyślij do KSeF');
    await expect(dialog).toContainText('Dokumenty do wysłania (listopad 2026): 2.');
    await press(dialog, 'Wyślij');
    await expect(rows(page)).toContainText(['Przyjęta', 'Poza KSeF', 'Zły <i>numer</i> klienta (450)'], BACKGROUND);
    await page.goto('/');
    await follow(page, 'Faktury odrzucone przez KSeF');
    await expect(rows(page)).toHaveCount(1);
  });

  await test.step('its file is written anew, and it gets a number, a receipt and a code', async () => {
    await follow(page, 'FV/2026/11/0001');
    const standing = section(page, 'KSeF');
    await expectFacts(standing, { Stan: 'Odrzucona', 'Termin wysyłki': '02.11.2026' });
    await press(standing, 'Utwórz plik od nowa');
    await dialog.getByLabel(/Pomiń dane nieobowiązkowe/).check();
    await press(dialog, 'Wyślij');
    await expect(standing).toContainText('Przyjęta', BACKGROUND);
    await expect.poll(async () => (await page.reload(), standing.textContent()), BACKGROUND).toContain('Pobierz UPO');

    const { ksefNumber, bytes } = ksef.invoices[1];
    await expectFacts(standing, { Stan: 'Przyjęta', 'Numer KSeF': ksefNumber });
    expect(await download(page, 'Pobierz XML')).toEqual(bytes);
    expect((await download(page, 'Pobierz UPO')).toString()).toContain(ksefNumber);
    expect(await pdfText(await download(page, 'Pobierz PDF'))).toContain(ksefNumber);
  });

  expect(ksef.invoices).toHaveLength(2);
  expect(ksef.violations).toEqual([]);
  for (const token of ksef.accessTokens) expect(impuls.output.stderr).not.toContain(token);
});
