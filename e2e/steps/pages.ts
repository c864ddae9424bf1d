import { expect, type Locator, type Page } from '@playwright/test';

export async function fill(within: Page | Locator, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await within.getByLabel(label, { exact: true }).fill(value);
}

export function press(within: Page | Locator, name: string) {
  return within.getByRole('button', { name, exact: true }).click();
}

export function follow(within: Page | Locator, name: string | RegExp) {
  return within.getByRole('link', { name, exact: true }).click();
}

export function expectTitle(page: Page, title: string | RegExp) {
  return expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
}

export async function openFromMenu(page: Page, entry: string) {
  await follow(page.getByRole('navigation', { name: 'Menu główne' }), entry);
  await expectTitle(page, entry);
}

export async function openSetting(page: Page, name: string) {
  await openFromMenu(page, 'Ustawienia');
  await follow(page, name);
  await expectTitle(page, name);
}

export function section(page: Page, name: string | RegExp): Locator {
  return page.getByRole('region', { name, exact: true });
}

/** The values of `Facts` or `Figures`, by label. */
export async function expectFacts(within: Locator, facts: Record<string, string | RegExp>) {
  for (const [label, value] of Object.entries(facts)) {
    await expect(within.locator(`dt:text-is("${label}") + dd`)).toHaveText(value);
  }
}

/** The rows of the one table inside, without its header and footer. */
export function rows(within: Page | Locator): Locator {
  return within.locator('tbody tr');
}

export function chooseFile(page: Page, label: string | RegExp, name: string, content: string) {
  return page.getByLabel(label).setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
}
