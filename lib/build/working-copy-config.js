import path from 'node:path';
import { folderAroundDependencies } from './dependencies.js';
import { isWorkingCopy } from './working-copy.js';

/**
 * Adds what Next needs to build in a working copy; a checkout's configuration is left as it is.
 * @param {string} root
 * @param {import('next').NextConfig} config
 * @returns {import('next').NextConfig}
 */
export function workingCopyConfig(root, config) {
  if (!isWorkingCopy(root)) return config;
  return {
    ...config,
    // Turbopack follows no link out of its root.
    turbopack: { ...config.turbopack, root: folderAroundDependencies(root) },
    // The same on every machine that runs this version.
    generateBuildId: () => path.basename(root),
    // A copy is built once, so a cache for the next build would only cost time.
    experimental: { ...config.experimental, turbopackFileSystemCacheForBuild: false },
  };
}
