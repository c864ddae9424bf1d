import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { hostile } from '../test/hostile-text';
import { expectTitle, fill, follow, openSetting, press, rows, section } from './steps/pages';
import { signInAs } from './steps/sign-in';
import { demoTest, expect } from './support/fixtures';

async function downloaded(page: Page, link: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), follow(page, link)]);
  return readFile(await download.path());
}

async function openSubscriber(page: Page, search: string) {
  await page.goto(`/subscribers?search=${encodeURIComponent(search)}`);
  await rows(page).first().getByRole('link').first().click();
  await page.waitForURL(/subscribers\/\d+$/);
  return new URL(page.url()).pathname;
}

// Retention is applied to the shared demo: it reaches only B0001, whom no other test uses.
demoTest('the trail shows who saw the calls, the data is exported, and retention erases it', async ({ page, demo }) => {
  await signInAs(page, demo, 'administrator');
  const subscriber = await openSubscriber(page, 'Teofila Dawna');
  const id = subscriber.split('/').at(-1);

  await demoTest.step('each way of seeing calls is recorded once', async () => {
    await page.goto(`${subscriber}?tab=usage`);
    await page.reload();
    await page.goto(`/calls?subscriber=${id}`);
    await rows(page).first().getByRole('link').click();
    await expectTitle(page, /601/);
    await page.goto(`/calls/itemised?subscriber=${id}`);
    await downloaded(page, 'Wykaz połączeń, marzec 2019, CSV');
    await page.goto(`${subscriber}?tab=timeline`);
    const files = unzipSync(await downloaded(page, 'Eksportuj dane (ZIP)'));
    expect(Object.keys(files)).toEqual(expect.arrayContaining(['calls/2019-03.csv', 'data/Payment.json']));

    await follow(page, 'Kto przeglądał połączenia');
    await expectTitle(page, 'Dziennik zdarzeń');
    await expect(rows(page)).toHaveText([
      /Adela Pokazowa.*w eksporcie danych/,
      /Pobrano wykaz połączeń.*marzec 2019/,
      /szczegóły połączenia/,
      /listę połączeń/,
      /ostatnie połączenia/,
    ]);
    expect((await downloaded(page, 'Pobierz CSV')).toString().trim().split('\n')).toHaveLength(6);
  });

  await demoTest.step('retention shows what would go before it removes it', async () => {
    await openSetting(page, 'Retencja danych');
    await fill(page, { 'Przechowuj połączenia (miesiące)': '6' });
    await press(page, 'Pokaż, co zostanie usunięte');
    await expect(page.getByText('trzeba przechowywać 12 miesięcy')).toBeVisible();
    await fill(page, { 'Przechowuj połączenia (miesiące)': '12' });
    await page.getByLabel('Codziennie usuwaj starsze dane').check();
    await press(page, 'Pokaż, co zostanie usunięte');
    await expect(rows(section(page, 'Podgląd'))).toHaveText([
      /marzec 2019\s*3\s*Do usunięcia/,
      /kwiecień 2019\s*2\s*Do usunięcia/,
      /B0001.*Do anonimizacji/,
    ]);
    await press(page, 'Zapisz');
    await expect(section(page, 'Ostatni przebieg')).toContainText(
      'Usunięte połączenia: 5. Zanonimizowani abonenci: 1.',
    );
  });

  await demoTest.step('pages say what was removed', async () => {
    await page.goto(subscriber);
    await expectTitle(page, '[usunięto]');
    await expect(page.getByText('Tego byłego abonenta zanonimizowano 20.12.2026')).toBeVisible();
    await follow(page, 'Zużycie');
    await expect(page.getByText('za 2 miesiące (marzec 2019 – kwiecień 2019) usunięto')).toBeVisible();
    await follow(page, 'Przegląd');
    await page.getByRole('link', { name: /^FV\/2019/ }).click();
    await expect(page.getByText('marzec 2019: Usunięto po okresie retencji')).toBeVisible();
    await expect(page.getByRole('main')).toContainText('Teofila Dawna');
  });
});

demoTest('markup that was typed stays text on pages', async ({ page, demo }) => {
  const name = `${hostile('name')} <img src=x onerror=alert(1)>`;
  const street = '</script><script>alert(2)</script>';
  const alarms: string[] = [];
  page.on('dialog', (dialog) => void (alarms.push(dialog.message()), dialog.dismiss()));
  page.on('pageerror', (error) => alarms.push(error.message));
  async function expectAsText(...texts: string[]) {
    for (const text of texts) await expect(page.getByRole('main')).toContainText(text);
    await expect(page.locator('b:text-is("name"), img[src="x"]')).toHaveCount(0);
  }

  await signInAs(page, demo, 'administrator');
  await page.goto('/subscribers/new');
  await page.locator('[name="kind"]').selectOption('consumer');
  const typed = { name, street, postcode: '80-001', city: 'Gdańsk' };
  for (const [field, value] of Object.entries(typed)) await page.locator(`[name="${field}"]`).fill(value);
  await page.getByRole('main').locator('button[type="submit"]').click();
  await expectTitle(page, name);
  // Loaded afresh, the text is also in the page's own scripts.
  await page.reload();
  await expectAsText(name, street);

  const query = encodeURIComponent('<b>name</b>');
  for (const address of [`/subscribers?search=${query}`, `/search?q=${query}`, `/audit?words=${query}`]) {
    await page.goto(address);
    await expectAsText(name);
  }
  await expectAsText(street);
  await expect(page.getByLabel('Słowa')).toHaveValue('<b>name</b>');
  expect(alarms).toEqual([]);
});
