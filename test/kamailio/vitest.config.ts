import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

export default defineConfig({
  ...base,
  test: {
    globalSetup: 'test/global-setup.ts',
    setupFiles: 'test/each-file.ts',
    include: ['test/kamailio/*.proof.ts'],
    // The first start also builds the pages.
    testTimeout: 900_000,
    reporters: 'verbose',
  },
});
