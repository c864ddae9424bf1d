import { LOCALE_COOKIE } from '../app/_i18n/choose-locale';
import { crawl, patternsOf } from './access/crawl';
import { Visitor } from './access/visitor';
import { expectAccessible } from './steps/accessibility';
import { watchForFaults } from './steps/faults';
import { saveScreenshot, SCREENSHOTS } from './steps/screenshot';
import { signInAs } from './steps/sign-in';
import { demoTest as test, expect } from './support/fixtures';

/** These come of work that the demo has not done, so no link leads to them. The tests of that work run axe on them. */
const NOT_IN_DEMO = ['/close/preview', '/outbox/printouts/*'];

const SIDES = [{ group: '(office)', role: 'administrator', starts: ['/', '/search?q=pliszka'] }];

/** One view of each page, and each of its tabs. */
function worthOpening(views: Map<string, string>) {
  const opened = new Map<string, [string, string]>();
  for (const [view, address] of views) {
    const key = view.includes('?tab=') ? view : view.split('?')[0];
    if (!opened.has(key)) opened.set(key, [view, address]);
  }
  return [...opened.values()];
}

for (const { group, role, starts } of SIDES) {
  test(`every page of ${group} is reached by links, opens in both languages and passes axe`, async ({ page, demo }) => {
    test.slow();
    const signIn = demo.signIns.find((each) => each.role === role);
    const inEnglish = await Visitor.signedIn(demo.url, signIn);
    const { views, downloads, faults } = await crawl(inEnglish, group, starts);
    expect.soft(faults).toEqual([]);
    const reached = new Set([...views.keys()].map((view) => view.split('?')[0]));
    const patterns = patternsOf(group, 'page').sort();
    expect
      .soft(patterns.filter((pattern) => !reached.has(pattern)))
      .toEqual(patterns.filter((pattern) => NOT_IN_DEMO.includes(pattern)));
    for (const address of downloads.values()) expect.soft((await inEnglish.ask(address)).status, address).toBe(200);

    const browserFaults = await watchForFaults(page);
    await signInAs(page, demo, role);
    for (const locale of SCREENSHOTS ? ['pl', 'en'] : ['pl']) {
      await page.context().addCookies([{ name: LOCALE_COOKIE, value: locale, url: demo.url }]);
      for (const [view, address] of SCREENSHOTS ? views : worthOpening(views)) {
        expect.soft((await page.goto(address))?.status(), address).toBe(200);
        // It is enabled once the page's scripts have run.
        await expect(page.getByRole('button', { name: locale === 'pl' ? 'English' : 'Polski' }), address).toBeEnabled();
        expect.soft(await page.locator('body').innerText(), address).not.toMatch(/undefined|NaN|\[object /);
        await saveScreenshot(page, locale + view);
        if (locale === 'pl') await expectAccessible(page);
      }
    }
    expect(browserFaults).toEqual([]);
    expect(demo.output.stderr).not.toMatch(/MISSING_MESSAGE|FORMATTING_ERROR|"level":(50|"error")/);
  });
}
