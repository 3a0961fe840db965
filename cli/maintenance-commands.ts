import type { Command } from 'commander';
import type { Flags } from '../platform/settings.ts';
import type { BackupFlags } from './commands/backup.ts';
import { command } from './options.ts';

const backups = (): Promise<typeof import('./commands/backup.ts')> =>
  import('./commands/backup.ts');
const keys = (): Promise<typeof import('./commands/keys.ts')> => import('./commands/keys.ts');

function withPassphrase(parent: Command, usage: string, description: string): Command {
  return command(parent, usage, description).option(
    '--passphrase-file <file>',
    'holds the passphrase (default KYUKYU_BACKUP_PASSPHRASE)',
  );
}

/** The commands that look after the stored data and its keys. */
export function addMaintenanceCommands(program: Command): void {
  withPassphrase(
    program,
    'backup <file>',
    'write the data and its keys to an encrypted file',
  ).action(async (file: string, flags: BackupFlags) => (await backups()).backUp(file, flags));
  withPassphrase(program, 'restore <file>', 'fill an empty hub from a backup')
    .option('--check', 'only check that the file opens and is whole')
    .action(async (file: string, flags: BackupFlags) =>
      (await backups()).restoreBackup(file, flags),
    );

  const group = program.command('keys').description('the encryption keys');
  command(group, 'list', 'say what each key seals, and which processes have it').action(
    async (flags: Flags) => (await keys()).listKeys(flags),
  );
  command(group, 'rotate', 'add a key, and encrypt every value afresh with it').action(
    async (flags: Flags) => (await keys()).rotateKeys(flags),
  );
  command(group, 'drop', 'drop every key but the first, once nothing needs them')
    .option('--now', "do not wait for clients' idempotency keys to expire")
    .action(async (flags: Flags) => (await keys()).dropKeys(flags));
}
