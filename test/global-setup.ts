import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { ensurePrismaClient } from '@/lib/build/prisma-client';
import { embeddedPaths } from '@/lib/db/embedded/lease';
import { findPostmaster, stopPostmaster } from '@/lib/db/embedded/postmaster';
import { scratchFolder } from './scratch';

declare module 'vitest' {
  interface ProvidedContext {
    runFolder: string;
  }
}

/** Gives the run a folder of its own. PostgreSQL starts in it only when a test asks for a database. */
export default async function setUp(project: TestProject) {
  await ensurePrismaClient(project.config.root);
  const runFolder = scratchFolder('impuls-test-');
  project.provide('runFolder', runFolder);

  const clusters = () => readdirSync(runFolder).map((name) => embeddedPaths(path.join(runFolder, name)).cluster);
  // Ctrl-C skips the teardown.
  const abandon = () => {
    for (const server of clusters().map(findPostmaster)) if (server) process.kill(server.pid, 'SIGQUIT');
    rmSync(runFolder, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', abandon);

  return async () => {
    await Promise.all(clusters().map(stopPostmaster));
    process.off('exit', abandon);
    rmSync(runFolder, { recursive: true, force: true });
  };
}
