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

test.use({ today: '2026-11-10' });

test('a switch with a key posts calls, meets the limits, and is shut out again', async ({ page, request, impuls }) => {
  await setUp(page, impuls.setupLink);
  await page.goto('/subscribers/import');
  await chooseFile(page, 'Plik z umowami', 'umowy.csv', CONTRACTS);
  await press(page, 'Sprawdź plik');
  await press(page, 'Importuj');
  await expectTitle(page, 'Abonenci');
  const [dialog, limits] = [page.getByRole('dialog'), section(page, 'Limity')];
  const headers = { Authorization: '' };
  const ask = (to: string) => request.get('/api/v1/switch/authorize', { headers, params: { from: '583000100', to } });
  const reasonFor = async (to: string) => (await (await ask(to)).json()).reason;

  async function setCreditLimit(amount: string) {
    await press(limits, 'Zmień limity');
    await fill(dialog, { 'Limit kredytowy': amount });
    await press(dialog, 'Zapisz');
  }

  await test.step('a key is shown once, and opens only its scopes', async () => {
    await openSetting(page, 'Klucze API');
    await fill(page, { Nazwa: 'Centrala <b>1</b>' });
    await press(page, 'Utwórz klucz');
    await expect(page.getByRole('main').getByRole('alert')).toHaveText('Zaznacz co najmniej jedno uprawnienie.');
    for (const scope of ['Pytania o połączenia i blokady', 'Przesyłanie połączeń', 'Odczyt faktur']) {
      await page.getByLabel(scope).check();
    }
    await press(page, 'Utwórz klucz');
    const key = await page.getByText(/^impuls_[\w-]{43}$/).innerText();
    headers.Authorization = `Bearer ${key}`;
    await page.reload();
    await expect(rows(page)).toContainText('Centrala <b>1</b>');
    expect(await page.content()).not.toContain(key);

    expect(await reasonFor('601234567')).toBe('ok');
    expect((await request.get('/api/v1/subscribers', { headers })).status()).toBe(403);
    expect((await page.request.get('/api/v1/invoices')).status()).toBe(401);
    expect(await (await request.get('/api/v1/nothing')).json()).toMatchObject({ error: { code: 'not-found' } });
    expect((await (await request.get('/api/v1/openapi.json')).json()).paths).toHaveProperty('/calls');
  });

  await test.step('posted calls reach the credit limit and the premium threshold', async () => {
    await openSetting(page, 'Limity');
    await page.getByLabel('Limit kredytowy').selectOption('Powiadom i zablokuj');
    await press(page, 'Zapisz');
    await expect(page.getByText('Limity zapisane.')).toBeVisible();
    await openFromMenu(page, 'Umowy');
    await follow(page, 'U1');
    await setCreditLimit('0');
    await expect(dialog).toContainText('Wpisz kwotę większą od zera');
    await fill(dialog, { 'Limit kredytowy': '30' });
    await press(dialog, 'Zapisz');
    await expectFacts(limits, { 'Limit kredytowy': /30,00\szł/, 'Próg usług premium': /35,00\szł/ });

    const call = { start: '2026-11-09T20:00:00+01:00', from: '583000100', to: '700912345', seconds: 30 };
    const post = (data: object) => request.post('/api/v1/calls', { headers, data });
    const calls = [1, 2, 3, 4].map((id) => ({ ...call, id }));
    expect(await (await post({ calls })).json()).toMatchObject({ imported: 4 });
    expect(await (await post({ calls })).json()).toMatchObject({ imported: 0, duplicates: 4 });
    expect((await post({ calls: 'x'.repeat(3_000_000) })).status()).toBe(413);
    expect([await reasonFor('601234567'), await reasonFor('112')]).toEqual(['outgoing_blocked', 'emergency']);
    expect(await (await page.request.get('/limits/blocklist')).text()).toContain('583000100,U1,outgoing_blocked');
  });

  await test.step('staff review the alerts, and raising the limit lifts its block', async () => {
    await page.goto('/');
    await follow(page, /Alerty limitów do sprawdzenia/);
    await expect(rows(page)).toContainText([/Próg usług premium39,95\szł35,00\szł/, BAKERY]);
    await press(rows(page).first(), 'Sprawdzone');
    await expect(rows(page)).toHaveCount(1);
    await follow(rows(page), 'U1');
    await setCreditLimit('100');
    await expect(rows(limits).last()).toContainText('Znów poniżej limitu');
    expect([await reasonFor('601234567'), await reasonFor('700912345')]).toEqual(['ok', 'premium_barred']);
  });

  await test.step('the invoice can be fetched until the key is revoked', async () => {
    await impuls.run(['bill', '2026-11']);
    const { data } = await (await request.get('/api/v1/invoices?month=2026-11', { headers })).json();
    const pdf = await request.get(`/api/v1/invoices/${data[0].id}/pdf`, { headers });
    expect(await pdf.text()).toMatch(/^%PDF/);

    await openSetting(page, 'Klucze API');
    await expect(rows(page).locator('td').nth(5)).toHaveText('10.11.2026');
    await press(rows(page), 'Unieważnij');
    await press(dialog, 'Unieważnij');
    await expect(rows(page)).toContainText('Unieważniony');
    expect((await ask('601234567')).status()).toBe(401);
  });
});
