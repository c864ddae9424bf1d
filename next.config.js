import createNextIntlPlugin from 'next-intl/plugin';
import { workingCopyConfig } from './lib/build/working-copy-config.js';

const withMessages = createNextIntlPlugin('./app/_i18n/request.ts');

/** @type {import('next').NextConfig} */
const config = {
  agentRules: false,
  poweredByHeader: false,
  // `npm run dev` would print each address, tokens included, and the arguments of each action, passwords included.
  logging: { incomingRequests: false, serverFunctions: false },
  // `npm test` checks the types; a start should not wait for that.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  serverExternalPackages: ['@react-pdf/renderer', 'graphile-worker', 'pdfkit', 'pg-copy-streams'],
  experimental: {
    agentUpgrade: false,
    authInterrupts: true,
    // Loading every page takes longer than all the rest of a start, and one page is loaded in a moment.
    preloadEntriesOnStart: false,
    // Every install builds the pages, and the server does not read source maps.
    turbopackSourceMaps: false,
    optimizePackageImports: ['@mantine/core', '@mantine/hooks'],
  },
  headers: () => [
    {
      source: '/:path*',
      headers: [
        { key: 'X-Content-Type-Options', value: 'nosniff' },
        { key: 'X-Frame-Options', value: 'DENY' },
        // One-time links carry their token in the path, and a proxy logs the referrer of each script and style.
        { key: 'Referrer-Policy', value: 'strict-origin' },
      ],
    },
  ],
};

export default withMessages(workingCopyConfig(import.meta.dirname, config));
