import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/**
 * Hides each row and menu entry whose markup repeats an earlier one's in all but its words and addresses, as axe would
 * say the same of it. Gives a handle on the function that shows them again.
 */
function hideRepeats(page: Page) {
  return page.evaluateHandle(() => {
    const seen = new Set<string>();
    const repeats = [...document.querySelectorAll<HTMLElement>('tbody > tr, nav a')].filter(({ outerHTML }) => {
      const shape = outerHTML.replace(/>[^<]*[^<\s][^<]*</g, '>…<').replace(/ (href|aria-label|title)="[^"]+"/g, ' $1');
      return seen.has(shape) || !seen.add(shape);
    });
    for (const { style } of repeats) style.display = 'none';
    return () => repeats.forEach(({ style }) => style.removeProperty('display'));
  });
}

/** What axe calls serious or critical in the page as it stands. */
export async function seriousFaults(page: Page): Promise<string[]> {
  const repeats = await hideRepeats(page);
  // No page has frames, which is all that the slower mode is for. The slow rule `region` is never serious.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], rules: { region: { enabled: false } } })
    .analyze();
  await repeats.evaluate((showAgain) => showAgain());
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}

/** Fails softly, so that one page's faults do not hide the next one's. */
export async function expectAccessible(page: Page): Promise<void> {
  expect.soft(await seriousFaults(page), `axe on ${page.url()}`).toEqual([]);
}
