import { expectTitle, fill, follow, openSetting, press } from './steps/pages';
import { OWNER, setUp, signIn, trySignIn } from './steps/sign-in';
import { expect, test } from './support/fixtures';

test('a wrong password and an unknown address get the same answer', async ({ page, impuls }) => {
  await setUp(page, impuls.setupLink);
  await press(page, 'Wyloguj się');
  await expectTitle(page, 'Logowanie');

  for (const wrong of [{ password: 'zupełnie inne hasło' }, { email: 'nikt@example.com' }]) {
    const credentials = { ...OWNER, ...wrong };
    await page.goto('/subscribers');
    await trySignIn(page, credentials);
    await expect(page.getByRole('main').getByRole('alert')).toHaveText('Błędny adres e-mail lub hasło.');
    await expect(page.getByLabel('Adres e-mail')).toHaveValue(credentials.email);
  }
  await signIn(page, OWNER);
});

test('a new password ends the sign-in in another browser', async ({ page, browser, impuls }) => {
  await setUp(page, impuls.setupLink);
  const other = await browser.newPage();
  await signIn(other, OWNER);

  const password = 'jeszcze dłuższe nowe hasło';
  await follow(page, 'Ola Próbna · Administrator');
  await press(page, 'Zmień hasło');
  await fill(page, { 'Obecne hasło': OWNER.password, 'Nowe hasło': password, 'Powtórz hasło': 'literówka' });
  await press(page, 'Zapisz');
  await expect(page.getByLabel('Powtórz hasło')).toHaveAccessibleDescription('Hasła się różnią.');
  await fill(page, { 'Powtórz hasło': password });
  await press(page, 'Zapisz');
  await expect(page.getByText('Hasło zostało zmienione.')).toBeVisible();

  await follow(other, 'Abonenci');
  await expectTitle(other, 'Logowanie');
  await signIn(other, { ...OWNER, password });
  await other.close();
});

test('the language switches on the spot, errors included, and is remembered', async ({ page, impuls }) => {
  await setUp(page, impuls.setupLink);
  await openSetting(page, 'Sprzedawca');
  await fill(page, { 'Numer rachunku': '123', Miejscowość: 'Łódź' });
  await press(page, 'English');
  await expectTitle(page, 'Seller');
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await press(page, 'Save');
  await expect(page.getByLabel('Bank account')).toHaveAccessibleDescription(/Not a Polish account number/);
  await fill(page, { 'Bank account': '08999000000000000000000001' });
  await press(page, 'Save');
  await expect(page.getByText('The seller’s details are saved.')).toBeVisible();

  await page.reload();
  await expect(page.getByLabel('Town')).toHaveValue('Łódź');
  await press(page, 'Polski');
  await expectTitle(page, 'Sprzedawca');
});
