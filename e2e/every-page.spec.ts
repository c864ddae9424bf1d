import type { Page } from '@playwright/test';
import { LOCALE_COOKIE } from '../app/_i18n/choose-locale';
import { crawl, patternsOf } from './access/crawl';
import { Visitor } from './access/visitor';
import { expectAccessible, seriousFaults } from './steps/accessibility';
import { watchForFaults } from './steps/faults';
import { saveScreenshot, SCREENSHOTS } from './steps/screenshot';
import { signIn, signInAs } from './steps/sign-in';
import { demoTest as test, expect } from './support/fixtures';

/** These come of work that the demo has not done, so no link leads to them. The tests of that work run axe on them. */
const NOT_IN_DEMO = ['/close/preview', '/outbox/printouts/*'];

const SIDES = [
  { group: '(office)', role: 'administrator', starts: ['/', '/search?q=pliszka'] },
  { group: '(portal)', role: 'subscriber', starts: ['/portal'] },
];

const patternOf = (view: string) => view.split('?')[0];

async function inspect(page: Page, view: string, address: string, locale: 'pl' | 'en') {
  expect.soft((await page.goto(address))?.status(), address).toBe(200);
  // It is enabled once the page's scripts have run.
  await expect(page.getByRole('button', { name: locale === 'pl' ? 'English' : 'Polski' }), address).toBeEnabled();
  expect.soft(await page.locator('body').innerText(), address).not.toMatch(/undefined|NaN|\[object /);
  await saveScreenshot(page, locale + view);
  if (locale === 'pl') await expectAccessible(page);
}

for (const { group, role, starts } of SIDES) {
  test(`every page of ${group} is reached by links, opens in both languages and passes axe`, async ({ page, demo }) => {
    test.slow();
    const browserFaults = await watchForFaults(page);
    const opened = new Set<string>();
    for (const credentials of demo.signIns.filter((each) => each.role === role)) {
      const inEnglish = await Visitor.signedIn(demo.url, credentials);
      const { views, downloads, faults } = await crawl(inEnglish, group, starts);
      expect.soft(faults).toEqual([]);
      for (const address of downloads.values()) expect.soft((await inEnglish.ask(address)).status, address).toBe(200);

      await page.context().clearCookies();
      await signIn(page, credentials);
      for (const [view, address] of views) {
        // One view of a page stands for its filters, but not for its tabs.
        const key = SCREENSHOTS || /\?(tab|view)=/.test(view) ? view : patternOf(view);
        if (opened.has(key)) continue;
        opened.add(key);
        await inspect(page, view, address, 'pl');
        if (!SCREENSHOTS) continue;
        await page.context().addCookies([{ name: LOCALE_COOKIE, value: 'en', url: demo.url }]);
        await inspect(page, view, address, 'en');
        await page.context().clearCookies({ name: LOCALE_COOKIE });
      }
    }
    const reached = [...opened].map(patternOf);
    const patterns = patternsOf(group, 'page').sort();
    expect
      .soft(patterns.filter((pattern) => !reached.includes(pattern)))
      .toEqual(patterns.filter((pattern) => NOT_IN_DEMO.includes(pattern)));
    expect(browserFaults).toEqual([]);
    expect(demo.output.stderr).not.toMatch(/MISSING_MESSAGE|FORMATTING_ERROR|"level":(50|"error")/);
  });
}

test('the pages that say no pass axe', async ({ page, demo }) => {
  await signInAs(page, demo, 'read_only');
  for (const [address, status] of Object.entries({ '/settings/staff': 403, '/portal': 403, '/no-such-page': 404 })) {
    expect((await page.goto(address))?.status()).toBe(status);
    await expect(page.getByRole('button', { name: 'English' })).toBeEnabled();
    await expectAccessible(page);
  }
});

test('markup that got into a page would be blocked, and these checks would notice it', async ({ page }) => {
  const faults = await watchForFaults(page);
  await page.goto('/sign-in');
  await expect(page.getByRole('button', { name: 'English' })).toBeEnabled();
  const markup = `<img src="/icon.svg" onload="document.title = 'ran'"><p style="color: #ddd">Blady tekst</p>`;
  await page.getByRole('main').evaluate((main, html) => main.insertAdjacentHTML('beforeend', html), markup);
  await expect.poll(() => faults.join()).toContain('script-src-attr blocked inline');
  expect(await page.title()).not.toBe('ran');
  expect((await seriousFaults(page)).map((fault) => fault.split(':')[0])).toEqual(['color-contrast', 'image-alt']);
});
