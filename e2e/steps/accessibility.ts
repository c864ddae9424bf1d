import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Fails, softly, on every fault that axe calls serious or critical in the page as it stands. */
export async function expectAccessible(page: Page): Promise<void> {
  // No page has frames, which is all that the slower mode is for. The slow rule `region` is never serious.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], rules: { region: { enabled: false } } })
    .analyze();
  const faults = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  expect.soft(faults, `axe on ${page.url()}`).toEqual([]);
}
