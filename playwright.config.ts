import { defineConfig } from '@playwright/test';

/** These visit every page, action and route, rather than follow one user's work. */
const SWEEPS = ['access.spec.ts', 'every-page.spec.ts', 'other-subscriber.spec.ts'];

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'browser', testIgnore: SWEEPS },
    { name: 'sweeps', testMatch: SWEEPS },
  ],
  globalSetup: './e2e/support/global-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'list',
  // These only end a test that hangs; no test is about time.
  timeout: 300_000,
  expect: { timeout: 30_000 },
  use: {
    locale: 'pl-PL',
    timezoneId: 'Europe/Warsaw',
    viewport: { width: 1366, height: 900 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    contextOptions: { reducedMotion: 'reduce' },
  },
});
