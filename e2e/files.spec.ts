import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { CONTRACTS } from './steps/files';
import { chooseFile, expectFacts, expectTitle, fill, follow, openFromMenu, press, rows, section } from './steps/pages';
import { setUp } from './steps/sign-in';
import { expect, test } from './support/fixtures';

const SCREENSHOTS = process.env.IMPULS_SCREENSHOTS;

async function downloaded(page: Page, name: string, within: Page | Locator = page): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), follow(within, name)]);
  return readFile(await download.path(), 'utf8');
}

test('misprints are shown, templates import, and rejected rows are mended and sent again', async ({ page, impuls }) => {
  const faults: Error[] = [];
  page.on('pageerror', (error) => faults.push(error));
  const picture = async (name: string) => {
    if (SCREENSHOTS) await page.screenshot({ path: path.join(SCREENSHOTS, `files-${name}.png`), fullPage: true });
  };
  const send = async (label: string | RegExp, content: string, button: string) => {
    await expect(page.getByRole('button', { name: button, exact: true })).toBeEnabled();
    await chooseFile(page, label, 'plik.csv', content);
    await press(page, button);
  };
  await setUp(page, impuls.setupLink);

  await test.step("a price list's misprints are shown with how they were settled", async () => {
    await page.goto('/tariffs');
    const address = await page
      .getByRole('link', { name: /Szafirowy/ })
      .first()
      .getAttribute('href');
    await page.goto(`${address}/changes`);
    await picture('lint');
    await expect.soft(rows(page).filter({ hasText: '27,15 netto nie zgadza się' })).toContainText('Liczymy 28,37');
  });

  await test.step('numbers', async () => {
    await openFromMenu(page, 'Numery');
    await follow(page, 'Import numerów');
    await expectTitle(page, 'Import numerów');
    const template = await downloaded(page, 'Pobierz szablon');
    await send('Plik z numerami', `${template}4,86E+10;;;\r\n`, 'Sprawdź plik');
    await expectFacts(page.getByRole('main'), { 'Nowe numery': '101', 'Odrzucone wiersze': '1' });
    await picture('numbers');
    const rejected = await downloaded(page, 'Pobierz odrzucone wiersze');
    await press(page, 'Importuj');
    await expectTitle(page, 'Zakresy numeracji');
    await page.goto('/numbers/import');
    await send('Plik z numerami', rejected.replaceAll('4,86E+10', '580000300'), 'Sprawdź plik');
    await expectFacts(page.getByRole('main'), { 'Nowe numery': '1', 'Odrzucone wiersze': '0' });
  });

  await test.step('ranges, with an operator that staff give a network', async () => {
    await openFromMenu(page, 'Sieci docelowe');
    const template = await downloaded(page, 'Pobierz szablon', section(page, 'Zakresy numeracji'));
    await send('Plik z zakresami', `${template}<b>22</b>;P4\r\n`, 'Importuj zakresy');
    await expectFacts(section(page, 'Wynik'), { Zaimportowane: '2', Odrzucone: '1' });
    await picture('ranges');
    await expect(rows(section(page, 'Odrzucone wiersze'))).toContainText('<b>22</b>');
    expect(await downloaded(page, 'Pobierz odrzucone wiersze')).toContain('Wiersz 4, range');
    await follow(page, 'Przykładowa Sieć Sp. z o.o.');
    await expectTitle(page, 'Operatorzy');
    await press(page, 'Wskaż sieć');
    await page.getByRole('dialog').getByLabel('Sieć', { exact: true }).selectOption('Play');
    await press(page, 'Zapisz');
    await expect(rows(page)).toContainText('Play');
    await picture('operators');
    await openFromMenu(page, 'Sieci docelowe');
    await fill(page, { Numer: '+48 22 001 30 00' });
    await press(page, 'Sprawdź');
    await expectFacts(section(page, 'Sprawdź numer'), { Sieć: 'Play', Podstawa: 'Zaimportowany zakres numeracji' });
    await picture('networks');
  });

  await test.step('contracts come back whole', async () => {
    await page.goto('/subscribers/import');
    await send('Plik z umowami', CONTRACTS.replace('U2,sekundowy', 'U2,minutowy'), 'Sprawdź plik');
    const marked = await downloaded(page, 'Pobierz plik z zaznaczonymi błędami');
    await picture('contracts');
    await send('Plik z umowami', marked.replaceAll('minutowy', 'sekundowy'), 'Sprawdź plik');
    await expect(page.getByText('Umowy do dodania: 2.')).toBeVisible();
  });

  await test.step('a bank statement', async () => {
    await page.goto('/payments/statements');
    const template = await downloaded(page, 'Pobierz szablon');
    await send(/^Plik$/, `${template}01.11.2026;1,234;Telefon;;;;\r\n`, 'Wczytaj');
    await expectTitle(page, 'plik.csv');
    await picture('statement');
    expect(await downloaded(page, 'Pobierz odrzucone wiersze')).toContain(';01.11.2026;"1,234";Telefon');
  });
  expect(faults).toEqual([]);
});
