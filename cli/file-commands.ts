import { Option, type Command } from 'commander';
import type { ExportFlags, OaImportFlags } from './commands/fire-oa.ts';
import type { ImportFlags } from './commands/import.ts';
import type { SyncFlags } from './commands/sync.ts';
import type { DepartmentFlags } from './department.ts';
import { command, day, seconds } from './options.ts';

const fireOa = (): Promise<typeof import('./commands/fire-oa.ts')> =>
  import('./commands/fire-oa.ts');

function reporting(importer: Command): Command {
  return importer
    .option('--dry-run', 'report what would happen, and change nothing')
    .option('--json', 'print the report as JSON');
}

function ofDepartment(parent: Command, usage: string, description: string): Command {
  return command(parent, usage, description).option(
    '--department <name>',
    'the fire department, by name or id',
  );
}

function inLayout(parent: Command, usage: string, description: string): Command {
  return ofDepartment(parent, usage, description).option(
    '--profile <name>',
    "the mapping profile of the department's own layout",
  );
}

function writing(exporter: Command): Command {
  return exporter
    .addOption(new Option('--format <format>', 'the kind of file').choices(['csv', 'xlsx']))
    .addOption(
      new Option('--encoding <encoding>', 'of a CSV file')
        .choices(['utf-8', 'cp932'])
        .default('utf-8'),
    );
}

/** The commands that read and write files. */
export function addFileCommands(program: Command): void {
  const importing = program.command('import').description('read a file into the hub');
  for (const [kind, description] of [
    ['hospitals', 'add or update hospitals from CSV or Excel'],
    ['rota', 'add or update shifts of the duty rota from CSV or Excel'],
    ['boundaries', 'add or update municipal boundaries from GeoJSON'],
    ['landing-points', 'add or update helicopter landing points from CSV or Excel'],
  ] as const) {
    reporting(command(importing, `${kind} <file>`, description)).action(
      async (file: string, flags: ImportFlags) =>
        (await import('./commands/import.ts')).importFile(kind, file, flags),
    );
  }
  reporting(
    inLayout(importing, 'fire-oa <file> [linked]', "add or update a fire OA's transports"),
  ).action(async (file: string, linked: string | undefined, flags: OaImportFlags) =>
    (await fireOa()).importOa(file, linked, flags),
  );

  const exporting = program.command('export').description('write a file from the hub');
  writing(inLayout(exporting, 'fire-oa', 'write transports for a fire OA'))
    .requiredOption('--from <date>', 'the first day, as YYYY-MM-DD', day)
    .requiredOption('--to <date>', 'the last day', day)
    .option('--out <file>', 'where to write (default standard output)')
    .addOption(
      new Option('--table <table>', 'which of two linked tables').choices(['main', 'linked']),
    )
    .action(async (flags: ExportFlags) => (await fireOa()).exportOa(flags));

  const syncing = program.command('sync').description('keep a shared folder in step with the hub');
  writing(inLayout(syncing, 'fire-oa', "take a fire OA's new files, and write the hub's changes"))
    .requiredOption('--dir <directory>', 'the shared folder')
    .option('--once', 'do one round, and end')
    .option('--every <seconds>', 'the pause between rounds', seconds, 30)
    .option(
      '--quiet-for <seconds>',
      'how long a file must stay the same to count as written',
      seconds,
      5,
    )
    .action(async (flags: SyncFlags) => (await import('./commands/sync.ts')).syncOa(flags));

  const profiles = program.command('profile').description("mapping profiles for a fire OA's files");
  command(
    profiles,
    'draft <file> [linked]',
    "print a draft profile, made from a file's header",
  ).action(async (file: string, linked?: string) => (await fireOa()).printDraft(file, linked));
  ofDepartment(profiles, 'save <file>', 'check a profile, and store it for a department').action(
    async (file: string, flags: DepartmentFlags) => (await fireOa()).storeProfile(file, flags),
  );
}
