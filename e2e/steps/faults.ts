import type { Page } from '@playwright/test';

/** Gathers scripts' errors, and whatever the content security policy blocks, from now on. */
export async function watchForFaults(page: Page): Promise<string[]> {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(`${page.url()}: ${error.message}`));
  page.on('console', (message) => message.type() === 'error' && faults.push(`${page.url()}: ${message.text()}`));
  // A blocked `eval` that its caller catches does not reach the console by itself.
  await page.addInitScript(() =>
    document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) =>
      console.error(`${violatedDirective} blocked ${blockedURI} in ${sourceFile}`),
    ),
  );
  return faults;
}
