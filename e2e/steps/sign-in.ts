import { expect, type Page } from '@playwright/test';
import { expectTitle, fill, press } from './pages';

export const OWNER = { email: 'ola@example.com', password: 'długie hasło właścicielki' };

export const SETUP_FORM = {
  'Imię i nazwisko': 'Ola Próbna',
  'Adres e-mail': OWNER.email,
  'Nowe hasło': OWNER.password,
  'Powtórz hasło': OWNER.password,
  'Nazwa firmy': 'Telefonia Próbna sp. z o.o.',
  NIP: '999-679-20-16',
  'Ulica i numer': 'ul. Próbna 1',
  'Kod pocztowy': '00-001',
  Miejscowość: 'Warszawa',
  'Numer rachunku': '08 9990 0000 0000 0000 0000 0001',
};

/** Ends signed in as the administrator. */
export async function setUp(page: Page, setupLink: string) {
  await page.goto(setupLink);
  await fill(page, SETUP_FORM);
  await press(page, 'Zapisz i rozpocznij');
  await expectTitle(page, 'Pulpit');
}

export async function trySignIn(page: Page, { email, password }: typeof OWNER) {
  await fill(page, { 'Adres e-mail': email, Hasło: password });
  await press(page, 'Zaloguj się');
}

/** Opens an invitation or a reset link, and sets the password. */
export async function choosePassword(page: Page, link: string, password: string) {
  await page.goto(link);
  await fill(page, { 'Nowe hasło': password, 'Powtórz hasło': password });
  await press(page, 'Zapisz hasło');
}

export async function signIn(page: Page, credentials: typeof OWNER) {
  await page.goto('/sign-in');
  await trySignIn(page, credentials);
  await expect(page).toHaveURL(({ pathname }) => pathname === '/' || pathname === '/portal');
  await expect(page.getByRole('button', { name: 'Wyloguj się' })).toBeVisible();
}

export async function signInAs(page: Page, demo: { signIns: (typeof OWNER & { role: string })[] }, role: string) {
  await page.context().clearCookies();
  await signIn(
    page,
    demo.signIns.find((each) => each.role === role)!,
  );
}
