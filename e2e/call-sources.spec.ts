import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { CONTRACTS } from './steps/files';
import { importContracts } from './steps/import-contracts';
import { chooseFile, expectFacts, expectTitle, fill, follow, openFromMenu, press, rows, section } from './steps/pages';
import { setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

// Plan Sekundowy costs 0.06 a minute to fixed numbers, net.
const TABLE = [
  'Data;Godzina;Wewnętrzny;Dokąd <b>;Czas rozmowy',
  '26.10.2026;10:00:07;101;05550101;00:10:00',
  '26.10.2026;10:20:00;101;102;00:01:00',
  '26.10.2026;10:30:00;101;0225550102;sporo',
  '',
].join('\n');

test('a table of unknown layout is mapped, imported, undone and mended', async ({ page, impuls }) => {
  await setUp(page, impuls.setupLink);
  await importContracts(page, CONTRACTS);

  await test.step('the columns are guessed, and the preview shows who pays', async () => {
    await openFromMenu(page, 'Import połączeń');
    await follow(page, 'Źródła połączeń');
    await follow(page, 'Nowe źródło');
    await chooseFile(page, 'Plik z tego źródła', 'centralka.csv', TABLE);
    await press(page, 'Wczytaj przykład');
    await expect(page.getByLabel('Godzina, jeśli osobno')).toHaveValue('1');
    await fill(page, {
      Nazwa: 'Centralka',
      'Prefiks wyjścia na miasto': '0',
      'Numer kierunkowy': '58',
      'Kto płaci za numery wewnętrzne': '100-199 = U1',
    });
    await page.getByLabel('Zaimportuj także ten plik').check();
    await press(page, 'Pokaż pierwsze wiersze');
    await expect(page.getByLabel('Numer wybrany')).toHaveAccessibleDescription(/Wskaż kolumnę z numerem wybranym/);
    await page.getByLabel('Numer wybrany').selectOption({ label: 'Dokąd <b>: 05550101' });
    await press(page, 'Pokaż pierwsze wiersze');
    await expect(rows(section(page, 'Sposób czytania plików'))).toHaveText([
      /26\.10\.2026 10:00:07.*58 300 01 00.*58 555 01 01.*10:00.*Umowa U1/,
      /Pominięty.*wewnętrznymi/,
      /Odrzucony.*sporo/,
    ]);
    await press(page, 'Zapisz źródło');
    await expectFacts(section(page, 'Wynik importu'), { Wycenione: '1', Odrzucone: '1', Źródło: 'Centralka' });
  });

  const downloading = page.waitForEvent('download');
  await follow(page, /odrzucone wiersze/i);
  const rejected = await readFile(await (await downloading).path(), 'utf8');

  await test.step('the import is undone after a preview', async () => {
    await press(page, 'Pokaż, co zostanie usunięte');
    await expectFacts(section(page, 'Cofnięcie importu'), {
      'Połączenia do usunięcia': '1',
      'Opłaty w cennikach netto': /^0,60\szł$/,
    });
    await press(page, 'Cofnij import');
    await expect(page.getByText('Usunięte połączenia: 1.')).toBeVisible();
  });

  await test.step('the file, and its mended row, come in by the saved source', async () => {
    for (const content of [TABLE, rejected.replace(';sporo', ';60')]) {
      await openFromMenu(page, 'Import połączeń');
      await chooseFile(page, 'Plik z połączeniami', 'centralka.csv', content);
      await page.getByLabel('Źródło', { exact: true }).selectOption({ label: 'Centralka' });
      await press(page, 'Importuj');
      await expectFacts(section(page, 'Wynik importu'), { Wycenione: '1', Duplikaty: '0' });
    }
  });

  await test.step('the source is changed, and its folder is watched', async () => {
    await openFromMenu(page, 'Import połączeń');
    await follow(page, 'Źródła połączeń');
    await follow(page, 'Centralka');
    await fill(page, { Nazwa: 'Centralka piekarni' });
    await press(page, 'Zapisz źródło');
    await follow(page, 'Centralka piekarni');
    await expectTitle(page, 'Centralka piekarni');
    await expect(page.getByLabel('Numer wybrany')).toHaveValue('3');

    await fill(page, { 'Nazwa folderu': 'piekarnia' });
    await press(page, 'Zapisz folder');
    await expect(page.getByText('Nie pojawił się jeszcze żaden plik.')).toBeVisible();
    await writeFile(path.join(impuls.data, 'incoming', 'piekarnia', 'nowy.csv'), TABLE);
    await press(page, 'Zapisz folder');
    await expect(async () => {
      await page.reload();
      expect(await rows(section(page, 'Obserwowany folder')).allTextContents()).toEqual([
        expect.stringContaining('nowy.csv'),
      ]);
    }).toPass();
  });
});
