import type { Command } from 'commander';
import { issueSetupLink } from '@/lib/auth/setup-link';
import { environmentClock } from '@/lib/config/environment';
import { configuredOrigin } from '@/lib/config/public-address';
import { type DatabaseServer, withClient } from '@/lib/db/open-database';
import { serve } from '@/lib/server/serve';

async function offerSetup({ url }: DatabaseServer, origin: string): Promise<string[]> {
  const link = await withClient(url, (db) => issueSetupLink(db, environmentClock()));
  return link === null
    ? []
    : ['', 'Create the first administrator with this one-time link:', `  ${configuredOrigin() ?? origin}${link}`];
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the pages and run background jobs')
    .option('--dev', 'compile pages on demand and reload them on change')
    .option('--new-secret', 'make this IMPULS_SECRET the one that the database expects')
    .action((options: { dev?: boolean; newSecret?: boolean }) => serve({ ...options, prepare: offerSetup }));
}
