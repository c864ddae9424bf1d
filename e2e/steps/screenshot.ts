import path from 'node:path';
import type { Page } from '@playwright/test';

/** A folder to save a picture of each page in, for a person to look through. */
export const SCREENSHOTS = process.env.IMPULS_SCREENSHOTS;

export async function saveScreenshot(page: Page, name: string) {
  if (!SCREENSHOTS) return;
  await page.screenshot({ path: path.join(SCREENSHOTS, `${name.replace(/\W+/g, '-')}.png`), fullPage: true });
}
