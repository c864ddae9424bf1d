import { afterAll, vi } from 'vitest';
import { leftToFileEnd } from './after-use';

afterAll(async () => {
  for (const cleanUp of leftToFileEnd.splice(0).reverse()) await cleanUp();
  vi.unstubAllEnvs();
});
