import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** What axe calls serious or critical in the page as it stands. */
export async function seriousFaults(page: Page): Promise<string[]> {
  // No page has frames, which is all that the slower mode is for. The slow rule `region` is never serious.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], rules: { region: { enabled: false } } })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}

/** Fails softly, so that one page's faults do not hide the next one's. */
export async function expectAccessible(page: Page): Promise<void> {
  expect.soft(await seriousFaults(page), `axe on ${page.url()}`).toEqual([]);
}
