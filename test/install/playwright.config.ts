import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  projects: [{ testMatch: '*.proof.ts' }],
  // Each installation builds its own pages.
  globalSetup: undefined,
  timeout: 1_800_000,
});
