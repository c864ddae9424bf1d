import { rmSync } from 'node:fs';
import { scratchFolder } from '../../test/scratch';
import { startImpuls } from './server';

/** The first start builds the pages, which no single test should have to wait for. */
export default async function setUp() {
  await (await startImpuls('serve', undefined)).stop();
  const folder = (process.env.E2E_FOLDER = scratchFolder('impuls-e2e-'));
  return () => rmSync(folder, { recursive: true, force: true });
}
