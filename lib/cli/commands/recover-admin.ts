import type { Command } from 'commander';
import { recoverAdministrator } from '@/lib/auth/staff/recover-administrator';
import { withDatabase } from '@/lib/db/open-database';
import { commandContext } from '../run';

export function addRecoverAdminCommand(program: Command): void {
  program
    .command('recover-admin <email>')
    .description('make a staff account an administrator, and print a one-time link that sets its password')
    .option('--name <name>', 'create the account under this name if there is none')
    .action(async (email: string, { name }: { name?: string }) => {
      const link = await withDatabase((db) => recoverAdministrator(db, commandContext(), { email, name }));
      console.error('Open this link within an hour, while Impuls is running, and set a new password:');
      console.log(link);
    });
}
