import { expectTitle, follow, openFromMenu, press, rows, section } from './steps/pages';
import { signInAs } from './steps/sign-in';
import { demoTest as test, expect } from './support/fixtures';

test('a real invoice is given to read-only staff, and to nobody signed out', async ({ page, request, demo }) => {
  expect((await request.get('/invoices/1/pdf')).status()).toBe(401);
  await signInAs(page, demo, 'read_only');
  expect((await page.request.get('/invoices/1/pdf')).headers()['content-type']).toBe('application/pdf');
});

test('an agent cannot bill, even from a page that billing staff left open', async ({ page, context, demo }) => {
  await signInAs(page, demo, 'billing');
  await openFromMenu(page, 'Zamknięcie miesiąca');

  const agent = await context.newPage();
  await signInAs(agent, demo, 'agent');
  await expect(agent.getByRole('link', { name: 'Zamknięcie miesiąca' })).toBeHidden();
  expect((await agent.goto('/close'))?.status()).toBe(403);
  await expectTitle(agent, 'Brak uprawnień');

  await press(page, 'Pokaż podgląd');
  await expect(page.getByRole('alert').filter({ hasText: 'Twoja rola nie pozwala na tę czynność.' })).toBeVisible();
});

test('filters live in the address, survive paging, and take wildcards as text', async ({ page, demo }) => {
  await signInAs(page, demo, 'read_only');
  await openFromMenu(page, 'Połączenia');
  await page.getByLabel('Stan').selectOption('Do wyjaśnienia');
  await press(page, 'Szukaj');
  await expect(rows(page).first()).toContainText('Do wyjaśnienia');
  await expect(rows(page).filter({ hasText: 'zł' })).toHaveCount(0);

  await page.goto('/subscribers?kind=business');
  const first = await rows(page).first().innerText();
  await follow(page, 'Następna');
  await expect(page.getByRole('navigation', { name: 'Strony' })).toContainText('51–');
  await expect(page.getByLabel('Rodzaj')).toHaveValue('business');
  expect(await rows(page).first().innerText()).not.toBe(first);

  await page.getByRole('searchbox').fill('%');
  await press(page, 'Szukaj');
  await expect(page.getByText('Nie znaleziono abonentów.')).toBeVisible();
  await follow(page, 'Wyczyść');
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await rows(page).first().getByRole('link').click();
  await expect(section(page, 'Dane abonenta')).toBeVisible();
});

test('an address that names nothing says so', async ({ page, demo }) => {
  await signInAs(page, demo, 'read_only');
  for (const address of ['/subscribers/99999999999', '/invoices/abc', '/imports/9999', '/calls/2026-13/1', '/nic']) {
    expect([address, (await page.goto(address))?.status()]).toEqual([address, 404]);
    await expectTitle(page, 'Nie ma takiej strony');
  }
  expect((await page.request.get('/invoices/999999/pdf')).status()).toBe(404);
});
